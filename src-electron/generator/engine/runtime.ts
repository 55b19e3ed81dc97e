import type { Location, Place } from '#shared/diagnostics/diagnostic'
import { diagnose } from '#shared/diagnostics/report'
import { isRecord } from '#shared/util/collections'
import { messageOf } from '#shared/util/words'
import type { Source } from '#electron/files/source'
import { printed } from '../helpers/arguments'
import type { Helper } from '../helpers/define'
import { fileWithHelper, helperHint } from '../helpers/registry'
import type { HelperSet } from '../helpers/define'
import { Call, type Generation } from './call'
import type { Block, Scope } from './scope'
import { Misuse, RenderFailure } from './failure'
import { FileState, Pending, settled } from './file-state'
import { each, holds, section, withContext } from './iteration'
import { InlineScope, PartialRenderer, type Partials } from './partials'

export interface BoundSite extends Location {
  readonly name: string
  readonly helper: Helper | undefined
}

export type CompiledTemplate = (
  runtime: Runtime,
  context: unknown,
  data: object,
  partials: Partials,
) => string

interface ContextChain {
  readonly context: unknown
  readonly outer?: ContextChain
}

/** A value that Handlebars calls where it is used: `@partial-block`, or one from an add-on. */
type Lambda = (this: unknown, ...args: unknown[]) => unknown

const isLambda = (value: unknown): value is Lambda => typeof value === 'function'

/** What translated templates call, while one file is rendered. */
export class Runtime {
  readonly noHash = Object.freeze({})
  readonly file = new FileState()
  readonly each = each
  readonly with = withContext
  readonly section = section
  readonly partials: PartialRenderer
  readonly #generation: Generation
  readonly #helpers: HelperSet
  /** While a condition's function is being tried: whether it has come to a helper. */
  #trial: { hasHelper: boolean } | undefined

  constructor(generation: Generation, helpers: HelperSet, loadPartial: (source: Source) => CompiledTemplate) {
    this.#generation = generation
    this.#helpers = helpers
    this.partials = new PartialRenderer(generation.templates.partials, (source, context, data, inline) =>
      loadPartial(source)(this, context, data, inline),
    )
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
    if (this.#trial) {
      this.#trial.hasHelper = true
      return undefined
    }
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

  /**
   * Handlebars tests `@partial-block` by rendering it with no context. ZAP fails if that comes to a helper.
   * Here the helper does not run, and the block counts as given.
   */
  holds(value: unknown, hash: Scope, context: unknown): boolean {
    if (typeof value === 'boolean') return value
    if (!isLambda(value)) return holds(value, hash)
    const [outer, trial] = [this.#trial, { hasHelper: false }]
    this.#trial = trial
    const result = value.call(context)
    this.#trial = outer
    return trial.hasHelper || holds(result, hash)
  }

  /** A function gives its result. Under a plain `name` it is called as a helper would be. */
  evaluated(value: unknown, context: unknown, data: object, name?: string): unknown {
    if (!isLambda(value)) return value
    return name === undefined ? value.call(context) : value.call(context, { name, hash: {}, data })
  }

  /** A tag that is written as a call, and whose name is no helper's. */
  invoke(
    site: BoundSite,
    value: unknown,
    data: object,
    scope: Scope,
    args: unknown[],
    hash: Scope,
    block?: Block,
    inverse?: Block,
    isBlock = false,
  ): unknown {
    const { name } = site
    const part = (render?: Block) => (context: unknown) => render?.(context) ?? ''
    if (isLambda(value))
      return value.call(scope, ...args, {
        name,
        hash,
        data,
        ...(isBlock && { fn: part(block), inverse: part(inverse) }),
      })
    const hint = helperHint(name, this.#helpers)
    // Handlebars misses a helper only if it was given arguments other than named ones.
    if (args.length > 0 || value)
      throw new RenderFailure(diagnose('unknown-helper', site, { name }, { hint }))
    this.#generation.report.tolerate('unknown-helper', site, { name }, { hint })
    return undefined
  }

  inlineScope(): InlineScope {
    return new InlineScope()
  }

  withoutIndent(value: unknown): string {
    return this.partials.indentation.withoutIndent(printed(value))
  }

  /** `../` counts only the blocks that changed the context. Handlebars compares loosely. */
  enter(outer: ContextChain | undefined, context: unknown): ContextChain {
    // eslint-disable-next-line eqeqeq
    return outer && context == outer.context ? outer : { context, outer }
  }

  lookup(object: unknown, key: unknown): unknown {
    return object ? this.own(object, key) : object
  }

  own(object: unknown, key: unknown): unknown {
    if (object === undefined || object === null) return undefined
    return Object.hasOwn(object, printed(key)) ? (object as Scope)[printed(key)] : undefined
  }

  malformed(site: BoundSite, problem: string): never {
    throw new RenderFailure(diagnose('template-syntax', site, { problem }))
  }

  misused(site: BoundSite, problem: string): never {
    throw new RenderFailure(diagnose('misused-helper', site, { name: site.name, problem }))
  }

  /** A block with no arguments whose name is no helper's. If it is no value's either, ZAP leaves it out. */
  namedSection(
    site: BoundSite,
    value: unknown,
    context: unknown,
    data: object,
    block?: Block,
    inverse?: Block,
  ): string {
    const { name } = site
    if (value === undefined && !hasOwn(context, name) && !this.#trial) {
      const hint = helperHint(name, this.#helpers)
      // SDKs' outputs rely on the loss of a block whose helper the manifest has not switched on.
      const isMisspelt = fileWithHelper(name) === undefined && (name.includes('_') || hint !== undefined)
      this.#generation.report.warn([
        diagnose(isMisspelt ? 'unknown-helper' : 'unknown-section', site, { name }, { hint }),
      ])
    }
    return section(this.evaluated(value, context, data, name), context, data, block, inverse)
  }

  /** A block such as `{{#@first}}`. Where there is no such datum it is the helper of that name. */
  dataSection(
    site: BoundSite,
    value: unknown,
    scope: Scope,
    data: object,
    block?: Block,
    inverse?: Block,
  ): unknown {
    if (value === undefined && site.helper)
      return this.call(site, scope, [], this.noHash, block, inverse, true)
    return section(this.evaluated(value, scope, data, site.name), scope, data, block, inverse)
  }

  bareCondition(site: BoundSite, isMet: unknown): unknown {
    const { name } = site
    this.#generation.report.tolerate('misused-helper', site, {
      name,
      problem: `needs a block: write {{#${name}}} and close it`,
    })
    return isMet || ''
  }

  /** A block helper's bare name as an argument is looked up as a value, which is seldom there. */
  notHelper(site: BoundSite, context: unknown): unknown {
    const { name } = site
    if (hasOwn(context, name)) return context[name]
    const problem = `is a block helper, not a value, so it counts as false: write {{#${name}}} and close it`
    this.#generation.report.tolerate('misused-helper', site, { name, problem })
    return undefined
  }
}

function hasOwn(context: unknown, name: string): context is Scope {
  return isRecord(context) && Object.hasOwn(context, name)
}

/** The innermost place that sees an error is the one that is reported. */
export function failureOf(error: unknown, at: Place, name = ''): RenderFailure {
  if (error instanceof RenderFailure) return error
  const problem = messageOf(error)
  if (error instanceof Misuse) return new RenderFailure(diagnose('misused-helper', at, { name, problem }))
  return new RenderFailure(diagnose('template-failed', at, { problem }))
}
