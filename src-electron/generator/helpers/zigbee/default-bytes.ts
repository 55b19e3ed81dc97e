// Long defaults, as the Zigbee SDK's templates ask for them. The spacing is ZAP's.
import {
  bigEndianBytes,
  floatBits,
  hex,
  parseDecimal,
  parseInteger,
  utf8Bytes,
} from '../../../../src-shared/values/numbers'
import { characterLiteral } from '../../c-text'
import type { Call, Scope } from '../../engine/call'
import { Misuse } from '../../engine/failure'
import { printed } from '../arguments'
import { deferred, value } from '../define'

/** A short string holds 254 bytes after its length. */
const LONGEST_SHORT = 255

const ended = (text: string, { isCommaTerminated = true }: Scope) =>
  isCommaTerminated ? text : text.trim().slice(0, -1)

function stringBytes(text: string, size: number, { hash, scope }: Call): string {
  const isLong = Boolean(scope.isLongString ?? size > LONGEST_SHORT)
  const bytes = utf8Bytes(text)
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

function numberBytes(text: string, size: number, hash: Scope): string | undefined {
  const decimal = parseDecimal(text)
  const bits =
    text.trim() === ''
      ? 0n
      : (parseInteger(text) ?? (decimal === undefined ? undefined : floatBits(decimal, size)))
  if (bits === undefined) return undefined
  const bytes = bigEndianBytes(bits, size).map((byte) => `${hex(byte, 2)},`)
  // Keys are sequences of bytes, which no target turns round.
  return ended((hash.endian === 'big' || size > 8 ? bytes : bytes.reverse()).join(' '), hash)
}

export const defaultByteHelpers = [
  deferred(
    value(
      'as_generated_default_macro',
      'A `value` as `size` bytes for an `endian`, if that is more than two. It takes `isCommaTerminated`.',
      (call, [given, size]) =>
        Number(size) > 2
          ? (numberBytes(printed(given), Number(size), call.hash) ??
            stringBytes(printed(given), Number(size), call))
          : '',
    ),
  ),
  deferred(
    value(
      'format_zcl_string_as_characters_for_generated_defaults',
      'A `text` with its length, padded to `size` bytes. It takes `isOctet` and `isCommaTerminated`.',
      (call, [text, size]) => stringBytes(printed(text), Number(size), call),
    ),
  ),
]
