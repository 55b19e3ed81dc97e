// The change of a Zigbee attribute that is worth a report.
import type { Attribute } from '../model/model'
import { infinityBits, parseDecimal } from './numbers'
import { parseValue, type Value } from './parse-value'
import { rangeOfWidth, shapeOf, type NumberShape } from './shape'

/** Undefined for a discrete type, of which every change is reported. */
export function analogShapeOf(attribute: Attribute): NumberShape | undefined {
  const [{ type }, shape] = [attribute, shapeOf(attribute)]
  if (type?.kind !== 'atomic' || type.isDiscrete) return undefined
  return (shape.kind === 'integer' || shape.kind === 'float') && shape.size <= 8 ? shape : undefined
}

/** A change is spelled as a default is, but must be a number of its type and not merely a bit pattern that fits. */
export function parseChange(attribute: Attribute, shape: NumberShape, given: number | string): Value {
  const text = String(given)
  const invalid = (why: string): Value => ({ kind: 'invalid', problem: `is ${text}, ${why}` })
  const value = parseValue(attribute, text)
  if (shape.kind === 'integer' && shape.size >= 7 && typeof given === 'number' && Math.abs(given) >= 2 ** 53)
    return invalid('or near it: from 2^53 a number is exact only in quotes')
  return fits(value, shape, text) ? value : invalid(`which does not fit in ${attribute.typeName}`)
}

function fits(value: Value, { size, isSigned }: NumberShape, text: string): boolean {
  if (value.kind === 'integer') {
    const { min, max } = rangeOfWidth(size, isSigned)
    return value.value >= min && value.value <= max
  }
  if (value.kind !== 'float') return true
  const magnitude = BigInt.asUintN(8 * size - 1, value.bits)
  const hasVanished = magnitude === 0n && Boolean(parseDecimal(text))
  return magnitude < infinityBits(size) && !hasVanished
}
