import { isHexadecimal, leadingInteger, parseBoolean } from '#shared/values/numbers'
import type { Call } from '#electron/generator/engine/call'
import { printed } from '../arguments'
import { value } from '../define'
import { scopedDefault } from '../scoped-default'

/** Text that is hexadecimal already keeps its digits. A width of 0 asks for whole bytes. */
export function asHex(call: Call, given: unknown, width?: unknown): string {
  const text = printed(given ?? 0)
  if (isHexadecimal(text)) return `0x${text.trim().slice(2).toUpperCase()}`
  const number = Number.isSafeInteger(given) ? (given as number) : numberIn(call, given ?? 0)
  const digits = (number < 0 ? -number : number).toString(16).toUpperCase()
  const length = width === undefined ? 0 : Number(width) || digits.length + (digits.length % 2)
  return `${number < 0 ? '-' : ''}0x${digits.padStart(length, '0')}`
}

/** ZAP makes `0x-14` and `0xNAN` of a negative default, a truth value or a float. Here they give their bits. */
function numberIn(call: Call, given: unknown): bigint | number {
  const text = printed(given)
  const value = scopedDefault(call, given)
  if (value?.kind === 'float' || (value?.kind === 'integer' && !/^\s*\d+\s*$/.test(text))) return value.bits
  const truth = parseBoolean(text)
  return leadingInteger(text) ?? (truth === undefined ? NaN : Number(truth))
}

export const numberHelpers = [
  value(
    ['as_hex', 'asHex'],
    '`value` in hexadecimal with `0x`, padded with zeros to `digits` digits, or to whole bytes if `digits` is 0. A string that is already hexadecimal is not padded. The third argument, `fallback`, is the string to give when `value` is unset.',
    (call, [given, width, ifAbsent]) =>
      (given ?? null) === null && typeof ifAbsent === 'string' ? ifAbsent : asHex(call, given, width),
  ),
  value('multiply', 'The product of its arguments.', (_, factors) =>
    factors.reduce<number>((product, factor) => product * Number(factor), 1),
  ),
  value(['add_one', 'addOne'], '`number` plus one.', (_, [number]) => Number(number) + 1),
  value(
    ['as_offset', 'asOffset'],
    'The position of the lowest set bit of `mask`, counted from 0.',
    (_, [mask]) => {
      const bits = (leadingInteger(printed(mask)) ?? 0n).toString(2).padStart(4, '0')
      return bits.length - 1 - bits.lastIndexOf('1')
    },
  ),
]
