import { node, type XmlNode } from '#electron/files/xml-writer'
import { COMMON_ATOMICS, EVERY_WIDTH, ofWidths, type Atomic } from '../atomics'

export const ZIGBEE_ATOMICS: readonly Atomic[] = [
  ...COMMON_ATOMICS,
  ...ofWidths(0x08, 'data#', EVERY_WIDTH),
  ...ofWidths(0x18, 'bitmap#', EVERY_WIDTH),
  { id: 0x38, name: 'float_semi', size: 2, float: true },
  { id: 0x39, name: 'float_single', size: 4, float: true },
  { id: 0x3a, name: 'float_double', size: 8, float: true },
  { id: 0x50, name: 'set' },
  { id: 0x51, name: 'bag' },
  { id: 0xe0, name: 'time_of_day', size: 4 },
  { id: 0xe1, name: 'date', size: 4 },
  { id: 0xe2, name: 'utc_time', size: 4 },
  { id: 0xe8, name: 'cluster_id', size: 2 },
  { id: 0xe9, name: 'attribute_id', size: 2 },
  { id: 0xea, name: 'bacnet_oid', size: 4 },
  { id: 0xf0, name: 'ieee_address', size: 8 },
  { id: 0xf1, name: 'security_key', size: 16 },
]

/** The source numbers its lists from 1000. Any that is not here is a run of bytes. */
const LIST_ENTRIES = new Map([
  [1002, 'int16u'],
  [1003, 'int24u'],
  [1004, 'int32u'],
  [1005, 'ZoneStatusRecord'],
])

export function typeOf(id: number): { type: string; array: boolean; size: number | undefined } {
  const atomic = ZIGBEE_ATOMICS.find((it) => it.id === id)
  return { type: atomic?.name ?? LIST_ENTRIES.get(id) ?? 'int8u', array: !atomic, size: atomic?.size }
}

export function structNodes(): XmlNode[] {
  return [
    node('struct', { name: 'ZoneStatusRecord' }, [
      node('item', { name: 'ZoneID', type: 'int8u' }),
      node('item', { name: 'ZoneStatus', type: 'bitmap16' }),
    ]),
  ]
}
