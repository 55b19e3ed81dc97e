// Format 1 packs each option, attribute, command and event into one line of text.
import type { JsonPath } from '#shared/configuration/configuration'
import type { Report } from '#shared/diagnostics/report'
import { isRecord } from '#shared/util/collections'
import type { JsonFile } from '#electron/files/json'

type Entry = Record<string, unknown>

const CODE = String.raw`\s*(0x[\da-f]+)\s*`
const VENDOR = String.raw`\s*(0x[\da-f]+)?\s*`
const WORD = String.raw`\s*([^|\s]*)\s*`
const NAME = String.raw`(?:=>\s*(.*?)\s*)?$`

const line = (...cells: string[]) => new RegExp(`^${cells.join('\\|')}${NAME}`, 'is')

// The default is the only cell that can itself hold a bar or an arrow.
const ATTRIBUTE = line(WORD, CODE, VENDOR, WORD, WORD, WORD, WORD, '(.*)', WORD, WORD, WORD, WORD)
const COMMAND = line(CODE, VENDOR, WORD, WORD, WORD)
const EVENT = line(WORD, CODE, VENDOR, WORD)

const codesOf = (code: string | undefined, mfgCode: string | null) => ({
  code: Number(code),
  mfgCode: mfgCode === null ? null : Number(mfgCode),
})

function unpackAttribute(packed: string): Entry | undefined {
  const cells = ATTRIBUTE.exec(packed)?.slice(1)
  if (!cells) return undefined
  const [sign, code, mfgCode = null, side, storage, singleton, bounded, defaultValue, ...reporting] = cells
  const [reportable, minInterval, maxInterval, change, title = ''] = reporting
  const [, name = title, type] = /^(.*) \[(.*)\]$/.exec(title) ?? []
  const orNull = (cell: string | undefined) => (cell === 'null' ? null : cell)
  return {
    name,
    ...codesOf(code, mfgCode),
    side,
    type,
    included: sign === '+',
    storageOption: storage === 'Ext' ? 'External' : storage,
    singleton: singleton === 'singleton',
    bounded: bounded === 'bound',
    defaultValue: defaultValue?.trim(),
    reportable,
    minInterval: orNull(minInterval),
    maxInterval: orNull(maxInterval),
    reportableChange: Number(change) || 0,
  }
}

function unpackCommand(packed: string): Entry | undefined {
  const [, code, mfgCode = null, source, incoming, outgoing, name] = COMMAND.exec(packed) ?? []
  return code
    ? { name, ...codesOf(code, mfgCode), source, incoming: incoming === '1', outgoing: outgoing === '1' }
    : undefined
}

function unpackEvent(packed: string): Entry | undefined {
  const [, sign, code, mfgCode = null, side, name] = EVENT.exec(packed) ?? []
  return code ? { name, ...codesOf(code, mfgCode), side, included: sign === '+' } : undefined
}

function unpackOption(packed: string): Entry | undefined {
  const [, key, value] = /^\s*(.*?)\s*=\s*(.*?)\s*$/s.exec(packed) ?? []
  return key === undefined ? undefined : { key, value }
}

/** Replaces packed lines with objects, in the freshly parsed value. What has another shape is left alone. */
export function unpackLines(json: JsonFile, report: Report): void {
  const itemsOf = (owner: unknown, key: string): unknown[] =>
    isRecord(owner) && Array.isArray(owner[key]) ? owner[key] : []

  const unpack = (
    owner: unknown,
    path: JsonPath,
    key: string,
    read: (packed: string) => Entry | undefined,
  ) => {
    const items = itemsOf(owner, key)
    items.forEach((item, index) => {
      if (typeof item !== 'string') return
      items[index] = read(item)
      if (items[index] !== undefined) return
      const problem = `"${item}" is not a line of file format 1`
      report.add('unexpected-value', json.locate([...path, key, index]), { path: key, problem })
    })
  }

  unpack(json.value, [], 'keyValuePairs', unpackOption)
  itemsOf(json.value, 'endpointTypes').forEach((endpointType, typeIndex) => {
    itemsOf(endpointType, 'clusters').forEach((cluster, index) => {
      const path = ['endpointTypes', typeIndex, 'clusters', index]
      unpack(cluster, path, 'attributes', unpackAttribute)
      unpack(cluster, path, 'commands', unpackCommand)
      unpack(cluster, path, 'events', unpackEvent)
    })
  })
}
