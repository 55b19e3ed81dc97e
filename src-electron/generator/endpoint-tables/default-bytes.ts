// Spells defaults as C bytes. The spacing and the case of the digits are ZAP's, and differ from case to case.
import { bigEndianBytes, hex, isHexadecimal, parseInteger } from '#shared/values/numbers'
import type { Value } from '#shared/values/parse-value'
import { nullBits, type NumberShape, type StringShape } from '#shared/values/shape'
import { characterLiteral } from '../c-text'

const zeros = (count: number) => '0x00, '.repeat(count)

/** The length comes first, least significant byte first. */
export function stringBytes(value: Value, { prefixSize }: StringShape): { text: string; size: number } {
  if (value.kind === 'null') return { text: Array(prefixSize).fill('0xFF,').join(' '), size: prefixSize }
  if (value.kind !== 'bytes') return { text: zeros(prefixSize), size: prefixSize }
  const length = bigEndianBytes(BigInt(value.bytes.length), prefixSize).reverse()
  const items = [...length, ...value.bytes.map(characterLiteral)]
  return { text: items.map((item) => `${item}, `).join(''), size: items.length }
}

/** Most significant byte first. */
export function numberBytes(value: Value, written: string | null, shape: NumberShape): string {
  const bytes = digitsOf(value, written ?? '', shape).match(/..?/g) ?? []
  return zeros(shape.size - bytes.length) + bytes.map((byte) => ` 0x${byte},`).join('')
}

function digitsOf(value: Value, written: string, shape: NumberShape): string {
  const width = 2 * shape.size
  if (value.kind === 'null') return hex(nullBits(shape), width).slice(2)
  if (value.kind !== 'integer' && value.kind !== 'float') return ''
  const isPositive =
    value.bits > 0n && (isHexadecimal(written) || (value.kind === 'integer' && value.value > 0n))
  if (!isPositive) return value.bits.toString(16).padStart(width, '0')
  const digits = (isHexadecimal(written) ? written.trim().slice(2) : value.bits.toString(16))
    .toUpperCase()
    .slice(-width)
  // Bytes are cut from the left, which is right for an odd number of digits only if the last stands alone.
  return digits.length % 2 === 0 || value.bits < 16n ? digits : `0${digits}`
}

/** The default as written, wherever C reads that as the same bits. */
export function inlineLiteral(value: Value, written: string | null, shape: NumberShape): string | null {
  if (value.kind === 'null') return hex(nullBits(shape), 2 * shape.size)
  if (value.kind === 'invalid') return written
  if (written === null || (value.kind !== 'integer' && value.kind !== 'float')) return null
  if (value.kind === 'float') {
    return value.bits === 0n || isHexadecimal(written) ? written : hex(value.bits, 2 * shape.size)
  }
  const isNumeral = parseInteger(written) !== undefined
  const readsAsOctal = /^\s*[+-]?0\d/.test(written) && (value.value > 7n || value.value < -7n)
  return (isNumeral ? !readsAsOctal : /^(true|false)$/.test(written)) ? written : String(value.value)
}
