import { looseName } from '../util/suggest'
import { hex } from './numbers'
import { parseValue, rangeProblem } from './parse-value'
import { nullBits, shapeOf, type Typed } from './shape'

/** Turns what a person typed into what a file stores: `null`, and the names of enum items and bitmap fields. */
export function parseDefault(typed: Typed, text: string): string | null {
  const { type } = typed
  if (shapeOf(typed).kind === 'string') return text
  if (text.trim().toLowerCase() === 'null') return null
  if ((type?.kind !== 'enum' && type?.kind !== 'bitmap') || parseValue(typed, text).kind !== 'invalid')
    return text
  const names = type.kind === 'enum' ? [text] : text.split(/[|,]/)
  let value = 0n
  for (const name of names) {
    const constant = type.constants.find((it) => looseName(it.name) === looseName(name))
    if (!constant) return text
    value |= constant.value
  }
  return type.kind === 'enum' ? String(value) : hex(value, 2 * (type.size ?? 1))
}

/** Whether firmware would start with the same bytes. Unset is zero there, and null is a bit pattern. */
export function startsAlike(typed: Typed, ...texts: [string | null, string | null]): boolean {
  const shape = shapeOf(typed)
  const [first, second] = texts.map((text) => {
    const value = parseValue(typed, text)
    if (value.kind === 'invalid') return undefined
    if (value.kind === 'null') return 'size' in shape ? nullBits(shape) : null
    return value.kind === 'bytes' ? value.bytes.join() : value.kind === 'unset' ? 0n : value.bits
  })
  return first !== undefined && first === second
}

/** Why a stored default is not allowed, as the end of the sentence "the default of X …". */
export function defaultProblem(typed: Typed, text: string | null): string | undefined {
  const shape = shapeOf(typed)
  if (shape.kind === 'opaque') return undefined
  if (text === null) return typed.isNullable ? undefined : 'is null, but the attribute is not nullable'
  const value = parseValue(typed, text)
  if (value.kind === 'invalid') return value.problem
  if (value.kind !== 'integer' || shape.kind === 'string') return undefined
  if (typed.isNullable && value.bits === nullBits(shape)) return undefined
  const { type } = typed
  const isStranger =
    type?.kind === 'enum' &&
    type.constants.length > 0 &&
    !type.constants.some((it) => it.value === value.value)
  return isStranger ? `is ${value.value}, which is not an item of ${type.name}` : rangeProblem(typed, value)
}
