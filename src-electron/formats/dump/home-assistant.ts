// Home Assistant's diagnostics of a Matter device: { "attributes": { "0/29/1": [29] } }. A downloaded file has that node
// under data.node.
import type { JsonPath } from '#shared/configuration/configuration'
import type { Reading } from '#shared/outline/dump'
import { isRecord } from '#shared/util/collections'
import { described, idIn, LAST_ENDPOINT, LAST_ID, type Entry, type DumpReader } from './entries'

/** Where the node can be, from the whole download down to the bare node. Those of the integration have a list. */
const NODES: readonly JsonPath[] = [
  ['data', 'node'],
  ['data', 'server', 'nodes'],
  ['node'],
  ['server', 'nodes'],
  [],
]

const valueAt = (top: unknown, path: JsonPath) =>
  path.reduce((value, key) => (isRecord(value) ? value[key] : undefined), top)

export const isHomeAssistant = (top: Readonly<Record<string, unknown>>) =>
  ['attributes', 'node_id', 'node', 'server', 'data', 'home_assistant'].some((key) => key in top)

export function entriesOfHomeAssistant(top: Readonly<Record<string, unknown>>, reader: DumpReader): Entry[] {
  const place = NODES.find((it) => valueAt(top, it) !== undefined) ?? []
  const found = valueAt(top, place)
  if (Array.isArray(found) && found.length !== 1) {
    reader.refuse(place, `these diagnostics have ${found.length} devices; download those of one device`)
    return []
  }
  const [node, at]: [unknown, JsonPath] = Array.isArray(found)
    ? [found[0] as unknown, [...place, 0, 'attributes']]
    : [found, [...place, 'attributes']]
  const attributes = valueAt(node, ['attributes'])
  if (!isRecord(attributes)) {
    reader.refuse(at, 'expected the "attributes" of a Matter device, keyed endpoint/cluster/attribute')
    return []
  }
  return Object.entries(attributes).flatMap(([key, value]) => {
    const [parts, path] = [key.split('/'), [...at, key]]
    const [endpoint, cluster, attribute] = parts.map((it, index) =>
      idIn(it, index === 0 ? LAST_ENDPOINT : LAST_ID),
    )
    if (parts.length === 3 && endpoint !== undefined && cluster !== undefined && attribute !== undefined)
      return {
        endpoint,
        cluster,
        attribute,
        reading: isFailure(value) ? undefined : readingOf(value, path, reader),
        path,
      }
    reader.refuse(path, `the key ${described(key)} is not endpoint/cluster/attribute, such as "0/40/1"`)
    return []
  })
}

/** The SDK's ValueDecodeFailure, as the Matter server stores it. */
const isFailure = (value: unknown) => isRecord(value) && 'TLVValue' in value && 'Reason' in value

function readingOf(value: unknown, path: JsonPath, reader: DumpReader): Reading {
  if (Array.isArray(value)) return value.map((it, index) => readingOf(it, [...path, index], reader))
  if (isRecord(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, it]) => [key, readingOf(it, [...path, key], reader)]),
    )
  return Number.isInteger(value) ? reader.integer(Number(value), path) : (value as Reading)
}
