// Reading Handlebars' syntax tree.
export type Node = hbs.AST.Node
export type Program = hbs.AST.Program
export type Path = hbs.AST.PathExpression

/** The parser leaves out what a tag does not have, whatever the library's types say. */
export interface TemplateTag extends Node {
  readonly path: Node
  readonly name: Node
  readonly params: readonly Node[]
  readonly hash?: hbs.AST.Hash
  readonly program?: Program
  readonly inverse?: Program
  readonly indent?: string
}

/** A literal where a name belongs, as in `{{"a b"}}`, is that name. */
export function pathOf(node: Node): Path {
  if (node.type === 'PathExpression') return node as Path
  const original = String((node as Partial<hbs.AST.StringLiteral>).original)
  return { type: 'PathExpression', data: false, depth: 0, parts: [original], original, loc: node.loc }
}

export function operandsOf({ name, params, hash }: Partial<TemplateTag>): Node[] {
  return [...(name ? [name] : []), ...(params ?? []), ...(hash?.pairs.map(({ value }) => value) ?? [])]
}

export function isScoped({ original }: Path): boolean {
  return /^\.|^this\b/.test(original)
}

export function simpleName(path: Path): string | undefined {
  return !path.data && path.parts.length === 1 && !isScoped(path) ? path.parts[0] : undefined
}

export function decoratorsOf(program: Program | undefined): TemplateTag[] {
  return (program?.body ?? []).filter(({ type }) => type.startsWith('Decorator')) as TemplateTag[]
}

export function unknownDecoratorOf(program: Program | undefined): TemplateTag | undefined {
  return decoratorsOf(program).find(({ path }) => pathOf(path).original !== 'inline')
}
