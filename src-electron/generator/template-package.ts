import path from 'node:path'
import * as v from 'valibot'
import type { JsonPath } from '../../src-shared/configuration/configuration'
import type { Place } from '../../src-shared/diagnostics/diagnostic'
import type { Report } from '../../src-shared/diagnostics/report'
import { supportsFeatureLevel } from '../files/feature-level'
import { conform, parseJson } from '../files/json'
import { resolveWritten } from '../files/paths'
import { readSource, type Source } from '../files/source'
import { flag } from '../files/spellings'
import { parseYaml } from '../files/yaml'
import { contentKey, type Cache } from '../store/cache'
import { isBuiltInHelperFile, selectHelpers, type HelperSet } from './helpers/registry'

export interface Template {
  readonly source: Source
  /** Relative to the output folder. */
  readonly output: string
}

export interface TemplatePackage {
  readonly path: string
  readonly category: string | null
  readonly version: string | number | null
  /** The folder that `--appendGenerationSubdirectory` adds. */
  readonly subfolder: string
  readonly templates: readonly Template[]
  readonly partials: ReadonlyMap<string, Source>
  /** Parsed YAML or JSON, by the key that helpers ask for. */
  readonly resources: ReadonlyMap<string, unknown>
  readonly helpers: HelperSet
  /** Every file that was read, for dependency lists and watching. */
  readonly files: readonly string[]
}

const manifestSchema = v.looseObject({
  category: v.nullish(v.string(), null),
  version: v.nullish(v.union([v.string(), v.number()]), null),
  categories: v.optional(v.array(v.string()), []),
  helpers: v.optional(v.array(v.string()), []),
  resources: v.optional(v.record(v.string(), v.string()), {}),
  options: v.optional(
    v.looseObject({
      generator: v.optional(v.looseObject({ appendDirectory: v.optional(v.string(), '') }), {}),
    }),
    {},
  ),
  partials: v.optional(v.array(v.looseObject({ name: v.string(), path: v.string() })), []),
  templates: v.array(
    v.looseObject({
      path: v.string(),
      output: v.string(),
      ignore: v.optional(flag, 0),
      iterator: v.optional(v.string()),
    }),
  ),
})

export function loadTemplatePackage(
  file: string,
  cache: Cache,
  report: Report,
  namedAt?: () => Place | undefined,
): TemplatePackage | undefined {
  const source = readSource(file, report, namedAt)
  const json = source && parseJson(source, report)
  if (!json || !supportsFeatureLevel(json, 'requiredFeatureLevel', report)) return undefined
  const manifest = conform(json, manifestSchema, report)
  if (!manifest) return undefined
  const { value: keys, locate } = manifest

  const files = [file]
  const read = (written: string, at: JsonPath): Source[] => {
    const part = readSource(resolveWritten(path.dirname(file), written), report, () => locate(at))
    if (part) files.push(part.file)
    return part ? [part] : []
  }

  keys.helpers.forEach((name, index) => {
    if (isBuiltInHelperFile(name)) return
    report.add('unsupported-manifest-key', locate(['helpers', index]), {
      what: `the add-on helpers in ${name}`,
    })
  })

  return {
    path: file,
    category: keys.category,
    version: keys.version,
    subfolder: keys.options.generator.appendDirectory,
    templates: keys.templates.flatMap(({ path: written, output, ignore, iterator }, index) => {
      if (ignore) return []
      if (iterator !== undefined) {
        report.add('unsupported-manifest-key', locate(['templates', index, 'iterator']), {
          what: 'iterators',
        })
      }
      return read(written, ['templates', index, 'path']).map((part) => ({ source: part, output }))
    }),
    partials: new Map(
      keys.partials.flatMap(({ name, path: written }, index) =>
        read(written, ['partials', index, 'path']).map((part) => [name, part] as const),
      ),
    ),
    resources: new Map(
      Object.entries(keys.resources).flatMap(([key, written]) =>
        read(written, ['resources', key]).map((part) => [key, parseResource(part, cache, report)] as const),
      ),
    ),
    helpers: selectHelpers(keys.helpers, keys.categories),
    files,
  }
}

function parseResource(source: Source, cache: Cache, report: Report): unknown {
  const json = cache.fetch('json', contentKey([source.text]), () => {
    const parsed = parseYaml(source, report)
    return parsed && Buffer.from(JSON.stringify(parsed.value))
  })
  return json && JSON.parse(json.toString())
}
