// Noncharacters, which Unicode reserves for a program's internal use.
const SEALED_BREAK = '\uFDD0'
const SEALED_NOTHING = '\uFDD1'

/** Indents partials, leaving out the line breaks inside sealed text. The translator says why. */
export class Indentation {
  #depth = 0

  indent(prefix: string, render: () => string): string {
    this.#depth++
    const text = render()
    this.#depth--
    const indented = text === '' ? '' : prefix + text.replace(/\n(?!$)/g, `\n${prefix}`)
    return this.#depth > 0 ? indented : indented.replaceAll(SEALED_BREAK, '\n').replaceAll(SEALED_NOTHING, '')
  }

  /** Even empty sealed text makes its line non-empty, so that the line is indented. */
  seal(text: string): string {
    if (this.#depth === 0) return text
    return text === '' ? SEALED_NOTHING : text.replaceAll('\n', SEALED_BREAK)
  }
}
