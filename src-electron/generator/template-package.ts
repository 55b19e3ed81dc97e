import path from 'node:path'
import type * as v from 'valibot'
import type { JsonPath } from '../../src-shared/configuration/configuration'
import type { Place } from '../../src-shared/diagnostics/diagnostic'
import { Report } from '../../src-shared/diagnostics/report'
import { checkFeatureLevel } from '../files/feature-level'
import { conform, parseJson } from '../files/json'
import { conformLeniently, reportUnreadKeys } from '../files/json-leniency'
import { isFile, resolveWritten } from '../files/paths'
import { readSourceLoosely, type Source } from '../files/source'
import type { Cache } from '../store/cache'
import { parseDataFile } from './data-files'
import { isBuiltInHelperFile, selectHelpers, type HelperSet } from './helpers/registry'
import {
  defaultsSchema,
  manifestSchema,
  optionsSchema,
  readOddValue,
  type ExtensionDefault,
  type ITERATORS,
} from './manifest'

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
  /** The built-in ones that it can use. */
  readonly helpers: HelperSet
  readonly addOns: readonly Source[]
  /** A script that chooses C types; or `matter`, for the Matter SDK's where an SDK names it and does not ship it. */
  readonly override: Source | 'matter' | undefined
  /** Every file that was read, for dependency lists and watching. */
  readonly files: readonly string[]
}

export function loadTemplatePackage(
  file: string,
  cache: Cache,
  report: Report,
  namedAt?: () => Place | undefined,
): TemplatePackage | undefined {
  const source = readSourceLoosely(file, report, namedAt)
  const json = source && parseJson(source, report)
  if (!json) return undefined
  checkFeatureLevel(json, 'requiredFeatureLevel', report)
  reportUnreadKeys(json, manifestSchema, report)
  const manifest = conformLeniently(json, manifestSchema, readOddValue, report)
  if (!manifest) return undefined
  const { value: keys, locate } = manifest

  const files = [file]
  const resolve = (written: string) => resolveWritten(path.dirname(file), written)
  const read = (written: string, at: JsonPath, into = report): Source[] => {
    const part = readSourceLoosely(resolve(written), into, () => locate(at))
    if (part) files.push(part.file)
    return part ? [part] : []
  }
  const readJson = <Schema extends v.GenericSchema>(
    written: string,
    at: JsonPath,
    schema: Schema,
    into = report,
  ): v.InferOutput<Schema> | undefined => {
    const [part] = read(written, at, into)
    const parsed = part && parseJson(part, into)
    return parsed && conform(parsed, schema, into)?.value
  }

  const options = new Map(
    Object.entries(keys.options).map(([category, given]) => {
      const labels = typeof given === 'string' ? readJson(given, ['options', category], optionsSchema) : given
      return [category, new Map(Object.entries(labels ?? {}))]
    }),
  )
  // ZAP generates without defaults that it cannot read, and SDKs name some that they do not ship.
  const tolerated = new Report()
  const extensions = Object.entries(keys.zcl).flatMap(([entity, properties]) =>
    Object.entries(properties).map(([name, { globalDefault, defaults }]) => {
      const at = ['zcl', entity, name, 'defaults']
      const listed =
        typeof defaults === 'string' ? readJson(defaults, at, defaultsSchema, tolerated) : defaults
      return [`${entity}.${name}`, { globalDefault, defaults: listed ?? [] }] as const
    }),
  )
  report.warn(tolerated.diagnostics)
  const resources = Object.entries(keys.resources).map(([key, written]) => {
    const [part] = /\.(ya?ml|json)$/i.test(written) ? read(written, ['resources', key]) : []
    const data = part && parseDataFile(part, cache, report)?.value
    return [key, { path: resolve(written), data }] as const
  })
  const { override } = keys
  const isMatterOverride = override?.endsWith('common/override.js') && !isFile(resolve(override))

  return {
    path: file,
    category: keys.category,
    version: keys.version,
    subfolder: options.get('generator')?.get('appendDirectory') ?? '',
    templates: keys.templates.flatMap(
      ({ path: written, output, ignore, iterator, static: isStatic }, index) => {
        const at = () => locate(['templates', index, 'output'])
        const parts = ignore ? [] : read(written, ['templates', index, 'path'])
        return parts.map((part) => ({
          source: part,
          output,
          iterator: iterator || undefined,
          isStatic: isStatic === 'true',
          at,
        }))
      },
    ),
    partials: new Map(
      keys.partials.flatMap(({ name, path: written }, index) =>
        read(written, ['partials', index, 'path']).map((part) => [name, part] as const),
      ),
    ),
    resources: new Map(resources),
    options,
    extensions: new Map(extensions),
    helpers: selectHelpers(keys.helpers, keys.categories),
    addOns: keys.helpers.flatMap((name, index) =>
      isBuiltInHelperFile(name) ? [] : read(name, ['helpers', index]),
    ),
    override: isMatterOverride ? 'matter' : override ? read(override, ['override'])[0] : undefined,
    files,
  }
}
