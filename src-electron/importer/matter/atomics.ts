import type { MatterModel } from '@matter/model'
import { COMMON_ATOMICS, ofWidths, type Atomic } from '../atomics'

/** The specification's IDs of the types that give a number a meaning. */
const DERIVED_IDS = new Map(
  Object.entries({
    priority: 0x32,
    status: 0x33,
    'group-id': 0xc0,
    'endpoint-no': 0xc1,
    'vendor-id': 0xc2,
    'devtype-id': 0xc3,
    'fabric-id': 0xc4,
    'fabric-idx': 0xc5,
    'entry-idx': 0xc6,
    'data-ver': 0xc7,
    'event-no': 0xc8,
    namespace: 0xca,
    tag: 0xcb,
    'systime-us': 0xd0,
    'systime-ms': 0xd1,
    'elapsed-s': 0xd2,
    'power-mVA': 0xd6,
    'power-mVAR': 0xd7,
    temperature: 0xd8,
    'power-mW': 0xd9,
    'amperage-mA': 0xda,
    'voltage-mV': 0xdb,
    'energy-mWh': 0xdc,
    'energy-mVAh': 0xdd,
    'energy-mVARh': 0xde,
    'epoch-us': 0xe3,
    'epoch-s': 0xe4,
    'posix-ms': 0xe5,
    percent: 0xe6,
    percent100ths: 0xe7,
    'cluster-id': 0xe8,
    'attrib-id': 0xe9,
    'field-id': 0xeb,
    'event-id': 0xec,
    'command-id': 0xed,
    'action-id': 0xee,
    'trans-id': 0xef,
    'node-id': 0xf0,
    money: 0xf7,
  }),
)

const PLAIN_NAMES = new Map(
  Object.entries({ bool: 'boolean', string: 'char_string', octstr: 'octet_string' }),
)

/** How ZCL XML spells one of the specification's types; undefined for one that it has no atomic type for. */
export function atomicName(name: string): string | undefined {
  if (DERIVED_IDS.has(name)) return name.toLowerCase().replace('-', '_')
  if (/^(enum\d+|single|double)$/.test(name)) return name
  const [, family, bits] = /^(uint|int|map)(\d+)$/.exec(name) ?? []
  if (family === undefined) return PLAIN_NAMES.get(name)
  return family === 'map' ? `bitmap${bits}` : `int${bits}${family === 'int' ? 's' : 'u'}`
}

export function matterAtomics(model: MatterModel): Atomic[] {
  const derived = [...model.datatypes].flatMap(({ name, primitiveBase }): Atomic[] => {
    const id = DERIVED_IDS.get(name)
    const [size, signed] = [primitiveBase?.byteSize, primitiveBase?.name.startsWith('int')]
    return id === undefined ? [] : [{ id, name: atomicName(name) ?? name, size, signed }]
  })
  return [
    ...COMMON_ATOMICS,
    ...ofWidths(0x18, 'bitmap#', [1, 2, 4, 8]),
    { id: 0x39, name: 'single', size: 4, float: true },
    { id: 0x3a, name: 'double', size: 8, float: true },
    ...derived,
  ]
}
