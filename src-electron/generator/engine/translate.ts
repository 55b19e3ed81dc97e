// Turns Handlebars' syntax tree into one JavaScript function. Handlebars' own back end allocates several
// objects for each tag that it renders, which costs more than the rest of a warm run together.
import type { HelperSet } from '../helpers/define'
import { decoratorsOf, isScoped, operandsOf, pathOf, simpleName, unknownDecoratorOf } from './syntax'
import type { Node, Path, Program, TemplateTag } from './syntax'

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

/**
 * Where the code being written stands. Each nested function has variables that end in its level: `c` is the
 * context, `d` the `@` data, `b` the block parameters, `u` the chain of outer contexts and `p` inline partials.
 * `T` is the template's `InlineScope`.
 */
interface Frame {
  readonly level: number
  readonly partials: string
  /** The chain that an inline partial declared here starts from. Handlebars leaves the declaring block's own context out. */
  readonly declaringChain: string
  readonly blockParams: ReadonlyMap<string, string>
  /** Whether an enclosing tag already keeps this text from being indented. */
  readonly isUnindented: boolean
}

const quote = (value: unknown) => JSON.stringify(value)

const ONLY_DECORATOR = 'the only decorator is {{#*inline "name"}}'
const BASIC_PROTOTYPES = [Array, String, Number, BigInt, Function, Map].map((it): object => it.prototype)

/** What values inherit, such as `constructor` or `trim`, is not a value of the template's. */
const isInherited = (key: string) =>
  key in {} ||
  BASIC_PROTOTYPES.some((it) => typeof Object.getOwnPropertyDescriptor(it, key)?.value === 'function')

