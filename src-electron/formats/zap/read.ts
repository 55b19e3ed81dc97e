import { FILE_FORMAT, type Configuration, type Locate } from '#shared/configuration/configuration'
import { Report } from '#shared/diagnostics/report'
import { LIMITS } from '#shared/limits'
import { isRecord } from '#shared/util/collections'
import { isSameJson } from '#shared/util/json-diff'
import { checkFeatureLevel } from '#electron/files/feature-level'
import { parseJson } from '#electron/files/json'
import { conformLeniently } from '#electron/files/json-leniency'
import { readSource, type Source } from '#electron/files/source'
import { isModern, modernize } from './modernize'
import { noteHexadecimals, oddValueReader } from './odd-values'
import { unpackLines } from './packed-lines'
import { storedSchema } from './schema'

export interface ZapFile {
  readonly source: Source
  /** In the shape of format 2, whatever its `fileFormat` says. */
  readonly configuration: Configuration
  readonly locate: Locate
  /** Whether the text has the configuration's structure, so that it can be edited in place. */
  readonly isModern: boolean
  /** The `.zapExtension` files that are laid over it. */
  readonly extensions?: readonly string[]
}

/** Whether a file is read by making a configuration of it, which can only be saved under another name. */
export const isImported = (file: string) => /\.(isc|matter)$/i.test(file)

export function readZapFile(file: string, report: Report): ZapFile | undefined {
  if (isImported(file)) report.add('imported-file', { file }, {})
  const source = isImported(file) ? undefined : readSource(file, report)
  return source && parseZapFile(source, report)
}

export function parseZapFile(source: Source, report: Report): ZapFile | undefined {
  const json = parseJson(source, report)
  if (!json) return undefined
  const format = isRecord(json.value) ? Number(json.value.fileFormat) : NaN
  if (format > FILE_FORMAT) {
    report.add('unknown-file-format', json.locate(['fileFormat']), { format })
    return undefined
  }
  checkFeatureLevel(json, 'featureLevel', report)
  const crowded = (['endpoints', 'endpointTypes'] as const).find(
    (key) =>
      isRecord(json.value) && Array.isArray(json.value[key]) && json.value[key].length > LIMITS.endpoints,
  )
  if (crowded) {
    report.add('over-limit', json.locate([crowded]), {
      what: `the number of ${crowded}`,
      limit: LIMITS.endpoints,
    })
    return undefined
  }
  const stored = report.attempt((own) => {
    unpackLines(json, own)
    return own.failed ? undefined : conformLeniently(json, storedSchema, oddValueReader(json), own)
  })
  // Format 1 has its codes in hexadecimal, and ZAP reads them so.
  if (stored && format !== 1) noteHexadecimals(json, stored.value, report)
  return (
    stored && {
      source,
      configuration: modernize(stored.value),
      locate: stored.locate,
      isModern: isModern(stored.value),
    }
  )
}

/** Why a value is not a configuration as the reader gives them, if it is not. */
export function problemWithConfiguration(value: unknown): string | undefined {
  const report = new Report()
  const source = { file: '', text: JSON.stringify(value), encoding: 'utf-8', hasByteOrderMark: false }
  const read = parseZapFile(source, report)
  if (read && isSameJson(read.configuration, value)) return undefined
  return report.diagnostics[0]?.message ?? 'its values are incomplete, or not in the form of file format 2'
}
