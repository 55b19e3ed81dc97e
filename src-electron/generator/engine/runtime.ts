import type { Location, Place } from '../../../src-shared/diagnostics/diagnostic'
import { diagnose } from '../../../src-shared/diagnostics/report'
import { LIMITS } from '../../../src-shared/limits'
import { isRecord } from '../../../src-shared/util/collections'
import { didYouMean } from '../../../src-shared/util/suggest'
import { messageOf } from '../../../src-shared/util/words'
import type { Source } from '../../files/source'
import { printed } from '../helpers/arguments'
import type { Helper } from '../helpers/define'
import { fileWithHelper, helperHint, type HelperSet } from '../helpers/registry'
import { Call, type Block, type Generation, type Scope } from './call'
import type { CompiledTemplate } from './compile'
import { Misuse, RenderFailure } from './failure'
import { FileState, Pending, settled } from './file-state'
import { Indentation } from './indentation'
import { each, holds, section, withContext } from './iteration'

export interface BoundSite extends Location {
  readonly name: string
  readonly helper: Helper | undefined
}

/** Inline partials, and the body of the partial block being rendered. */
export type Partials = ReadonlyMap<string, Block>

interface ContextChain {
  readonly context: unknown
  readonly outer?: ContextChain
}

const PARTIAL_BLOCK = '@partial-block'

/** What translated templates call, while one file is rendered. */
export class Runtime {
  readonly noHash = Object.freeze({})
  readonly file = new FileState()
  readonly holds = holds
  readonly each = each
  readonly with = withContext
  readonly section = section
  readonly #generation: Generation
  readonly #helpers: HelperSet
  readonly #loadPartial: (source: Source) => CompiledTemplate
  readonly #indentation = new Indentation()
  #partialDepth = 0

  constructor(generation: Generation, helpers: HelperSet, loadPartial: (source: Source) => CompiledTemplate) {
    this.#generation = generation
    this.#helpers = helpers
    this.#loadPartial = loadPartial
  }

  call(
    site: BoundSite,
    scope: Scope,
    args: unknown[],
    hash: Scope,
    block?: Block,
    inverse?: Block,
    isBlock = false,
  ): unknown {
    try {
      return site.helper?.run(
        new Call(this.#generation, this.file, site, scope, hash, isBlock, block, inverse),
        args,
      )
    } catch (error) {
      throw failureOf(error, site, site.name)
    }
  }

  /** Goes on at once, unless one of the values is still to come from an add-on. */
  when(site: BoundSite, values: unknown[], proceed: (values: unknown[]) => unknown): unknown {
    if (!values.some((it) => it instanceof Pending)) return proceed(values)
    return this.file.wait(Promise.all(values.map(settled)).then(proceed), (error) => failureOf(error, site))
  }

  partial(
    site: BoundSite,
    given: unknown,
    context: unknown,
    data: object,
    inline: Partials,
    indent: string,
    body?: Block,
  ): string {
    const name = printed(given)
    if (this.#partialDepth >= LIMITS.partialsInPartials) {
      throw new RenderFailure(diagnose('partial-recursion', site, { name, limit: LIMITS.partialsInPartials }))
    }
    const render =
      inline.get(name) ?? this.#packagePartial(name, inline, body) ?? body ?? this.#unknownPartial(site, name)
    this.#partialDepth++
    const text = indent
      ? this.#indentation.indent(indent, () => render(context, data))
      : render(context, data)
    this.#partialDepth--
    return text
  }

  #packagePartial(name: string, inline: Partials, body: Block | undefined): Block | undefined {
    const source = this.#generation.templates.partials.get(name)
    if (!source) return undefined
    const partials = body ? new Map([...inline, [PARTIAL_BLOCK, body]]) : inline
    return (context, data = {}) => this.#loadPartial(source)(this, context, data, partials)
  }

  #unknownPartial(site: BoundSite, name: string): never {
    const hint = didYouMean(name, this.#generation.templates.partials.keys())
    throw new RenderFailure(diagnose('unknown-partial', site, { name }, { hint }))
  }

  seal(value: unknown): string {
    return this.#indentation.seal(printed(value))
  }

  /** `../` counts only the blocks that changed the context. */
  enter(outer: ContextChain | undefined, context: unknown): ContextChain {
    return outer && context === outer.context ? outer : { context, outer }
  }

  own(object: unknown, key: unknown): unknown {
    if (object === undefined || object === null) return undefined
    return Object.hasOwn(object, printed(key)) ? (object as Scope)[printed(key)] : undefined
  }

  unknown(site: BoundSite): never {
    const hint = helperHint(site.name, this.#helpers)
    throw new RenderFailure(diagnose('unknown-helper', site, { name: site.name }, { hint }))
  }

  misused(site: BoundSite, problem: string): never {
    throw new RenderFailure(diagnose('misused-helper', site, { name: site.name, problem }))
  }

  /** A block with no arguments may be named after a value that this context lacks, unless it reads as a helper. */
  sectionValue(site: BoundSite, context: unknown): unknown {
    const { name } = site
    if (isRecord(context) && Object.hasOwn(context, name)) return context[name]
    const { report } = this.#generation
    // ZAP leaves out the block of a helper that the manifest has not switched on, and SDKs' outputs rely on that.
    const hint = helperHint(name, this.#helpers)
    if (fileWithHelper(name) === undefined && (name.includes('_') || hint !== undefined)) this.unknown(site)
    report.add('unknown-section', site, { name }, { hint })
    return undefined
  }

  notHelper(site: BoundSite, context: unknown): unknown {
    if (isRecord(context) && Object.hasOwn(context, site.name)) return context[site.name]
    return this.misused(site, `is a block helper, not a value: write {{#${site.name}}} and close it`)
  }
}

/** The innermost place that sees an error is the one that is reported. */
export function failureOf(error: unknown, at: Place, name = ''): RenderFailure {
  if (error instanceof RenderFailure) return error
  const problem = messageOf(error)
  if (error instanceof Misuse) return new RenderFailure(diagnose('misused-helper', at, { name, problem }))
  return new RenderFailure(diagnose('template-failed', at, { problem }))
}
