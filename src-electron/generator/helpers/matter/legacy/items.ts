// Before Matter 1.2 the SDK's templates expected each attribute and argument to carry its C++ type and size.
import type { DataType } from '#shared/model/model'
import { sum } from '#shared/util/collections'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { structFieldRows } from '#electron/generator/rows/types'
import { basicTypeName } from '#electron/generator/helpers/types/lookup'
import { underlyingType } from '#electron/generator/helpers/types/underlying'
import { basicType } from '../text'

export interface LegacyItem extends Scope {
  readonly name: string
  readonly chipType: string
  readonly size: number
  readonly isStruct?: boolean
  readonly items?: readonly LegacyItem[]
}

/** What the string's length took in the SDK's first wire format. */
const LENGTH_BYTES = 2

export function itemOf(
  call: Call,
  row: Scope & { name: string },
  type: DataType | null,
  outer: readonly DataType[] = [],
): LegacyItem {
  if (type?.kind === 'struct') {
    const rows = outer.includes(type) ? [] : structFieldRows(type, call.view)
    const items = rows.map((field, index) =>
      itemOf(call, field, type.fields[index]?.type ?? null, [...outer, type]),
    )
    return {
      isComplex: true,
      ...row,
      chipType: `_${type.name}`,
      isStruct: true,
      items,
      size: sum(items, ({ size }) => size),
    }
  }
  const atomic = call.model.types.atomic(basicTypeName(type) ?? '')
  const common = { isComplex: row.isArray, ...row, atomicTypeId: atomic?.id }
  if (atomic?.isString)
    return {
      ...common,
      chipType: atomic.isChar ? 'chip::CharSpan' : 'chip::ByteSpan',
      size: LENGTH_BYTES + Number(row.maxLength),
    }
  return {
    ...common,
    ...(type?.kind === 'enum' || /^enum\d/.test(type?.name ?? '') ? { isEnum: true } : {}),
    ...(type?.kind === 'bitmap' || /^bitmap\d/.test(type?.name ?? '') ? { isBitmap: true } : {}),
    isStruct: false,
    size: atomic?.size ?? 0,
    chipType: atomic ? underlyingType(call, atomic.name, undefined, false) : '',
  }
}

const CALLBACKS = new Map(Object.entries({ bool: 'Boolean', float: 'Float', double: 'Double' }))

export function callbackOf({ chipType, isArray }: LegacyItem): { name: string; type: string | null } {
  if (chipType.endsWith('Span'))
    return { name: chipType === 'chip::CharSpan' ? 'CharString' : 'OctetString', type: `const ${chipType}` }
  if (isArray) return { name: 'List', type: null }
  const type = basicType(chipType)
  const [, unsigned, bits] = /^(u?)int(\d+)_t$/.exec(type) ?? []
  const name = bits ? `Int${bits}${unsigned ? 'u' : 's'}` : CALLBACKS.get(type)
  return name ? { name, type } : { name: 'Unsupported', type: null }
}
