// Writes JSON in the style of an existing text, and changes only the parts whose values changed.
import type { Node } from 'jsonc-parser'
import { isRecord } from '../../src-shared/util/collections'
import { alignItems, isSameJson, keysOf } from '../../src-shared/util/json-diff'
import { libraries } from '../libraries'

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
    unit: /\n([ \t]+)\S/.exec(text)?.[1] ?? '',
    lineEnd: text.includes('\r\n') ? '\r\n' : '\n',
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
  const root = isSameJson(before, after) ? undefined : libraries.jsonc().parseTree(text)
  if (!root) return text
  const writer = new Rewriter(text)
  return text.slice(0, root.offset) + writer.value(root, before, after) + text.slice(endOf(root))
}

const endOf = (node: Node) => node.offset + node.length

class Rewriter {
  readonly #text: string
  readonly #style: Style

  constructor(text: string) {
    this.#text = text
    this.#style = styleOf(text)
  }

  value(node: Node, before: unknown, after: unknown): string {
    if (isSameJson(before, after)) return this.#text.slice(node.offset, endOf(node))
    const members = node.children ?? []
    if (members.length > 0 && node.type === 'array' && Array.isArray(before) && Array.isArray(after)) {
      return this.#joined(node, this.#items(members, before, after))
    }
    if (members.length > 0 && node.type === 'object' && isRecord(before) && isRecord(after)) {
      return this.#joined(node, this.#properties(members, before, after))
    }
    return stringify(after, this.#style, this.#marginAt(node.offset))
  }

  #items(members: readonly Node[], before: readonly unknown[], after: readonly unknown[]): Part[] {
    return alignItems(before, after).map((origin, index) => {
      const member = origin === undefined ? undefined : members[origin]
      if (member && origin !== undefined)
        return { origin, text: this.value(member, before[origin], after[index]) }
      return { text: this.#newValue(members, after[index]) }
    })
  }

  /** Keys keep the text's order. A new one follows the key that it follows in `after`. */
  #properties(
    members: readonly Node[],
    before: Record<string, unknown>,
    after: Record<string, unknown>,
  ): Part[] {
    const [had, has] = [keysOf(before), keysOf(after)]
    const parts = members.flatMap((member, origin): (Part & { key: string })[] => {
      const [name, value] = member.children as [Node, Node]
      const key = String(name.value)
      if (had.includes(key) && !has.includes(key)) return []
      const lead = this.#text.slice(member.offset, value.offset)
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

  #newValue(siblings: readonly Node[], value: unknown): string {
    return stringify(value, this.#style, this.#marginAt(siblings[0]?.offset ?? 0))
  }

  /** Members that were neighbours keep what stood between them. */
  #joined(node: Node, parts: readonly Part[]): string {
    const members = node.children ?? []
    const between = (index: number) =>
      this.#text.slice(endOf(members[index - 1] ?? node), members[index]?.offset)
    const opening = this.#text.slice(node.offset, members[0]?.offset)
    const closing = this.#text.slice(endOf(members.at(-1) ?? node), endOf(node))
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
    const lineStart = this.#text.lastIndexOf('\n', offset) + 1
    return /^[ \t]*/.exec(this.#text.slice(lineStart, offset))?.[0] ?? ''
  }
}
