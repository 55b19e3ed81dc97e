// The wildcard dump of the Matter SDK's tests: { "0": { "29:STRUCT": { "1:ARRAY-UINT": [29] } } }. Each key has its
// value's type, as src/lib/support/jsontlv/README.md describes.
import type { JsonPath } from '#shared/configuration/configuration'
import type { Reading } from '#shared/outline/dump'
import { isRecord } from '#shared/util/collections'
import { described, idIn, LAST_ENDPOINT, LAST_ID, type Entry, type DumpReader } from './entries'

const KEY = /^(?:[^:]*:)?(\d+):([A-Z?-]+)$/

const EXPECTED: Readonly<Record<string, string | undefined>> = {
  UINT: 'an integer of 0 or more',
  INT: 'an integer',
  BOOL: 'true or false',
  FLOAT: 'a number',
  DOUBLE: 'a number',
  BYTES: 'Base64 text',
  STRING: 'text',
  NULL: 'null',
  STRUCT: 'an object',
  ARRAY: 'a list',
  '?': 'an empty list',
}

export function entriesOfSdkJson(top: Readonly<Record<string, unknown>>, reader: DumpReader): Entry[] {
  return Object.entries(top).flatMap(([key, clusters]) => {
    const endpoint = idIn(key, LAST_ENDPOINT)
    if (endpoint === undefined) reader.refuse([key], `the key ${described(key)} is not the ID of an endpoint`)
    if (endpoint === undefined) return []
    return membersOf(clusters, [key], reader).flatMap(({ id: cluster, type, value, path }) => {
      if (type !== 'STRUCT') reader.refuse(path, `a cluster is a STRUCT, and not a ${type}`)
      return (type === 'STRUCT' ? membersOf(value, path, reader) : []).map((it) => {
        // The SDK writes this for an attribute that the device failed to give.
        const reading = it.type === 'ERROR' ? undefined : readingOf(it.type, it.value, it.path, reader)
        return { endpoint, cluster, attribute: it.id, reading, path: it.path }
      })
    })
  })
}

function membersOf(struct: unknown, at: JsonPath, reader: DumpReader) {
  if (!isRecord(struct)) reader.refuse(at, `expected an object, found ${described(struct)}`)
  return Object.entries(isRecord(struct) ? struct : {}).flatMap(([key, value]) => {
    const [, digits, type = ''] = KEY.exec(key) ?? []
    const [id, path] = [idIn(digits, LAST_ID), [...at, key]]
    if (id === undefined)
      reader.refuse(path, `the key ${described(key)} is not an ID and a type, such as "0:UINT"`)
    return id === undefined ? [] : { id, type, value, path }
  })
}

function readingOf(type: string, value: unknown, path: JsonPath, reader: DumpReader): Reading | undefined {
  const [kind = '', ...inner] = type.split('-')
  const expected = Object.hasOwn(EXPECTED, kind) ? EXPECTED[kind] : undefined
  const reading = expected === undefined ? undefined : converted(kind, inner.join('-'), value, path, reader)
  if (reading === undefined)
    reader.refuse(
      path,
      expected ? `expected ${expected}, found ${described(value)}` : `there is no type ${type}`,
    )
  return reading
}

function converted(
  kind: string,
  inner: string,
  value: unknown,
  path: JsonPath,
  reader: DumpReader,
): Reading | undefined {
  switch (kind) {
    case 'UINT':
    case 'INT': {
      // The format has text for an integer of more than 32 bits, and the SDK's tests write a number.
      const isText = typeof value === 'string' && /^-?\d{1,20}$/.test(value)
      const integer = isText
        ? BigInt(value)
        : Number.isInteger(value)
          ? reader.integer(Number(value), path)
          : undefined
      return kind === 'UINT' && integer !== undefined && integer < 0n ? undefined : integer
    }
    case 'FLOAT':
    case 'DOUBLE':
      return typeof value === 'number' || /^(-?Infinity|NaN)$/.test(typeof value === 'string' ? value : '')
        ? Number(value)
        : undefined
    case 'BOOL':
      return typeof value === 'boolean' ? value : undefined
    case 'BYTES':
    case 'STRING':
      return typeof value === 'string' ? value : undefined
    case 'NULL':
      return value === null ? null : undefined
    case 'STRUCT':
      return isRecord(value)
        ? Object.fromEntries(
            membersOf(value, path, reader).map((it) => [
              it.id,
              readingOf(it.type, it.value, it.path, reader),
            ]),
          )
        : undefined
    case 'ARRAY':
      return Array.isArray(value)
        ? value.map((it, index) =>
            it === null ? null : (readingOf(inner || '?', it, [...path, index], reader) ?? null),
          )
        : undefined
    default:
      return undefined
  }
}
