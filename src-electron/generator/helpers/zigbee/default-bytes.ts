// Long defaults, as the Zigbee SDK's templates ask for them. The spacing is ZAP's.
import { bigEndianBytes, floatBits, hex, parseDecimal, parseInteger, utf8Bytes } from '#shared/values/numbers'
import { characterLiteral } from '#electron/generator/c-text'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { Misuse } from '#electron/generator/engine/failure'
import { printed } from '../arguments'
import { deferred, value } from '../define'
import { scopedDefault } from '../scoped-default'

/** A short string holds 254 bytes after its length. */
const LONGEST_SHORT = 255

const ended = (text: string, { isCommaTerminated = true }: Scope) =>
  isCommaTerminated ? text : text.trim().slice(0, -1)

function stringBytes(text: string, size: number, { hash, scope }: Call): string {
  const isLong = Boolean(scope.isLongString ?? size > LONGEST_SHORT)
  // ZAP lets a text that is too long run into the next default.
  const bytes = utf8Bytes(text).slice(0, Math.max(size - (isLong ? 2 : 1), 0))
  const prefix = bigEndianBytes(BigInt(bytes.length), isLong ? 2 : 1).reverse()
  const padding = size - prefix.length - bytes.length
  if (padding < 0) throw new Misuse(`cannot fit "${text}" into ${size} bytes`)
  const items = [
    ...prefix.map((byte) => hex(byte, 2)),
    ...bytes.map((byte) => (hash.isOctet ? `0x${byte.toString(16)}` : characterLiteral(byte))),
    ...Array<string>(padding).fill('0'),
  ]
  return ended(items.map((item) => `${item}, `).join(''), hash)
}

/** Outside a loop over attributes there is no type, and the text alone has to say whether it is a float. */
function bitsOf(call: Call, given: unknown, size: number): bigint | undefined {
  const [text, value] = [printed(given), scopedDefault(call, given)]
  if (value && 'bits' in value) return value.bits
  if (text.trim() === '') return 0n
  const decimal = parseDecimal(text)
  return parseInteger(text) ?? (decimal === undefined ? undefined : floatBits(decimal, size))
}

function numberBytes(call: Call, given: unknown, size: number): string | undefined {
  const { hash } = call
  const bits = bitsOf(call, given, size)
  if (bits === undefined) return undefined
  const bytes = bigEndianBytes(bits, size).map((byte) => `${hex(byte, 2)},`)
  // Keys are sequences of bytes, which no target turns round.
  return ended((hash.endian === 'big' || size > 8 ? bytes : bytes.reverse()).join(' '), hash)
}

export const defaultByteHelpers = [
  deferred(
    value(
      'as_generated_default_macro',
      'The default `value` as a comma-separated list of `size` bytes, or nothing if `size` is 2 or less. A number of up to 8 bytes is little-endian unless `endian="big"` is given. `isCommaTerminated=false` omits the final comma.',
      (call, [given, size]) =>
        Number(size) > 2
          ? (numberBytes(call, given, Number(size)) ?? stringBytes(printed(given), Number(size), call))
          : '',
    ),
  ),
  deferred(
    value(
      'format_zcl_string_as_characters_for_generated_defaults',
      '`text` as a ZCL string in a C array: its length, its characters, and zeros up to `size` bytes. The option `isOctet` writes the characters in hexadecimal. `isCommaTerminated=false` omits the final comma.',
      (call, [text, size]) => stringBytes(printed(text), Number(size), call),
    ),
  ),
]
