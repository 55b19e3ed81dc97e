// Between a plan's values and matter.js's, which has bitmaps as objects, dates from 1970, and its own names for fields.
import { Bytes } from '@matter/main'
import { DecodedBitmap, EncodedBitmap, Metatype, type ValueModel } from '@matter/main/model'
import { FabricIndex, MATTER_EPOCH_OFFSET_S, MATTER_EPOCH_OFFSET_US } from '@matter/main/types'
import { isRecord } from '#shared/util/collections'
import { FABRIC_INDEX_FIELD, type PlannedValue, type ValueType } from '../plan/plan'
import { integerValue } from '../plan/values'

function epochOffset(model: ValueModel | undefined): bigint {
  if (model?.name === 'epoch-s') return BigInt(MATTER_EPOCH_OFFSET_S)
  if (model?.name === 'epoch-us') return MATTER_EPOCH_OFFSET_US
  return model ? epochOffset(model.base) : 0n
}

/** The fields in matter.js's model, each with the plan's name and type for it. */
function fieldsOf(model: ValueModel, type: ValueType | undefined) {
  return [...model.members].map((member) => {
    const field = type?.kind === 'struct' ? type.fields.find(({ id }) => id === member.id) : undefined
    return { member, name: field?.name ?? member.name, type: field?.type }
  })
}

const entryOf = (type: ValueType | undefined) => (type?.kind === 'list' ? type.entry : undefined)

function leastOf({ effectiveConstraint: { min } }: ValueModel): number {
  return typeof min === 'number' ? Math.max(min, 0) : 0
}

/** Without a value it gives the empty one, for what matter.js requires and the file does not know. */
export function toNative(
  model: ValueModel,
  type: ValueType | undefined,
  value: PlannedValue | undefined,
): unknown {
  if ((value ?? null) === null && model.nullable) return null
  const scalar = typeof value === 'object' ? undefined : value
  switch (model.effectiveMetatype) {
    case Metatype.boolean:
      return Boolean(scalar)
    case Metatype.enum:
      return Number(scalar ?? [...model.members][0]?.id ?? 0)
    case Metatype.float:
      return Number(scalar ?? 0)
    case Metatype.integer: {
      const whole = BigInt(scalar ?? leastOf(model)) + epochOffset(model)
      return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole
    }
    case Metatype.bitmap:
      return DecodedBitmap(model, BigInt(scalar ?? 0), undefined, { complete: true })
    case Metatype.string:
      return String(scalar ?? '')
    case Metatype.bytes:
      return Bytes.fromHex(String(scalar ?? ''))
    case Metatype.array: {
      const entry = model.listEntry
      return entry && Array.isArray(value)
        ? value.map((it: PlannedValue) => toNative(entry, entryOf(type), it))
        : []
    }
    default:
      return Object.fromEntries(
        fieldsOf(model, type).flatMap(({ member, name, type: own }) => {
          const given = isRecord(value) ? value[name] : undefined
          return given === undefined && !member.mandatory
            ? []
            : [[member.propertyName, toNative(member, own, given)]]
        }),
      )
  }
}

export function fromNative(model: ValueModel, type: ValueType | undefined, native: unknown): PlannedValue {
  if (native === null) return null
  if (typeof native === 'string' || typeof native === 'boolean') return native
  if (typeof native === 'number' || typeof native === 'bigint')
    return model.effectiveMetatype === Metatype.integer
      ? integerValue(BigInt(native) - epochOffset(model))
      : Number(native)
  if (Bytes.isBytes(native)) return Bytes.toHex(native)
  if (model.effectiveMetatype === Metatype.bitmap)
    return integerValue(BigInt(EncodedBitmap(model, (native ?? 0) as DecodedBitmap)))
  const entry = model.listEntry
  if (entry)
    return [...((native ?? []) as Iterable<unknown>)].map((it) => fromNative(entry, entryOf(type), it))
  const struct = (native ?? {}) as Record<string, unknown>
  return Object.fromEntries(
    fieldsOf(model, type).flatMap(({ member, name, type: own }) => {
      const isKnown = own !== undefined || type === undefined
      const field = struct[member.propertyName]
      // A controller leaves the fabric out of what it sends, which matter.js shows as a number.
      const isOmitted =
        field === undefined || (member.id === FABRIC_INDEX_FIELD && field === FabricIndex.OMIT_FABRIC)
      return isOmitted || !isKnown ? [] : [[name, fromNative(member, own, field)]]
    }),
  )
}