/** The text of an array of the sites and a `TemplateFunction`. Everything from the template is quoted. */
export function translate(program: Program, text: string, helpers: HelperSet, isPartial: boolean): string {
  const stray = unknownDecoratorOf(program)
  if (stray) throw new TranslationError(ONLY_DECORATOR, stray)
  const hasInline = /\{\{~?#?\*/.test(text)
  const translator = new Translator(helpers, hasInline)
  const body = translator.body(program, {
    level: 0,
    partials: 'p',
    declaringChain: 'undefined',
    blockParams: new Map(),
    isUnindented: !isPartial,
  })
  return `[${quote(translator.sites)},(R,S,c0,d0,p)=>{const u0={context:c0}${hasInline ? ',T=R.inlineScope()' : ''};return ${body}}]`
}

class Translator {
  readonly sites: Site[] = []
  readonly #helpers: HelperSet
  readonly #hasInline: boolean
  readonly #awaited = new Map<Node, string>()
  #partialScopes = 0

  constructor(helpers: HelperSet, hasInline: boolean) {
    this.#helpers = helpers
    this.#hasInline = hasInline
  }

  /** An expression for a program's text. */
  body(program: Program | undefined, frame: Frame): string {
    const text = (inner: Frame) =>
      ['""', ...(program?.body ?? []).flatMap((it) => this.#statement(it as TemplateTag, inner) ?? [])].join(
        '+',
      )
    if (decoratorsOf(program).length === 0) return text(frame)
    const partials = `p${this.#partialScopes++}`
    const inner = { ...frame, partials }
    const declared = this.#inlinePartials(program, inner, frame.declaringChain)
    return `(()=>{const own=${declared},${partials}=new Map([...${frame.partials},...own]);return T.during(own,()=>${text(inner)})})()`
  }

  /** The `Partials` that a program declares. */
  #inlinePartials(program: Program | undefined, frame: Frame, chain: string): string {
    const entries = decoratorsOf(program).flatMap(({ params: [name], program: content }) =>
      name && content
        ? `[String(${this.#value(name, frame)}),${this.#block(content, { ...frame, isUnindented: false }, chain)}]`
        : [],
    )
    return `new Map([${entries.join()}])`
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
    // Only `../` reads the chain, in this block or in one inside it.
    return body.includes(`u${level}`)
      ? `${head}{const u${level}=R.enter(${chain},c${level});return ${body}}`
      : head + body
  }

  #statement(tag: TemplateTag, frame: Frame): string | undefined {
    // Handlebars looks a decorator up when it reaches the block that has it, and no sooner.
    const stray = unknownDecoratorOf(tag.program) ?? unknownDecoratorOf(tag.inverse)
    if (stray) return `R.malformed(${this.#site('', stray)},${quote(ONLY_DECORATOR)})`
    switch (tag.type) {
      case 'ContentStatement':
        return quote((tag as unknown as hbs.AST.ContentStatement).value)
      case 'MustacheStatement':
      case 'BlockStatement': {
        // ZAP indents a partial while the results of its asynchronous helpers are still placeholders, so
        // their lines are not indented. SDKs' generated files depend on that.
        const isLate = (this.#hasInline || !frame.isUnindented) && this.#involves(tag, 'isDeferred')
        const value = this.#printedTag(tag, isLate ? { ...frame, isUnindented: true } : frame)
        const code = isLate && this.#hasInline ? `T.late(p,()=>${value})` : value
        return isLate && !frame.isUnindented ? `R.withoutIndent(${code})` : `(${code}??"")`
      }
      case 'PartialStatement':
      case 'PartialBlockStatement':
        return this.#afterOperands(tag, frame, () => this.#partial(tag, frame))
      default:
        return undefined
    }
  }

  /** Without its block, `{{first}}` and its like print nothing where they do not hold. */
  #printedTag(tag: TemplateTag, frame: Frame): string {
    const name = simpleName(pathOf(tag.path)) ?? ''
    const helper = frame.blockParams.has(name) ? undefined : this.#helpers.get(name)
    const isBare =
      tag.type === 'MustacheStatement' &&
      helper?.kind === 'condition' &&
      !helper.isDeferred &&
      tag.params.length === 0
    return isBare
      ? `R.bareCondition(${this.#site(name, tag)},${this.#tag(tag, frame)})`
      : this.#tag(tag, frame)
  }

  /** Whether the tag's helper, or one among its arguments, has the quality. */
  #involves(node: Node, quality: 'isDeferred' | 'mayWait'): boolean {
    if (!('path' in node)) return false
    const helper = this.#helpers.get(simpleName(pathOf((node as TemplateTag).path)) ?? '')
    return (
      Boolean(helper?.[quality]) || operandsOf(node as TemplateTag).some((it) => this.#involves(it, quality))
    )
  }

  /** Operands that an add-on may still owe are computed first, and the tag waits for them. */
  #afterOperands(tag: TemplateTag, frame: Frame, write: () => string): string {
    const owed = operandsOf(tag).filter((it) => this.#involves(it, 'mayWait'))
    if (owed.length === 0) return write()
    const values = owed.map((it) => this.#value(it, frame))
    const list = `w${this.#awaited.size}`
    owed.forEach((it, index) => this.#awaited.set(it, `${list}[${index}]`))
    return `R.when(${this.#site('', tag)},[${values.join()}],${list}=>${write()})`
  }

  #tag(tag: TemplateTag, frame: Frame): string {
    return this.#afterOperands(tag, frame, () => this.#readyTag(tag, frame))
  }

  #readyTag(tag: TemplateTag, frame: Frame): string {
    const path = pathOf(tag.path)
    const simple = simpleName(path)
    const name = simple === undefined || frame.blockParams.has(simple) ? '' : simple
    const isBlock = tag.type === 'BlockStatement'
    const context = `c${frame.level},d${frame.level}`
    const blocks = () =>
      isBlock ? `,${this.#block(tag.program, frame)},${this.#block(tag.inverse, frame)},true` : ''

    const args = () => `[${tag.params.map((param) => this.#value(param, frame)).join()}]`
    const operands = () => `c${frame.level},${args()},${this.#hash(tag, frame)}${blocks()}`

    if (this.#helpers.has(name)) return `R.call(${this.#site(name, tag)},${operands()})`
    if (name === 'if' || name === 'unless') return this.#branch(name, tag, frame)
    if (name === 'each' || name === 'with')
      return `R.${name}(R.evaluated(${this.#onlyArgument(name, tag, frame)},${context}),${context}${blocks()})`
    if (name === 'lookup') return `R.lookup(...${args()})`
    if (name === 'log') return 'undefined'
    const value = this.#lookup(path, frame)
    const isParameter = simple !== undefined && name === ''
    // Only an error if it is reached: SDKs' templates have dead branches that call missing helpers.
    if (!isParameter && (tag.params.length > 0 || tag.hash || tag.type === 'SubExpression'))
      return `R.invoke(${this.#site(path.original, tag)},${value},d${frame.level},${operands()})`
    // Handlebars drops the `@` when it looks for a helper, so `{{#@first}}` is `{{#first}}`.
    const called = path.data && path.parts.length === 1 ? path.parts.join() : path.original
    if (!isBlock) return `R.evaluated(${value},${context}${name || path.data ? `,${quote(called)}` : ''})`
    if (!name && !path.data) return `R.section(R.evaluated(${value},${context}),${context}${blocks()})`
    return `R.${path.data ? 'dataSection' : 'namedSection'}(${this.#site(called, tag)},${value},${context}${blocks()})`
  }

  #branch(name: string, tag: TemplateTag, frame: Frame): string {
    const test = `R.holds(${this.#onlyArgument(name, tag, frame)},${this.#hash(tag, frame)},c${frame.level})`
    const [whenTrue, whenFalse] = name === 'if' ? [tag.program, tag.inverse] : [tag.inverse, tag.program]
    const inner = { ...frame, declaringChain: `u${frame.level}` }
    return `(${test}?${this.body(whenTrue, inner)}:${this.body(whenFalse, inner)})`
  }

  #onlyArgument(name: string, tag: TemplateTag, frame: Frame): string {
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

  #partial(tag: TemplateTag, frame: Frame): string {
    if (tag.params.length > 1) throw new TranslationError('a partial takes at most one context', tag)
    const isDynamic = tag.name.type === 'SubExpression'
    const name = isDynamic ? this.#value(tag.name, frame) : quote(pathOf(tag.name).original)
    const base = tag.params[0] ? this.#value(tag.params[0], frame) : `c${frame.level}`
    // A literal that starts with a spread is slow, and the enclosing scope has `global` anyway.
    const first = tag.params[0] ? '' : 'global:undefined,'
    const context = tag.hash ? `{${first}...${base},...${this.#hash(tag, frame)}}` : base
    const args = [
      this.#site('', tag),
      name,
      context,
      `d${frame.level}`,
      this.#hasInline ? `T.over(${frame.partials})` : frame.partials,
      quote(tag.indent ?? ''),
      ...(tag.program ? [this.#passed(tag.program, frame)] : []),
    ]
    return `R.partials.render(${args.join()})`
  }

  /** What a partial block gives to its partial. */
  #passed(program: Program, frame: Frame): string {
    const body = this.#block(program, { ...frame, isUnindented: false })
    if (decoratorsOf(program).length === 0) return `{body:${body}}`
    const partials = `p${this.#partialScopes++}`
    const offered = this.#inlinePartials(program, { ...frame, partials }, `u${frame.level}`)
    return `(()=>{const offered=${offered},${partials}=T.beside(${frame.partials},offered);return {body:${body},offered}})()`
  }

  #value(node: Node, frame: Frame): string {
    if (node.type === 'PathExpression') return this.#lookup(node as Path, frame)
    if (node.type === 'SubExpression') return this.#awaited.get(node) ?? this.#tag(node as TemplateTag, frame)
    return node.type === 'UndefinedLiteral' ? 'undefined' : quote((node as hbs.AST.StringLiteral).value)
  }

  #hash({ hash }: TemplateTag, frame: Frame): string {
    // Handlebars builds it from the last pair to the first, so of two with one key the first counts.
    const pairs = hash?.pairs
      .toReversed()
      .map(({ key, value }) => `${key in {} ? `[${quote(key)}]` : quote(key)}:${this.#value(value, frame)}`)
    return pairs ? `{${pairs.join()}}` : 'R.noHash'
  }

  #lookup(path: Path, { level, blockParams }: Frame): string {
    const [first = '', ...rest] = path.parts
    const parameter = path.data || path.depth > 0 || isScoped(path) ? undefined : blockParams.get(first)
    const context = path.depth > 0 ? `u${level}${'?.outer'.repeat(path.depth)}?.context` : `c${level}`
    const start = parameter ?? (path.data ? `d${level}${'?._parent'.repeat(path.depth)}` : context)
    const step = (object: string, key: string) =>
      isInherited(key) ? `R.own(${object},${quote(key)})` : `${object}?.[${quote(key)}]`
    return (parameter ? rest : first ? path.parts : []).reduce(step, start)
  }

  #site(name: string, { loc }: Node): string {
    return `S[${this.sites.push({ name, line: loc.start.line, column: loc.start.column + 1 }) - 1}]`
  }
}
