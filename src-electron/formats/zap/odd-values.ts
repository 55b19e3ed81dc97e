// How ZAP reads the values that it would not have written.
import type { JsonPath } from '#shared/configuration/configuration'
import { noteSpelling } from '#shared/configuration/spellings'
import type { Report } from '#shared/diagnostics/report'
import { isRecord } from '#shared/util/collections'
import { isHexadecimal } from '#shared/values/numbers'
import { pathText, type JsonFile } from '#electron/files/json'
import { IGNORED, valueAt, type OddValueReader, type Substitute } from '#electron/files/json-leniency'

const FLAGS = /^(enabled|included|isEnabled|isIncoming|incoming|outgoing|singleton|bounded|reportable)$/
const SWITCHES = ['enabled', 'included', 'isEnabled']

/** None of these identifies anything, so an entry can do without them. */
const OPTIONAL =
  /^(featureLevel|creator|category|version|description|pathRelativity|id|name|label|define|type|apiMaturity|storageOption|minInterval|maxInterval|reportableChange|deviceTypeOrder|deviceTypeRef|endpointTypeName|endpointVersion|networkId)$/

const LISTS = /^(keyValuePairs|endpoints|clusters|attributes|commands|events)$/

function readingOf(path: JsonPath, written: unknown): Substitute | undefined {
  const [key, list] = [String(path.at(-1)), path.at(-3)]
  // Templates get an event's flag as it is, so any value turns it on, as a person would expect.
  if (key === 'included' && list === 'events') return { value: 1, isHarmless: true }
  if (FLAGS.test(key)) return { value: Number(written) === 1 && !isHexadecimal(String(written)) ? 1 : 0 }
  if ((key === 'source' && list === 'commands') || (key === 'name' && list === 'deviceTypes'))
    return { value: '' }
  if (key === 'value' && written === undefined) return { value: null }
  const isOptional = OPTIONAL.test(key) || (key === 'side' && list !== 'clusters')
  return (isOptional && written !== undefined) || (written === null && LISTS.test(key)) ? IGNORED : undefined
}

/** Whether the value is in a cluster or an element that is off. The switch itself always counts. */
function isUnused(root: unknown, path: JsonPath): boolean {
  return path.some((_, depth) => {
    const entry = valueAt(root, path.slice(0, depth))
    return isRecord(entry) && SWITCHES.some((key) => key in entry && path[depth] !== key && !entry[key])
  })
}

export const oddValueReader =
  ({ value: root }: JsonFile): OddValueReader =>
  (path, written) => {
    const reading = readingOf(path, written)
    return reading && { isHarmless: isUnused(root, path), ...reading }
  }

/** It starts at the value and looks back, which is several times faster than trying every key. */
const HEXADECIMAL_NUMBER = /"0x(?<=(?:(?:code|Interval|Id|Identifier|Version)"\s*:|\[)\s*"0x)/i

/** Notes the numbers that are hexadecimal text. ZAP finds no cluster or element by such a code. */
export function noteHexadecimals(written: JsonFile, read: unknown, report: Report): void {
  const walk = (raw: unknown, value: unknown, path: JsonPath): void => {
    if (raw === value || typeof value !== 'object' || value === null) return
    for (const [name, part] of Object.entries(value)) {
      const key = Array.isArray(value) ? Number(name) : name
      const text: unknown = typeof raw === 'object' && raw !== null ? Reflect.get(raw, key) : undefined
      if (typeof part === 'object') walk(text, part, [...path, key])
      else if (typeof part === 'number' && typeof text === 'string' && isHexadecimal(text)) {
        noteSpelling(value, key, text)
        const at = [...path, key]
        if (path.includes('clusters') && /^(code|mfgCode)$/.test(name) && !isUnused(written.value, at))
          report.add('unlike-zap', written.locate(at), { path: pathText(at), text, number: part })
      }
    }
  }
  if (HEXADECIMAL_NUMBER.test(written.source.text)) walk(written.value, read, [])
}
