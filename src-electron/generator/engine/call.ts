import type { Location, Place } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import type { DataModel } from '#shared/model/model'
import type { Project } from '#shared/project/project'
import { getOrCreate } from '#shared/util/memo'
import type { DataFile } from '../data-files'
import type { ModelView } from '../rows/model-view'
import type { TemplatePackage } from '../template-package'
import { Misuse } from './failure'
import type { FileState } from './file-state'
import type { Block, Scope } from './scope'

/** One package being rendered for one project. */
export interface Generation {
  readonly project: Project
  /** Those of all the file's protocols. */
  readonly projects: readonly Project[]
  readonly view: ModelView
  readonly templates: TemplatePackage
  readonly report: Report
  /** What `Call.once` keeps. */
  readonly firstResults: Map<string, unknown>
  readonly readData: (file: string, namedAt: () => Place) => DataFile
}

/** V8 keeps a sum of texts as a tree until it is read. Read now, its nodes die before the collector has to move them. */
function flat(text: string): string {
  if (text !== '') Number(text)
  return text
}

/** One use of a helper in a template. */
export class Call {
  readonly generation: Generation
  readonly file: FileState
  readonly site: Location & { readonly name: string }
  readonly scope: Scope
  readonly hash: Scope
  readonly hasBlock: boolean
  readonly body: Block | undefined
  readonly inverse: Block | undefined

  constructor(
    generation: Generation,
    file: FileState,
    site: Call['site'],
    scope: Scope,
    hash: Scope,
    hasBlock: boolean,
    body?: Block,
    inverse?: Block,
  ) {
    this.generation = generation
    this.file = file
    this.site = site
    this.scope = scope
    this.hash = hash
    this.hasBlock = hasBlock
    this.body = body
    this.inverse = inverse
  }

  get name(): string {
    return this.site.name
  }

  get project(): Project {
    return this.generation.project
  }

  get model(): DataModel {
    return this.generation.project.model
  }

  get view(): ModelView {
    return this.generation.view
  }

  /** The first result under this key stands for the whole generation, as some of ZAP's helpers have it. */
  once<Result>(key: string, compute: () => Result): Result {
    return getOrCreate(this.generation.firstResults, key, compute) as Result
  }

  block(scope: Scope): string {
    return this.render(this.body, scope)
  }

  /** The part after `{{else}}`. */
  otherwise(scope: Scope): string {
    return this.render(this.inverse, scope)
  }

  private render(part: Block | undefined, scope: Scope): string {
    if (!this.hasBlock) throw new Misuse(`needs a block: write {{#${this.name}}} and close it`)
    return part ? part(scope) : ''
  }

  /** A scope does not inherit values: the outer one is `parent`. */
  child(values?: object): Scope {
    return { global: this.scope.global, parent: this.scope, ...values }
  }

  /** Rows that are `fresh` belong to this call alone, so they become scopes without being copied. */
  each(rows: readonly object[], fresh = false): string {
    const { scope } = this
    const { global } = scope
    const count = rows.length
    if (count === 0) return this.otherwise(this.inverse ? this.child() : scope)
    let text = ''
    for (let index = 0; index < count; index++) {
      const row = rows[index] as Record<string, unknown>
      if (fresh) {
        row.global = global
        row.parent = scope
        row.index = index
        row.count = count
      }
      text += flat(this.block(fresh ? row : { global, parent: scope, index, count, ...row }))
    }
    return text
  }
}
