// How the Matter SDK's IDL parser spells and reads numbers and text.
import { parseDecimal, parseInteger } from './values/numbers'

const LETTERS = new Map(
  Object.entries({
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    '\\': '\\',
    '"': '"',
    "'": "'",
  }),
)
const WRITTEN = new Map(Object.entries({ '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', '"': '\\"' }))
const ESCAPE =
  /\\([0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|N\{[^}]+\}|[^])/g

/** Whether the parser takes the text as a whole number. */
export const isIdlInteger = (text: string) => /^-?(\d+|0x[\da-fA-F]+)$/.test(text)

/** Any spelling of an integer, as the parser takes it. Hexadecimal keeps its digits. */
export function idlInteger(text: string): string | undefined {
  const value = parseInteger(text)
  if (value === undefined) return undefined
  const digits = /0x(\w+)/i.exec(text)?.[1]
  return digits === undefined || value < 0n ? String(value) : `0x${digits}`
}

/** A decimal such as `1.0` or `1e3` as an integer, if it is exactly one. */
export function wholeDecimal(text: string): string | undefined {
  const value = parseDecimal(text)
  return Number.isSafeInteger(value) && !Object.is(value, -0) ? String(value) : undefined
}

/** The parser reads the bytes between the quotes as Latin-1, so everything beyond ASCII is escaped. */
export function idlString(text: string): string {
  const escaped = text.replace(/["\\]|[^ -~]/gu, (character) => {
    const digits = (character.codePointAt(0) ?? 0).toString(16)
    return (
      WRITTEN.get(character) ??
      (digits.length > 4 ? `\\U${digits.padStart(8, '0')}` : `\\u${digits.padStart(4, '0')}`)
    )
  })
  return `"${escaped}"`
}

/** Escapes are Python's, where an unknown one keeps its backslash. */
export function textOfIdlString(literal: string): string {
  return literal.slice(1, -1).replace(ESCAPE, (whole, escape: string) => {
    if (/^[0-7]/.test(escape)) return String.fromCodePoint(parseInt(escape, 8))
    if (/^[xuU]./.test(escape)) return String.fromCodePoint(parseInt(escape.slice(1), 16))
    return LETTERS.get(escape) ?? whole
  })
}

/** Whether the parser takes the literal: it is on one line, and no escape is cut short. */
export function isIdlString(literal: string): boolean {
  return !/[\r\n]/.test(literal) && [...literal.matchAll(ESCAPE)].every(([it]) => !/^\\[xuUN]$/.test(it))
}
