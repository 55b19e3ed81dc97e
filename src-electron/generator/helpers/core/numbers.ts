import { isHexadecimal, leadingInteger } from '../../../../src-shared/values/numbers'
import { printed } from '../arguments'
import { value } from '../define'

/** Text that is hexadecimal already keeps its digits. A width of 0 asks for whole bytes. */
function asHex(given: unknown, width: unknown): string {
  const text = printed(given ?? 0)
  if (isHexadecimal(text)) return `0x${text.trim().slice(2).toUpperCase()}`
  const digits = (leadingInteger(text) ?? NaN).toString(16).toUpperCase()
  if (width === undefined) return `0x${digits}`
  return `0x${digits.padStart(Number(width) || digits.length + (digits.length % 2), '0')}`
}

export const numberHelpers = [
  value(
    ['as_hex', 'asHex'],
    '`value` in hexadecimal, padded to `digits`. A third argument is what to print for no value.',
    (_, [given, width, ifAbsent]) =>
      (given ?? null) === null && typeof ifAbsent === 'string' ? ifAbsent : asHex(given, width),
  ),
  value('multiply', 'The product of its arguments.', (_, factors) =>
    factors.reduce<number>((product, factor) => product * Number(factor), 1),
  ),
  value(['add_one', 'addOne'], '`number` plus one.', (_, [number]) => Number(number) + 1),
  value(['as_offset', 'asOffset'], 'The position of the lowest bit of `mask`.', (_, [mask]) => {
    const bits = (leadingInteger(printed(mask)) ?? 0n).toString(2).padStart(4, '0')
    return bits.length - 1 - bits.lastIndexOf('1')
  }),
]
