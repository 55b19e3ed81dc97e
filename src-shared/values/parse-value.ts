import { count } from '../util/words'
import { floatBits, isHexadecimal, parseBoolean, parseDecimal, parseInteger, utf8Bytes } from './numbers'
import { longestString, nullBits, rangeOfWidth, shapeOf } from './shape'
import type { NumberShape, Range, StringShape, Typed } from './shape'

/** Zero, null and unset are three different defaults. */
export type Value =
  | { readonly kind: 'unset' }
  | { readonly kind: 'null' }
  | { readonly kind: 'integer'; readonly value: bigint; readonly bits: bigint }
  | { readonly kind: 'float'; readonly bits: bigint }
  | { readonly kind: 'bytes'; readonly bytes: readonly number[] }
  /** The problem completes the sentence "the default of X …". `cut` is the part of it that the type can hold. */
  | { readonly kind: 'invalid'; readonly problem: string; readonly cut?: Value }

/** Reads a default as `.zap` files and XML spell it. It checks that the value fits the type, and no more. */
export function parseValue(typed: Typed, text: string | null): Value {
  const shape = shapeOf(typed)
  if (shape.kind === 'opaque') return { kind: 'unset' }
  if (text === null) return { kind: typed.isNullable ? 'null' : 'unset' }
  if (text === '') return { kind: 'unset' }
  if (shape.kind === 'string') return parseString(shape, text)
  if (text.trim() === '') return { kind: 'unset' }
  return shape.kind === 'float'
    ? parseFloatValue(shape, text)
    : parseIntegerValue(shape, text, typed.typeName)
}

function parseString(shape: StringShape, text: string): Value {
  const bytes = utf8Bytes(text)
  const limit = Math.min(shape.maxLength, longestString(shape.prefixSize))
  if (bytes.length <= limit) return { kind: 'bytes', bytes }
  return {
    kind: 'invalid',
    problem: `is ${count(bytes.length, 'byte')} long, and at most ${limit} fit`,
    cut: { kind: 'bytes', bytes: bytes.slice(0, limit) },
  }
}

function parseFloatValue({ size }: NumberShape, text: string): Value {
  const pattern = isHexadecimal(text) ? parseInteger(text) : undefined
  if (pattern !== undefined && pattern <= rangeOfWidth(size, false).max)
    return { kind: 'float', bits: pattern }
  const value = parseDecimal(text)
  if (value === undefined) return { kind: 'invalid', problem: `is "${text}", which is not a number` }
  return { kind: 'float', bits: floatBits(value, size) }
}

function parseIntegerValue(shape: NumberShape, text: string, typeName: string): Value {
  const value = integerOf(shape, text)
  if (value === undefined) {
    const whole = Math.trunc(parseDecimal(text) ?? NaN)
    const cut = Number.isFinite(whole) ? lowBits(shape, BigInt(whole)) : undefined
    const expected = shape.kind === 'boolean' ? 'true or false' : 'an integer'
    return { kind: 'invalid', problem: `is "${text}", which is not ${expected}`, cut }
  }
  // Firmware takes any spelling of a bit pattern, such as -1 for an unsigned type.
  if (value < rangeOfWidth(shape.size, true).min || value > rangeOfWidth(shape.size, false).max) {
    return {
      kind: 'invalid',
      problem: `is ${text}, which does not fit in ${typeName}`,
      cut: lowBits(shape, value),
    }
  }
  return { kind: 'integer', value, bits: BigInt.asUintN(8 * shape.size, value) }
}

function lowBits({ size }: NumberShape, value: bigint): Value {
  const bits = BigInt.asUintN(8 * size, value)
  return { kind: 'integer', value: value < 0n ? value : bits, bits }
}

/** What firmware gets of a default: an invalid one is cut to its type, or else zero. */
export function storedValue(typed: Typed, text: string | null): Value {
  const value = parseValue(typed, text)
  return value.kind === 'invalid' ? (value.cut ?? { kind: 'integer', value: 0n, bits: 0n }) : value
}

/** In a signed type, hexadecimal spells the bit pattern: 0xFFFF is -1 in 16 bits. */
function integerOf({ size, isSigned }: NumberShape, text: string): bigint | undefined {
  const value = parseInteger(text)
  if (value === undefined) {
    const truth = parseBoolean(text)
    return truth === undefined ? undefined : BigInt(truth)
  }
  const isPattern = isSigned && isHexadecimal(text) && value <= rangeOfWidth(size, false).max
  return isPattern ? BigInt.asIntN(8 * size, value) : value
}

/** The declared limits of an integer, with the type's own where one is missing. */
export function allowedRange(typed: Typed, shape: NumberShape): Range {
  const widest = shape.kind === 'boolean' ? { min: 0n, max: 1n } : rangeOfWidth(shape.size, shape.isSigned)
  const limit = (text: string | null) => (text === null ? undefined : integerOf(shape, text))
  const min = limit(typed.min) ?? widest.min
  const max = limit(typed.max) ?? widest.max
  // Some XML gives a signed type the limits of an unsigned one, such as 0 to 0xFFFF.
  return min > max ? widest : { min, max }
}

/** Why a value that fits its type is still not allowed, if it is not. */
export function rangeProblem(typed: Typed, value: Value): string | undefined {
  const shape = shapeOf(typed)
  if (value.kind !== 'integer' || shape.kind === 'string' || shape.kind === 'opaque') return undefined
  if (typed.isNullable && value.bits === nullBits(shape)) return undefined
  const { min, max } = allowedRange(typed, shape)
  return value.value < min || value.value > max
    ? `is ${value.value}, outside its range of ${min} to ${max}`
    : undefined
}
