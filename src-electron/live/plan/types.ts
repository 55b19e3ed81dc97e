// What the two formats have in common when their types and defaults become part of a plan.
import { allowedRange, storedValue } from '#shared/values/parse-value'
import { nullBits, shapeOf, type NumberShape, type Typed } from '#shared/values/shape'
import {
  FABRIC_INDEX_FIELD,
  type FieldPlan,
  type Privilege,
  type PlannedStruct,
  type PlannedValue,
  type ValueType,
} from './plan'
import { integerValue } from './values'

/** The element that needs such a type is left out. */
export class UnusableType extends Error {}

const FABRIC_INDEX: FieldPlan = {
  id: FABRIC_INDEX_FIELD,
  name: 'FabricIndex',
  type: { kind: 'integer', size: 1, isSigned: false, min: '0', max: '254' },
  isOptional: false,
  isFabricSensitive: false,
}

export function structType(fields: readonly FieldPlan[], isFabricScoped = false): PlannedStruct {
  const own = fields.filter(({ id }) => id !== FABRIC_INDEX_FIELD)
  const twin = own.find(({ id }, index) => own.findIndex((it) => it.id === id) < index)
  if (twin) throw new UnusableType(`two of its fields have the ID ${twin.id}`)
  return { kind: 'struct', fields: isFabricScoped ? [...own, FABRIC_INDEX] : own }
}

export function privilegeOf(role: string | null | undefined, usual: Privilege): Privilege {
  const word = role?.toLowerCase().replace(/^admin$/, 'administer')
  return (['view', 'operate', 'manage', 'administer'] as const).find((it) => it === word) ?? usual
}

/** Of a value that is neither a list nor a struct. */
export function scalarType(typed: Typed): ValueType {
  const [shape, { type, isNullable }] = [shapeOf(typed), typed]
  if (shape.kind === 'opaque') throw new UnusableType(`the type ${typed.typeName} is not known`)
  if (shape.kind === 'string') {
    const { maxLength } = shape
    return { kind: shape.isText ? 'text' : 'bytes', isNullable, minLength: typed.minLength ?? 0, maxLength }
  }
  if (shape.kind === 'boolean') return { kind: 'boolean', isNullable }
  if (shape.kind === 'float') return { kind: 'float', isNullable, size: shape.size }
  let { min, max } = allowedRange(typed, shape)
  if (isNullable && !shape.isSigned && max === nullBits(shape)) max--
  if (isNullable && shape.isSigned && min === -nullBits(shape)) min++
  const percent = /^percent(100ths)?$/i.exec(typed.typeName)
  if (percent && typed.max === null) max = percent[1] ? 10000n : 100n
  const constants = type?.kind === 'enum' ? type.constants : []
  return {
    kind: 'integer',
    isNullable,
    size: shape.size,
    isSigned: shape.isSigned,
    min: String(min),
    max: String(max),
    items:
      constants.length > 0 ? constants.map(({ name, value }) => ({ name, value: Number(value) })) : undefined,
    isBitmap: type?.kind === 'bitmap' || /^bitmap\d+$/i.test(typed.typeName),
  }
}

/** What firmware would start with. Undefined where the file gives nothing. */
export function defaultOf(typed: Typed, text: string | null): PlannedValue | undefined {
  const [shape, value] = [shapeOf(typed), storedValue(typed, text)]
  if (shape.kind === 'opaque' || value.kind === 'unset' || value.kind === 'invalid') return undefined
  if (value.kind === 'null') return null
  if (shape.kind === 'string')
    return Buffer.from(value.kind === 'bytes' ? value.bytes : []).toString(shape.isText ? 'utf8' : 'hex')
  return value.kind === 'bytes' ? undefined : numberOf(shape, value.bits, typed.isNullable)
}

function numberOf(shape: NumberShape, bits: bigint, isNullable: boolean): PlannedValue {
  if (shape.kind === 'float') {
    const bytes = Buffer.alloc(8)
    bytes.writeBigUInt64BE(bits)
    const value = shape.size === 8 ? bytes.readDoubleBE() : bytes.readFloatBE(4)
    return Number.isFinite(value) ? value : isNullable ? null : 0
  }
  if (isNullable && bits === nullBits(shape)) return null
  if (shape.kind === 'boolean') return bits !== 0n
  return integerValue(shape.isSigned ? BigInt.asIntN(8 * shape.size, bits) : bits)
}
