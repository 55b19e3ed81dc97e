const INTEGER = /^([+-]?)(0x[\da-f]+|0b[01]+|\d+)$/i
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

/** Decimal, hexadecimal or binary, exact at any width. Leading zeros never mean octal. */
export function parseInteger(text: string): bigint | undefined {
  const [, sign, digits] = INTEGER.exec(text.trim()) ?? []
  if (digits === undefined) return undefined
  return sign === '-' ? -BigInt(digits) : BigInt(digits)
}

/** For codes, counts and lengths, which are far below 2^53. */
export function parseSmallInteger(text: string): number | undefined {
  if (/^(0x[\da-f]{1,12}|\d{1,15})$/i.test(text)) return Number(text)
  const value = INTEGER.test(text.trim()) ? Number(parseInteger(text)) : NaN
  return Number.isSafeInteger(value) ? value : undefined
}

export function parseDecimal(text: string): number | undefined {
  return DECIMAL.test(text.trim()) ? Number(text) : undefined
}

export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase()
  if (word === 'true' || word === '1') return true
  return word === 'false' || word === '0' ? false : undefined
}

export function isHexadecimal(text: string): boolean {
  return /^\s*0x/i.test(text)
}

/** Upper-case digits after `0x`, and a sign before it. */
export function hex(value: number | bigint, digits = 0): string {
  const magnitude = value < 0 ? -value : value
  return `${value < 0 ? '-' : ''}0x${magnitude.toString(16).toUpperCase().padStart(digits, '0')}`
}

/** Two's complement, most significant byte first. */
export function bigEndianBytes(value: bigint, size: number): number[] {
  return Array.from({ length: size }, (_, index) => Number((value >> BigInt(8 * (size - 1 - index))) & 0xffn))
}

/** The IEEE 754 bit pattern of a number in 2, 4 or 8 bytes. */
export function floatBits(value: number, size: number): bigint {
  if (size === 2) return halfFloatBits(value)
  const view = new DataView(new ArrayBuffer(8))
  if (size === 4) view.setFloat32(4, value)
  else view.setFloat64(0, value)
  return view.getBigUint64(0)
}

function halfFloatBits(value: number): bigint {
  const magnitude = Math.abs(value)
  const exponent = Math.max(Math.floor(Math.log2(magnitude)), -14)
  // The significand's leading one carries into the exponent field, which also covers subnormal values.
  const bits = ((exponent + 14) << 10) + Math.round(magnitude / 2 ** (exponent - 10))
  return BigInt((value < 0 ? 0x8000 : 0) | Math.min(bits, 0x7c00))
}

export function utf8Bytes(text: string): number[] {
  const escaped = encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'))
  return (escaped.match(/%..|./g) ?? []).map((unit) =>
    unit.length === 1 ? unit.charCodeAt(0) : parseInt(unit.slice(1), 16),
  )
}

/** The integer that a text starts with, as `parseInt` reads it but exact at any width. */
export function leadingInteger(text: string): bigint | undefined {
  const start = /^\s*[+-]?(0x[\da-f]+|\d+)/i.exec(text)?.[0]
  return start === undefined ? undefined : parseInteger(start)
}

/** The bits of positive infinity in a floating-point number of this many bytes. */
export function infinityBits(size: number): bigint {
  return size === 2 ? 0x7c00n : size === 4 ? 0x7f800000n : 0x7ffn << 52n
}
