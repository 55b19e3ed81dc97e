// The type IDs that Matter took over from Zigbee.
import { hex } from '#shared/values/numbers'
import { node, type XmlNode } from '../files/xml-writer'

export interface Atomic {
  readonly id: number
  readonly name: string
  readonly size?: number
  readonly signed?: boolean
  readonly float?: boolean
}

/** One type for each width in bytes. Their IDs count up from that of the narrowest. */
export function ofWidths(
  firstId: number,
  pattern: string,
  sizes: readonly number[],
  signed = false,
): Atomic[] {
  return sizes.map((size) => ({
    id: firstId + size - 1,
    name: pattern.replace('#', String(8 * size)),
    size,
    signed,
  }))
}

export const EVERY_WIDTH = [1, 2, 3, 4, 5, 6, 7, 8]

export const COMMON_ATOMICS: readonly Atomic[] = [
  { id: 0x00, name: 'no_data', size: 0 },
  { id: 0x10, name: 'boolean', size: 1 },
  ...ofWidths(0x20, 'int#u', EVERY_WIDTH),
  ...ofWidths(0x28, 'int#s', EVERY_WIDTH, true),
  ...ofWidths(0x30, 'enum#', [1, 2]),
  { id: 0x41, name: 'octet_string' },
  { id: 0x42, name: 'char_string' },
  { id: 0x43, name: 'long_octet_string' },
  { id: 0x44, name: 'long_char_string' },
  { id: 0x48, name: 'array' },
  { id: 0x4c, name: 'struct' },
  { id: 0xff, name: 'unknown', size: 0 },
]

/** Beside floats, these are the types that have a reportable change. */
const ANALOG = /^(int\d+[us]|time_of_day|date|utc_time)$/

export function atomicsNode(atomics: readonly Atomic[]): XmlNode {
  const types = atomics
    .toSorted((a, b) => a.id - b.id)
    .map(({ id, name, size, signed, float }) => {
      const string = name.endsWith('_string')
      const qualities = { string, char: name.includes('char_'), long: name.startsWith('long_') }
      const discrete = !float && !ANALOG.test(name)
      return node('type', { id: hex(id, 2), name, size, signed, float, discrete, ...qualities })
    })
  return node('atomic', {}, types)
}
