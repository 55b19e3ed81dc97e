// Noncharacters, which Unicode reserves for a program's internal use.
const UNINDENTED_BREAK = '\uFDD0'
const EMPTY_MARK = '\uFDD1'

/** Indents partials, except for text that went through `withoutIndent`. `translate.ts` says why ZAP needs that. */
export class Indentation {
  #depth = 0

  indent(prefix: string, render: () => string): string {
    this.#depth++
    const text = render()
    this.#depth--
    const indented = text === '' ? '' : prefix + text.replace(/\n(?!$)/g, `\n${prefix}`)
    return this.#depth > 0 ? indented : indented.replaceAll(UNINDENTED_BREAK, '\n').replaceAll(EMPTY_MARK, '')
  }

  /** Even where the text is empty it makes its line non-empty, so that the line is indented. */
  withoutIndent(text: string): string {
    if (this.#depth === 0) return text
    return text === '' ? EMPTY_MARK : text.replaceAll('\n', UNINDENTED_BREAK)
  }
}
