// Spells values in C, so that what users wrote stays data.
import { hex } from '#shared/values/numbers'

export function comment(text: string): string {
  return `/* ${commentText(text)} */`
}

/** Compilers warn of control characters and of those that turn the direction of text. */
export function plainComment(text: string): string {
  return comment(text.replace(/\p{C}+/gu, ' ').trim())
}

export function commentText(text: string): string {
  return text.replace(/\*(?=\/)|\/(?=\*)/g, '$& ').replace(/[\r\n]+/g, ' ')
}

export function characterLiteral(byte: number): string {
  if (byte < 0x20 || byte > 0x7e) return hex(byte, 2)
  return `'${String.fromCharCode(byte).replace(/['\\]/, '\\$&')}'`
}

/** A Matter identifier: the vendor in the upper half. Codes in the XML often include it already. */
export function extensibleId(manufacturerCode: number | null, code: number): string {
  return hex((((manufacturerCode ?? 0) << 16) | code) >>> 0, 8)
}

/** The body of a multi-line macro. Each line must end in a backslash. */
export function macroList(lines: readonly string[]): string {
  return `{ \\\n${lines.map((line) => `${line}\n`).join('')}}\n`
}

/** A `macroList` with a heading wherever the items' comment changes. */
export function sectionedMacroList<Item extends { readonly comment: string }>(
  items: readonly Item[],
  line: (item: Item, index: number) => string,
  heading: (item: Item, index: number) => string = (item) => `\\\n  ${comment(item.comment)} \\`,
): string {
  return macroList(
    items.flatMap((item, index) =>
      item.comment === items[index - 1]?.comment
        ? [line(item, index)]
        : [heading(item, index), line(item, index)],
    ),
  )
}

export function maskOf(macro: string, flags: readonly string[]): string {
  return flags.map((flag) => `${macro}(${flag.toUpperCase()})`).join(' | ') || '0'
}
