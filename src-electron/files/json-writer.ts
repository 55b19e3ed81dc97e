// Writes JSON in the style of an existing text, and changes only the parts whose values changed.
import { isRecord } from '#shared/util/collections'
import { alignItems, isSameJson, keysOf } from '#shared/util/json-diff'
import { Span, type Member } from './json-spans'
import { lineEndOf, marginAt } from './line-ends'

interface Style {
  /** Empty for a text that is all on one line. */
  readonly unit: string
  readonly lineEnd: string
  readonly ending: string
}

/** A member of an object or an array, with its place in the old text if it had one. */
interface Part {
  readonly text: string
  readonly origin?: number
}

function styleOf(text: string): Style {
  return {
    unit: /[\r\n]([ \t]+)\S/.exec(text)?.[1] ?? '',
    lineEnd: lineEndOf(text),
    ending: text.slice(text.trimEnd().length),
  }
}

function stringify(value: unknown, { unit, lineEnd }: Style, margin: string): string {
  return JSON.stringify(value, null, unit).replaceAll('\n', lineEnd + margin)
}

/** A whole new text, with the indentation and line ends of `model`. */
export function jsonLike(model: string, value: unknown): string {
  const style = styleOf(model)
  return stringify(value, style, '') + style.ending
}

/** `before` is the text's value, in which spellings may have been normalised and missing keys filled in. */
export function updatedJson(text: string, before: unknown, after: unknown): string {
  if (isSameJson(before, after)) return text
  const root = new Span(text)
  return text.slice(0, root.start) + new Rewriter(text).value(root, before, after) + text.slice(root.end)
}

class Rewriter {
  readonly #text: string
  readonly #style: Style

  constructor(text: string) {
    this.#text = text
    this.#style = styleOf(text)
  }

  value(span: Span, before: unknown, after: unknown): string {
    if (isSameJson(before, after)) return span.text
    const { members } = span
    if (members.length > 0 && span.kind === 'array' && Array.isArray(before) && Array.isArray(after)) {
      return this.#joined(span, this.#items(members, before, after))
    }
    if (members.length > 0 && span.kind === 'object' && isRecord(before) && isRecord(after)) {
      return this.#joined(span, this.#properties(members, before, after))
    }
    return stringify(after, this.#style, this.#marginAt(span.start))
  }

  #items(members: readonly Member[], before: readonly unknown[], after: readonly unknown[]): Part[] {
    return alignItems(before, after).map((origin, index) => {
      const member = origin === undefined ? undefined : members[origin]
      if (member && origin !== undefined)
        return { origin, text: this.value(member.value, before[origin], after[index]) }
      return { text: this.#newValue(members, after[index]) }
    })
  }

  /** Keys keep the text's order. A new one follows the key that it follows in `after`. */
  #properties(
    members: readonly Member[],
    before: Record<string, unknown>,
    after: Record<string, unknown>,
  ): Part[] {
    const [had, has] = [keysOf(before), keysOf(after)]
    const parts = members.flatMap((member, origin): (Part & { key: string })[] => {
      const [key, value] = [String(member.key), member.value]
      if (had.includes(key) && !has.includes(key)) return []
      const lead = this.#text.slice(member.start, value.start)
      return [{ key, origin, text: lead + this.value(value, before[key], after[key]) }]
    })
    has.forEach((key, index) => {
      if (parts.some((part) => part.key === key) || isSameJson(before[key], after[key])) return
      const earlier = has.slice(0, index)
      const text = `${JSON.stringify(key)}:${this.#style.unit && ' '}${this.#newValue(members, after[key])}`
      parts.splice(parts.findLastIndex((part) => earlier.includes(part.key)) + 1, 0, { key, text })
    })
    return parts
  }

  #newValue(siblings: readonly Member[], value: unknown): string {
    return stringify(value, this.#style, this.#marginAt(siblings[0]?.start ?? 0))
  }

  /** Members that were neighbours keep what stood between them. */
  #joined(span: Span, parts: readonly Part[]): string {
    const { members } = span
    const between = (index: number) => this.#text.slice(members[index - 1]?.value.end, members[index]?.start)
    const opening = this.#text.slice(span.start, members[0]?.start)
    const closing = this.#text.slice(members.at(-1)?.value.end, span.end)
    if (parts.length === 0) return opening.charAt(0) + closing.slice(-1)
    const separator = members.length > 1 ? between(1) : `,${opening.slice(1)}`
    const texts = parts.map(({ text, origin }, index) => {
      if (index === 0) return text
      const wereNeighbours = origin !== undefined && parts[index - 1]?.origin === origin - 1
      return (wereNeighbours ? between(origin) : separator) + text
    })
    return opening + texts.join('') + closing
  }

  #marginAt(offset: number): string {
    return marginAt(this.#text, offset, this.#style.lineEnd)
  }
}
