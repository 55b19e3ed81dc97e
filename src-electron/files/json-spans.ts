// Where the values of a valid JSON text stand. Only the containers that are asked about are taken apart, which is
// many times faster than a syntax tree of the whole file.
import type { JsonPath } from '#shared/configuration/configuration'

export interface Member {
  /** In an array, the index. */
  readonly key: string | number
  /** Where its key starts; in an array, where its value does. */
  readonly start: number
  readonly value: Span
}

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`
const FILLER = /[\s,:]*/y
const SCALAR = new RegExp(String.raw`${STRING}|[^\s,\]}]+`, 'y')
// The bound keeps the expression's own stack small, however long a flat list is.
const NO_BRACKETS = new RegExp(String.raw`(?:[^"[\]{}]+|${STRING}){0,999}`, 'y')

export class Span {
  readonly start: number
  readonly end: number
  readonly #text: string
  #members: Member[] | undefined

  /** The value that starts at or after `from`. */
  constructor(text: string, from = 0) {
    this.#text = text
    this.start = past(FILLER, text, from)
    this.end = this.kind === 'scalar' ? past(SCALAR, text, this.start) : endOfContainer(text, this.start)
  }

  get kind(): 'object' | 'array' | 'scalar' {
    const first = this.#text[this.start]
    return first === '{' ? 'object' : first === '[' ? 'array' : 'scalar'
  }

  get text(): string {
    return this.#text.slice(this.start, this.end)
  }

  get members(): readonly Member[] {
    if (this.#members || this.kind === 'scalar') return this.#members ?? []
    const members: Member[] = []
    for (let at = past(FILLER, this.#text, this.start + 1); at < this.end - 1;) {
      const first = new Span(this.#text, at)
      const isKeyed = this.kind === 'object'
      const value = isKeyed ? new Span(this.#text, first.end) : first
      members.push({ key: isKeyed ? String(JSON.parse(first.text)) : members.length, start: at, value })
      at = past(FILLER, this.#text, value.end)
    }
    return (this.#members = members)
  }

  /** Where the member at this path starts, or the nearest one around it that exists. */
  offsetOf(path: JsonPath): number {
    let found: Omit<Member, 'key'> = { start: this.start, value: this }
    for (const key of path) {
      const { members } = found.value
      // Of two equal keys, the last is the one that counts.
      const member = typeof key === 'number' ? members[key] : members.findLast((it) => it.key === key)
      if (member?.key !== key) break
      found = member
    }
    return found.start
  }
}

function past(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  return pattern.test(text) ? pattern.lastIndex : text.length
}

function endOfContainer(text: string, start: number): number {
  let [at, depth] = [start + 1, 1]
  while (depth > 0 && at < text.length) {
    at = past(NO_BRACKETS, text, at)
    const step = BRACKETS.get(text.charAt(at))
    if (step === undefined) continue
    depth += step
    at++
  }
  return at
}

const BRACKETS = new Map(Object.entries({ '{': 1, '[': 1, '}': -1, ']': -1 }))
