import type { JsonPath, Locate } from '#shared/configuration/configuration'
import type { Report } from '#shared/diagnostics/report'
import { LIMITS } from '#shared/limits'
import type { Dump } from '#shared/outline/dump'
import { isRecord } from '#shared/util/collections'
import { lazy } from '#shared/util/memo'
import { parseJson } from '#electron/files/json'
import { Span } from '#electron/files/json-spans'
import type { Source } from '#electron/files/source'
import { endpointsOf } from './assemble'
import type { Entry, DumpReader } from './entries'
import { entriesOfHomeAssistant, isHomeAssistant } from './home-assistant'
import { entriesOfSdkJson } from './sdk-json'

const MOST_ERRORS = 10

const DUMP_KEY = /"(\d+:STRUCT|\d+\/\d+\/\d+)"\s*:/
const ZAP_KEY = /"(endpointTypes|featureLevel|keyValuePairs|fileFormat)"\s*:/

export const mayBeDump = (file: string) => !/\.(zap|matter|isc|xml)$/i.test(file)

/** A configuration can have any name too, so the keys decide. */
export function isDump({ file, text }: Pick<Source, 'file' | 'text'>): boolean {
  return mayBeDump(file) && !ZAP_KEY.test(text) && (/\.json$/i.test(file) || DUMP_KEY.test(text))
}

export function parseDump(source: Source, outer: Report): Dump | undefined {
  return outer.attempt((report) => {
    const json = parseJson(withoutPythonNumbers(source), report)
    if (!json) return undefined
    let errors = 0
    const root = lazy(() => new Span(json.source.text))
    const reader: DumpReader = {
      refuse(path, problem) {
        if (errors++ < MOST_ERRORS) report.add('invalid-dump', json.locate(path), { problem })
      },
      integer: (value, path) =>
        (Number.isSafeInteger(value) ? undefined : writtenInteger(root(), path)) ?? BigInt(value),
    }
    const top = isRecord(json.value) ? json.value : {}
    const isVerbatim = !isHomeAssistant(top)
    const entries = (isVerbatim ? entriesOfSdkJson : entriesOfHomeAssistant)(top, reader)
    if (entries.length === 0 && errors === 0) reader.refuse([], 'it has no attribute of any endpoint')
    const endpoints = endpointsOf(entries, reader)
    if (endpoints.length > LIMITS.endpoints)
      report.add('over-limit', json.locate([]), { what: 'the number of endpoints', limit: LIMITS.endpoints })
    return { file: source.file, isVerbatim, endpoints, locate: locator(entries, json.locate) }
  })
}

/** The SDK's tests write NaN and Infinity bare, which is not JSON. The format has them as text. */
function withoutPythonNumbers(source: Source): Source {
  return { ...source, text: source.text.replace(/(\d:(?:FLOAT|DOUBLE)":\s*)(NaN|-?Infinity)/g, '$1"$2"') }
}

function writtenInteger(root: Span, path: JsonPath): bigint | undefined {
  const span = path.reduce<Span | undefined>(
    (at, key) => at?.members.findLast((it) => it.key === key)?.value,
    root,
  )
  return span && /^-?\d{1,20}$/.test(span.text) ? BigInt(span.text) : undefined
}

/** What the dump lacks is placed at the cluster or the endpoint that should have it. */
function locator(entries: readonly Entry[], locate: Locate): Locate {
  const paths = lazy(() => {
    const firsts = new Map<string, JsonPath>()
    for (const { endpoint, cluster, attribute, path } of entries.toReversed()) {
      // Only the SDK's form has a key for an endpoint and for a cluster.
      const isNested = String(path[0]) === String(endpoint)
      firsts.set(`${endpoint}`, isNested ? path.slice(0, 1) : path)
      firsts.set(`${endpoint},${cluster}`, isNested ? path.slice(0, 2) : path)
      firsts.set(`${endpoint},${cluster},${attribute}`, path)
    }
    return firsts
  })
  return (ids) => {
    const found = [3, 2, 1].map((length) => paths().get(ids.slice(0, length).join())).find((it) => it)
    return locate(found ?? [])
  }
}
