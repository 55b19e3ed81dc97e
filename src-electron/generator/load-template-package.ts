import path from 'node:path'
import type * as v from 'valibot'
import type { JsonPath } from '#shared/configuration/configuration'
import type { Place } from '#shared/diagnostics/diagnostic'
import { Report } from '#shared/diagnostics/report'
import { checkFeatureLevel } from '../files/feature-level'
import { conform, parseJson } from '../files/json'
import { conformLeniently, reportUnreadKeys } from '../files/json-leniency'
import { isFile, resolveWritten } from '../files/paths'
import { readSourceLoosely, type Source } from '../files/source'
import type { Cache } from '../store/cache'
import { parseDataFile } from './data-files'
import { isBuiltInHelperFile } from './helpers/registry'
import { defaultsSchema, manifestSchema, optionsSchema, readOddValue } from './manifest'
import type { TemplatePackage } from './template-package'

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
    helperFiles: keys.helpers,
    helperCategories: keys.categories,
    addOns: keys.helpers.flatMap((name, index) =>
      isBuiltInHelperFile(name) ? [] : read(name, ['helpers', index]),
    ),
    override: isMatterOverride ? 'matter' : override ? read(override, ['override'])[0] : undefined,
    files,
  }
}
