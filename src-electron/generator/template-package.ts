import type { Place } from '#shared/diagnostics/diagnostic'
import type { Source } from '../files/source'
import type { ExtensionDefault, ITERATORS } from './manifest'

export type Iterator = (typeof ITERATORS)[number]

export interface Template {
  readonly source: Source
  /** Relative to the output folder. With an iterator it is a pattern. */
  readonly output: string
  readonly iterator: Iterator | undefined
  /** Whether it depends on the data model alone, so that a project can do without it. */
  readonly isStatic: boolean
  readonly at: () => Place | undefined
}

export interface Resource {
  readonly path: string
  /** The content of a YAML or JSON file. */
  readonly data: unknown
}

/** Values that an SDK attaches to elements of the data model. */
export interface Extension {
  readonly globalDefault: string | null | undefined
  readonly defaults: readonly ExtensionDefault[]
}

/** Loading one runs none of its code. */
export interface TemplatePackage {
  readonly path: string
  readonly category: string | null
  readonly version: string | number | null
  /** The folder that `--appendGenerationSubdirectory` adds. */
  readonly subfolder: string
  readonly templates: readonly Template[]
  readonly partials: ReadonlyMap<string, Source>
  readonly resources: ReadonlyMap<string, Resource>
  /** Labels by category and code. */
  readonly options: ReadonlyMap<string, ReadonlyMap<string, string>>
  /** By `entity.property`. */
  readonly extensions: ReadonlyMap<string, Extension>
  /** The manifest's `helpers` and `categories`, which switch built-in helpers on. */
  readonly helperFiles: readonly string[]
  readonly helperCategories: readonly string[]
  readonly addOns: readonly Source[]
  /** A script that chooses C types; or `matter`, for the Matter SDK's where an SDK names it and does not ship it. */
  readonly override: Source | 'matter' | undefined
  /** Every file that was read, for dependency lists and watching. */
  readonly files: readonly string[]
}
