// Turns Handlebars' syntax tree into one JavaScript function. Handlebars' own back end allocates several
// objects for each tag that it renders, which costs more than the rest of a warm run together.
import type { HelperSet } from '../helpers/registry'

/** A tag that can fail, with its place in the template. The code refers to sites by position. */
export interface Site {
  readonly name: string
  readonly line: number
  readonly column: number
}

/** A mistake that the parser lets through. */
class TranslationError extends Error {
  readonly lineNumber: number
  readonly column: number

  constructor(message: string, { loc }: Node) {
    super(message)
    this.lineNumber = loc.start.line
    this.column = loc.start.column
  }
}

type Node = hbs.AST.Node
type Program = hbs.AST.Program
type Path = hbs.AST.PathExpression

/** The parser leaves out what a tag does not have, whatever the library's types say. */
interface Tag extends Node {
  readonly path: Node
  readonly name: Node
  readonly params: readonly Node[]
  readonly hash?: hbs.AST.Hash
  readonly program?: Program
  readonly inverse?: Program
  readonly indent?: string
}

/**
 * Where the code being written stands. Each nested function has variables that end in its level: `c` is the
 * context, `d` the `@` data, `b` the block parameters, `u` the chain of outer contexts and `p` inline partials.
 */
interface Frame {
  readonly level: number
  readonly partials: string
  /** The chain that an inline partial declared here starts from. Handlebars leaves the declaring block's own context out. */
  readonly declaringChain: string
  readonly blockParams: ReadonlyMap<string, string>
  /** Whether an enclosing tag already keeps this text from being indented. */
  readonly isSealed: boolean
}

const quote = (value: unknown) => JSON.stringify(value)

/** The text of an array of the sites and a `TemplateFunction`. Everything from the template is quoted. */
export function translate(program: Program, text: string, helpers: HelperSet, isPartial: boolean): string {
  const translator = new Translator(helpers, text.includes('..'))
  const body = translator.body(program, {
    level: 0,
    partials: 'p',
    declaringChain: 'undefined',
    blockParams: new Map(),
    isSealed: !isPartial,
  })
  return `[${quote(translator.sites)},(R,S,c0,d0,p)=>{const u0={context:c0};return ${body}}]`
}

class Translator {
  readonly sites: Site[] = []
  readonly #helpers: HelperSet
  readonly #looksOutward: boolean
  readonly #awaited = new Map<Node, string>()
  #partialScopes = 0

  constructor(helpers: HelperSet, looksOutward: boolean) {
    this.#helpers = helpers
    this.#looksOutward = looksOutward
  }

  /** An expression for a program's text. */
  body(program: Program | undefined, frame: Frame): string {
    const statements = program?.body ?? []
    return this.#withInlinePartials(statements, frame, (inner) =>
      ['""', ...statements.flatMap((statement) => this.#statement(statement as Tag, inner) ?? [])].join('+'),
    )
  }

  #withInlinePartials(statements: readonly Node[], frame: Frame, write: (frame: Frame) => string): string {
    const decorators = statements.filter(({ type }) => type.startsWith('Decorator')) as Tag[]
    if (decorators.length === 0) return write(frame)
    const partials = `p${this.#partialScopes++}`
    const inner = { ...frame, partials }
    const entries = decorators.map((tag) => {
      const [name] = tag.params
      if (pathOf(tag.path).original !== 'inline' || !name)
        throw new TranslationError('the only decorator is {{#*inline "name"}}', tag)
      return `[${this.#value(name, frame)},${this.#block(tag.program, { ...inner, isSealed: false }, frame.declaringChain)}]`
    })
    return `(()=>{const ${partials}=new Map([...${frame.partials},${entries.join()}]);return ${write(inner)}})()`
  }

