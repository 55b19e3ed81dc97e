// Partials and partial blocks, with the scopes that Handlebars gives them.
import type { Location } from '#shared/diagnostics/diagnostic'
import { diagnose } from '#shared/diagnostics/report'
import { LIMITS } from '#shared/limits'
import { didYouMean } from '#shared/util/suggest'
import type { Source } from '#electron/files/source'
import { printed } from '../helpers/arguments'
import type { Block } from './scope'
import { RenderFailure } from './failure'
import { Indentation } from './indentation'

/** Inline partials, by name. */
export type Partials = ReadonlyMap<string, Block>

/** A partial block's body, and the inline partials that it declares for the partial that it calls. */
export interface Passed {
  readonly body: Block
  readonly offered?: Partials
}

/** The body of a partial block is a function among the `@` data, so templates can also test it and pass it on. */
type BlockValue = (context?: unknown, options?: { data?: object }) => string
interface Data {
  readonly 'partial-block'?: BlockValue
}

const withBlock = (data: object | undefined, block: BlockValue | undefined) => ({
  ...data,
  _parent: data,
  'partial-block': block,
})

/** Inline partials that ZAP would not find. They serve only where it would then fail. */
const lastResorts = new WeakSet<Block>()

function asLastResorts(partials: Partials, outer: Partials): Partials {
  const demoted = (partial: Block) => {
    const copy: Block = (context, data) => partial(context, data)
    lastResorts.add(copy)
    return copy
  }
  return new Map([...partials].map(([name, partial]) => [name, outer.get(name) ?? demoted(partial)]))
}

function overlaid(under: Partials, over: Partials): Partials {
  if (under.size === 0 || over.size === 0) return under.size === 0 ? over : under
  return new Map([...under, ...over])
}

/** The inline partials of one template whose blocks are rendering. An inline partial sees those of its caller too. */
export class InlineScope {
  #active: Partials = new Map()

  during(declared: Partials, render: () => string): string {
    return this.#with(overlaid(this.#active, declared), render)
  }

  #with(active: Partials, render: () => string): string {
    const before = this.#active
    this.#active = active
    const text = render()
    this.#active = before
    return text
  }

  /** ZAP renders an asynchronous helper's block when these are gone, and only the `inherited` ones are left. */
  late(inherited: Partials, render: () => string): string {
    const isDemoted = (partial: Block, name: string) =>
      partial === inherited.get(name) || (lastResorts.has(partial) && !inherited.has(name))
    for (const [name, partial] of this.#active)
      if (!isDemoted(partial, name)) return this.#with(asLastResorts(this.#active, inherited), render)
    return render()
  }

  /** Those that a partial block offers do not see each other, unless nothing else has the name. */
  beside(enclosing: Partials, offered: Partials): Partials {
    return new Map([...asLastResorts(offered, enclosing), ...enclosing])
  }

  over(enclosing: Partials): Partials {
    return overlaid(enclosing, this.#active)
  }
}

export class PartialRenderer {
  readonly indentation = new Indentation()
  readonly #sources: ReadonlyMap<string, Source>
  readonly #render: (source: Source, context: unknown, data: object, inline: Partials) => string
  #depth = 0

  constructor(
    sources: ReadonlyMap<string, Source>,
    render: (source: Source, context: unknown, data: object, inline: Partials) => string,
  ) {
    this.#sources = sources
    this.#render = render
  }

  render(
    site: Location,
    given: unknown,
    context: unknown,
    data: Data,
    inline: Partials,
    indent: string,
    passed?: Passed,
  ): string {
    const name = typeof given === 'function' ? '@partial-block' : printed(given)
    if (this.#depth >= LIMITS.partialsInPartials)
      throw new RenderFailure(diagnose('partial-recursion', site, { name, limit: LIMITS.partialsInPartials }))
    const outer = data['partial-block']
    // Inside the body, `@partial-block` is again the one of the place where the body was written.
    const own: BlockValue | undefined =
      passed && ((inner, options) => passed.body(inner, withBlock(options?.data, outer)))
    const value =
      typeof given === 'function' ? (given as BlockValue) : name === '@partial-block' ? outer : undefined
    const source = this.#sources.get(name)
    const fromPackage: Block | undefined =
      source &&
      ((inner, frame = {}) =>
        this.#render(
          source,
          inner,
          frame,
          passed?.offered ? new Map([...inline, ...passed.offered]) : inline,
        ))
    const found = inline.get(name)
    const partial =
      (found && !lastResorts.has(found) ? found : (fromPackage ?? asBlock(value ?? own) ?? found)) ??
      this.#unknown(site, name, inline)
    const frame = own ? withBlock(data, own) : data
    this.#depth++
    const text = indent
      ? this.indentation.indent(indent, () => partial(context, frame))
      : partial(context, frame)
    this.#depth--
    return text
  }

  #unknown(site: Location, name: string, inline: Partials): never {
    const hint =
      name === '@partial-block'
        ? 'call this partial with a block: {{#> name}} … {{/name}}'
        : didYouMean(name, [...this.#sources.keys(), ...inline.keys()])
    throw new RenderFailure(diagnose('unknown-partial', site, { name }, { hint }))
  }
}

function asBlock(value: BlockValue | undefined): Block | undefined {
  return value && ((context, data) => value(context, { data }))
}
