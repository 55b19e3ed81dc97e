// Changes well-formed XML in place. It is told how a part looked and how it should look, and touches only what differs,
// so comments, layout and unknown markup stay.
import { isDefined, sortBy } from '#shared/util/collections'
import { isSameJson } from '#shared/util/json-diff'
import { parseSmallInteger } from '#shared/values/numbers'
import { lineEndOf, marginAt } from './line-ends'
import { spansOf, type XmlSpan } from './xml-spans'
import { escapedXml, node, xmlText, type XmlNode } from './xml-writer'

const PAIR = /\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g

const childrenOf = ({ content }: XmlNode) =>
  typeof content === 'string' ? [] : content.filter(({ isFiller }) => !isFiller)
const valueOf = ({ attributes }: XmlNode, key: string) =>
  attributes[key] === undefined || attributes[key] === false ? undefined : String(attributes[key])

class Editor {
  readonly #text: string
  readonly #spans: readonly XmlSpan[]
  readonly #lineEnd: string
  readonly #edits: { start: number; end: number; text: string }[] = []

  constructor(text: string, spans: readonly XmlSpan[]) {
    this.#text = text
    this.#spans = spans
    this.#lineEnd = lineEndOf(text)
  }

  get result(): string {
    let at = 0
    const parts = sortBy(
      this.#edits,
      ({ start }) => start,
      ({ end }) => end,
    ).map(({ start, end, text }) => this.#text.slice(at, [start, (at = end)][0]) + text)
    return parts.join('') + this.#text.slice(at)
  }

  element(span: XmlSpan, before: XmlNode, after: XmlNode): void {
    const inside = this.#text.slice(span.opened, span.children[0]?.start ?? span.closing)
    const [oldName, newName] = [valueOf(before, 'name'), valueOf(after, 'name')]
    // Older XML has an attribute's name as its text.
    const nameAt =
      oldName !== newName && inside.trim() === escapedXml(oldName ?? '\0')
        ? span.opened + inside.indexOf(inside.trim())
        : undefined
    if (nameAt !== undefined) this.#replace(nameAt, nameAt + inside.trim().length, escapedXml(newName ?? ''))
    let tag = this.#tagWith(span, before, after, nameAt === undefined ? [] : ['name'])

    const isEmpty = span.closing === span.end
    const added =
      typeof after.content === 'string'
        ? after.content === before.content
          ? ''
          : escapedXml(after.content)
        : this.#children(span, childrenOf(before), childrenOf(after))
    if (isEmpty && added)
      tag = `${tag.replace(/\s*\/>$/, '>')}${added}${typeof after.content === 'string' ? '' : this.#lineEnd + this.#marginOf(span)}</${span.name}>`
    else if (added)
      this.#replace(span.opened, typeof after.content === 'string' ? span.closing : span.opened, added)
    this.#replace(span.start, span.opened, tag)
  }

  #tagWith(span: XmlSpan, before: XmlNode, after: XmlNode, passed: readonly string[]): string {
    const keys = Object.keys({ ...before.attributes, ...after.attributes })
    const changed = new Set(
      keys.filter((key) => valueOf(before, key) !== valueOf(after, key) && !passed.includes(key)),
    )
    // A code and its vendor are read as one, and so are the spellings of a list.
    for (const [key, partner] of [
      ['code', 'manufacturerCode'],
      ['entryType', 'array'],
    ] as const)
      if (changed.has(key)) changed.add(partner)
    const tag = this.#text
      .slice(span.start, span.opened)
      .replace(PAIR, (pair, key: string, quoted: string) => {
        const value = valueOf(after, key)
        return !changed.delete(key)
          ? pair
          : value === undefined
            ? ''
            : `${pair.slice(0, -quoted.length)}"${escapedXml(value)}"`
      })
    const more = [...changed].map((key) =>
      valueOf(after, key) === undefined ? '' : ` ${key}="${escapedXml(valueOf(after, key) ?? '')}"`,
    )
    return tag.replace(/\s*\/?>$/, (end) => more.join('') + end)
  }

  /** Gives what has to go at the start of the parent. */
  #children(parent: XmlSpan, before: readonly XmlNode[], after: readonly XmlNode[]): string {
    const found = new Map(before.map((it) => [it, this.#spanOf(parent, it)]))
    const margin = parent.children[0] ? this.#marginOf(parent.children[0]) : `${this.#marginOf(parent)}  `
    let [first, previous]: [string, XmlSpan | undefined] = ['', undefined]
    for (const wanted of after) {
      const earlier = [...found.keys()].find(
        ({ name, origin }) => name === wanted.name && origin === wanted.origin,
      )
      const span = earlier && found.get(earlier)
      if (earlier) found.delete(earlier)
      if (span) this.element((previous = span), earlier, wanted)
      else if (!isSameJson(earlier, wanted)) {
        const text = `\n${xmlText(wanted, margin).trimEnd()}`.replaceAll('\n', this.#lineEnd)
        const anchor =
          parent.children.findLast(({ name }) => name === wanted.name) ?? previous ?? parent.children.at(-1)
        if (anchor) this.#replace(this.#endOfLine(anchor), this.#endOfLine(anchor), text)
        else first += text
      }
    }
    for (const span of [...found.values()].filter(isDefined)) {
      const lead = /(\r\n?|\n)[ \t]*$/.exec(this.#text.slice(parent.opened, span.start))?.[0] ?? ''
      this.#replace(span.start - lead.length, span.end, '')
    }
    return first
  }

  #spanOf(parent: XmlSpan, wanted: XmlNode): XmlSpan | undefined {
    if (wanted.origin !== undefined) return this.#spans[wanted.origin]
    const code = parseSmallInteger(valueOf(wanted, 'code') ?? '')
    const codeOf = ({ start, opened }: XmlSpan) =>
      parseSmallInteger(/\scode\s*=\s*["']([^"']*)/.exec(this.#text.slice(start, opened))?.[1] ?? '')
    return parent.children.find(
      (it) => it.name === wanted.name && (code === undefined || codeOf(it) === code),
    )
  }

  /** A comment on an element's line belongs to it. */
  #endOfLine({ end }: XmlSpan): number {
    return end + (/^[ \t]*<!--.*?-->/.exec(this.#text.slice(end, end + 1000))?.[0].length ?? 0)
  }

  #marginOf({ start }: XmlSpan): string {
    return marginAt(this.#text, start, this.#lineEnd)
  }

  #replace(start: number, end: number, text: string): void {
    this.#edits.push({ start, end, text })
  }
}

/** `before` and `after` are children of the root. */
export function editedXml(text: string, before: readonly XmlNode[], after: readonly XmlNode[]): string {
  const spans = spansOf(text)
  const editor = new Editor(text, spans)
  if (spans[0]) editor.element(spans[0], node('', {}, before), node('', {}, after))
  return editor.result
}