  /** A `Block`: a function that renders a program in another context. */
  #block(program: Program | undefined, frame: Frame, chain = `u${frame.level}`): string {
    if (!program) return 'undefined'
    const level = frame.level + 1
    const declared = (program.blockParams as string[] | undefined) ?? []
    const blockParams = new Map([
      ...frame.blockParams,
      ...declared.map((name, i) => [name, `b${level}?.[${i}]`] as const),
    ])
    const body = this.body(program, { ...frame, level, blockParams, declaringChain: chain })
    const head = `(c${level},d${level}=d${frame.level},b${level})=>`
    return this.#looksOutward
      ? `${head}{const u${level}=R.enter(${chain},c${level});return ${body}}`
      : head + body
  }

  #statement(tag: Tag, frame: Frame): string | undefined {
    switch (tag.type) {
      case 'ContentStatement':
        return quote((tag as unknown as hbs.AST.ContentStatement).value)
      case 'MustacheStatement':
      case 'BlockStatement': {
        // ZAP indents a partial while the results of its asynchronous helpers are still placeholders, so
        // their lines are not indented. SDKs' generated files depend on that.
        if (frame.isSealed || !this.#involves(tag, 'isDeferred')) return `(${this.#tag(tag, frame)}??"")`
        return `R.seal(${this.#tag(tag, { ...frame, isSealed: true })})`
      }
      case 'PartialStatement':
      case 'PartialBlockStatement':
        return this.#withInlinePartials(tag.program?.body ?? [], frame, (inner) =>
          this.#afterOperands(tag, inner, () => this.#partial(tag, inner)),
        )
      default:
        return undefined
    }
  }

  /** Whether the tag's helper, or one among its arguments, has the quality. */
  #involves(node: Node, quality: 'isDeferred' | 'mayWait'): boolean {
    if (!('path' in node)) return false
    const helper = this.#helpers.get(simpleName(pathOf((node as Tag).path)) ?? '')
    return Boolean(helper?.[quality]) || operandsOf(node as Tag).some((it) => this.#involves(it, quality))
  }

  /** Operands that an add-on may still owe are computed first, and the tag waits for them. */
  #afterOperands(tag: Tag, frame: Frame, write: () => string): string {
    const owed = operandsOf(tag).filter((it) => this.#involves(it, 'mayWait'))
    if (owed.length === 0) return write()
    const values = owed.map((it) => this.#value(it, frame))
    const list = `w${this.#awaited.size}`
    owed.forEach((it, index) => this.#awaited.set(it, `${list}[${index}]`))
    return `R.when(${this.#site('', tag)},[${values.join()}],${list}=>${write()})`
  }

  #tag(tag: Tag, frame: Frame): string {
    return this.#afterOperands(tag, frame, () => this.#readyTag(tag, frame))
  }

  #readyTag(tag: Tag, frame: Frame): string {
    const path = pathOf(tag.path)
    const simple = simpleName(path)
    const name = simple === undefined || frame.blockParams.has(simple) ? '' : simple
    const isBlock = tag.type === 'BlockStatement'
    const context = `c${frame.level},d${frame.level}`
    const blocks = () =>
      isBlock ? `,${this.#block(tag.program, frame)},${this.#block(tag.inverse, frame)},true` : ''

    if (this.#helpers.has(name)) {
      const args = tag.params.map((param) => this.#value(param, frame))
      return `R.call(${this.#site(name, tag)},c${frame.level},[${args.join()}],${this.#hash(tag, frame)}${blocks()})`
    }
    if (name === 'if' || name === 'unless') return this.#branch(name, tag, frame)
    if (name === 'each' || name === 'with')
      return `R.${name}(${this.#onlyArgument(name, tag, frame)},${context}${blocks()})`
    if (name === 'lookup') return `R.own(${tag.params.map((param) => this.#value(param, frame)).join()})`
    if (name === 'log') return '""'
    // Only an error if it is reached: SDKs' templates have dead branches that call missing helpers.
    if (tag.params.length > 0 || tag.hash || tag.type === 'SubExpression')
      return `R.unknown(${this.#site(path.original, tag)})`
    if (!isBlock) return this.#lookup(path, frame)
    const value = name
      ? `R.sectionValue(${this.#site(name, tag)},c${frame.level})`
      : this.#lookup(path, frame)
    return `R.section(${value},${context}${blocks()})`
  }

  #branch(name: string, tag: Tag, frame: Frame): string {
    const test = `R.holds(${this.#onlyArgument(name, tag, frame)},${this.#hash(tag, frame)})`
    const [whenTrue, whenFalse] = name === 'if' ? [tag.program, tag.inverse] : [tag.inverse, tag.program]
    const inner = { ...frame, declaringChain: `u${frame.level}` }
    return `(${test}?${this.body(whenTrue, inner)}:${this.body(whenFalse, inner)})`
  }

  #onlyArgument(name: string, tag: Tag, frame: Frame): string {
    const [argument, ...others] = tag.params
    const misuse = (problem: string) => `R.misused(${this.#site(name, tag)},${quote(problem)})`
    if (tag.type !== 'BlockStatement') return misuse(`needs a block: write {{#${name}}} and close it`)
    if (!argument || others.length > 0) return misuse('takes exactly one argument')
    // A block helper's bare name would be looked up as a value, and be silently false.
    const bare = argument.type === 'PathExpression' ? simpleName(argument as Path) : undefined
    const isBlockHelper =
      bare !== undefined &&
      !frame.blockParams.has(bare) &&
      (this.#helpers.get(bare)?.kind ?? 'value') !== 'value'
    return isBlockHelper
      ? `R.notHelper(${this.#site(bare, argument)},c${frame.level})`
      : this.#value(argument, frame)
  }

  #partial(tag: Tag, frame: Frame): string {
    if (tag.params.length > 1) throw new TranslationError('a partial takes at most one context', tag)
    const isDynamic = tag.name.type === 'SubExpression'
    const name = isDynamic ? this.#value(tag.name, frame) : quote(pathOf(tag.name).original)
    const base = tag.params[0] ? this.#value(tag.params[0], frame) : `c${frame.level}`
    const context = tag.hash ? `{global:undefined,...${base},...${this.#hash(tag, frame)}}` : base
    const block = this.#block(tag.program, { ...frame, isSealed: false })
    const args = [
      this.#site('', tag),
      name,
      context,
      `d${frame.level}`,
      frame.partials,
      quote(tag.indent ?? ''),
      block,
    ]
    return `R.partial(${args.join()})`
  }

  #value(node: Node, frame: Frame): string {
    if (node.type === 'PathExpression') return this.#lookup(node as Path, frame)
    if (node.type === 'SubExpression') return this.#awaited.get(node) ?? this.#tag(node as Tag, frame)
    return node.type === 'UndefinedLiteral' ? 'undefined' : quote((node as hbs.AST.StringLiteral).value)
  }

  #hash({ hash }: Tag, frame: Frame): string {
    const pairs = hash?.pairs.map(
      ({ key, value }) => `${key in {} ? `[${quote(key)}]` : quote(key)}:${this.#value(value, frame)}`,
    )
    return pairs ? `{${pairs.join()}}` : 'R.noHash'
  }

  #lookup(path: Path, { level, blockParams }: Frame): string {
    const [first = '', ...rest] = path.parts
    const parameter = path.data || path.depth > 0 || isScoped(path) ? undefined : blockParams.get(first)
    const context = path.depth > 0 ? `u${level}${'?.outer'.repeat(path.depth)}?.context` : `c${level}`
    const start = parameter ?? (path.data ? `d${level}${'?._parent'.repeat(path.depth)}` : context)
    // What every object inherits, such as `constructor`, is not a value of the template's.
    const step = (object: string, key: string) =>
      key in {} ? `R.own(${object},${quote(key)})` : `${object}?.[${quote(key)}]`
    return (parameter ? rest : path.parts).reduce(step, start)
  }

  #site(name: string, { loc }: Node): string {
    return `S[${this.sites.push({ name, line: loc.start.line, column: loc.start.column + 1 }) - 1}]`
  }
}

/** A literal where a name belongs, as in `{{"a b"}}`, is that name. */
function pathOf(node: Node): Path {
  if (node.type === 'PathExpression') return node as Path
  const original = String((node as Partial<hbs.AST.StringLiteral>).original)
  return { type: 'PathExpression', data: false, depth: 0, parts: [original], original, loc: node.loc }
}

function operandsOf({ name, params, hash }: Partial<Tag>): Node[] {
  return [...(name ? [name] : []), ...(params ?? []), ...(hash?.pairs.map(({ value }) => value) ?? [])]
}

function isScoped({ original }: Path): boolean {
  return /^\.|^this\b/.test(original)
}

function simpleName(path: Path): string | undefined {
  return !path.data && path.parts.length === 1 && !isScoped(path) ? path.parts[0] : undefined
}
