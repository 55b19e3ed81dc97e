// Between the bytes of a file and its text. Nothing is guessed that the bytes do not show.
import { libraries } from '../libraries'

export interface Encoding {
  readonly encoding: string
  readonly hasByteOrderMark: boolean
}

const UNICODE = ['utf-8', 'utf-16le', 'utf-16be']
// The first also starts like UTF-16.
const MARKS = Object.entries({
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
})

export function encodingOf(bytes: Buffer): Encoding {
  const [marked] = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte)) ?? []
  const encoding = marked ?? unmarkedUtf16(bytes) ?? declaredInXml(bytes) ?? 'utf-8'
  return { encoding, hasByteOrderMark: marked !== undefined }
}

/** Every format that is read starts with ASCII, which UTF-16 pairs with zeros. */
function unmarkedUtf16([a, b, c, d]: Buffer): string | undefined {
  if (a && b === 0 && c && d === 0) return 'utf-16le'
  return a === 0 && b && c === 0 && d ? 'utf-16be' : undefined
}

function declaredInXml(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 100)
  const name = /^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(start)?.[1]?.toLowerCase()
  // A declaration that can be read as single bytes is not in a wide encoding, whatever it says.
  return name && /^utf-?(8|16|32)/.test(name) ? undefined : name
}

export const isKnownEncoding = (encoding: string) =>
  UNICODE.includes(encoding) || libraries.iconv().encodingExists(encoding)

/** Without the byte-order mark. Bytes that are not valid become U+FFFD. */
export function decodeLoosely(bytes: Buffer, encoding: string): string {
  return UNICODE.includes(encoding)
    ? new TextDecoder(encoding).decode(bytes)
    : libraries.iconv().decode(bytes, encoding)
}

/** Undefined if some bytes are not valid. */
export function decode(bytes: Buffer, form: Encoding): string | undefined {
  const text = decodeLoosely(bytes, form.encoding)
  return !text.includes('\uFFFD') || encode(text, form).equals(bytes) ? text : undefined
}

export function encode(text: string, { encoding, hasByteOrderMark }: Encoding): Buffer {
  const marked = hasByteOrderMark ? `\uFEFF${text}` : text
  if (encoding === 'utf-8') return Buffer.from(marked)
  if (encoding === 'utf-16le') return Buffer.from(marked, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16()
  const iconv = libraries.iconv()
  // Only XML declares an encoding that lacks some characters, and it can spell those by number.
  const spelled = marked.replace(/[^\p{ASCII}\uFEFF]/gu, (character) =>
    character !== '\uFFFD' && iconv.decode(iconv.encode(character, encoding), encoding) === character
      ? character
      : `&#${character.codePointAt(0)};`,
  )
  return iconv.encode(spelled, encoding)
}
