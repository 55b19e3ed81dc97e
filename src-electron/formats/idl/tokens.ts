import { idlInteger, idlString, isIdlInteger, isIdlString, textOfIdlString } from '#shared/idl-literals'
import { listOf } from '#shared/util/words'
import { parseInteger, parseSmallInteger } from '#shared/values/numbers'
import type { Departure } from './tree'

const SPACE = /[ \t\f\r\n]*/y
const TOKEN = /\w+|[^]/y
const NAME = /^[A-Za-z_]/
const LINE_COMMENT = /\/\/[^\r\n]*/y

export class SyntaxFault extends Error {
  readonly offset: number

  constructor(offset: number, problem: string) {
    super(problem)
    this.offset = offset
  }
}

/** Reads IDL one token ahead. Keywords may be in any case, and may also serve as names. */
export class Tokens {
  /** The next token. Empty at the end. */
  text = ''
  start = 0
  /** Where the last token that was taken ends. */
  end = 0
  readonly #source: string
  readonly #departures: Departure[]

  constructor(source: string, departures: Departure[] = []) {
    this.#departures = departures
    this.#source = source
    this.take()
  }

  take(): string {
    const [taken, source] = [this.text, this.#source]
    let at = (this.end = this.start + taken.length)
    for (;;) {
      SPACE.lastIndex = at
      SPACE.test(source)
      at = SPACE.lastIndex
      const skipped = this.#endOfIgnored(at)
      if (skipped === undefined) break
      at = skipped
    }
    this.start = TOKEN.lastIndex = at
    this.text = source[at] === '"' ? this.#quoted(at) : (TOKEN.exec(source)?.[0] ?? '')
    return taken
  }

  /** Where the comment or the unusual space that starts here ends. */
  #endOfIgnored(start: number): number | undefined {
    const source = this.#source
    const first = source.charAt(start)
    if (first !== '/') {
      if (first.trim() === first) return undefined
      this.depart(`the space ${idlString(first)}`, { start, end: start + 1, repair: ' ' })
      return start + 1
    }
    LINE_COMMENT.lastIndex = start
    if (LINE_COMMENT.test(source)) return LINE_COMMENT.lastIndex
    if (source[start + 1] !== '*') return undefined
    const closed = source.indexOf('*/', start + 2)
    if (closed === -1) throw new SyntaxFault(start, 'this comment is never closed')
    return closed + 2
  }

  #quoted(start: number): string {
    const source = this.#source
    for (let at = start + 1; at < source.length && source[at] !== '\n'; at += source[at] === '\\' ? 2 : 1)
      if (source[at] === '"') return source.slice(start, at + 1)
    throw new SyntaxFault(start, 'this text is never closed')
  }

  get word(): string {
    return this.text.toLowerCase()
  }

  fail(expected: string): never {
    const found = this.text === '' ? 'the file ends too soon' : `found "${this.text.slice(0, 40)}"`
    throw new SyntaxFault(this.start, `expected ${expected}, but ${found}`)
  }

  /** Notes something that the SDK's parser refuses: the next token, unless `more` has another extent. */
  depart(problem: string, more?: Partial<Departure>): void {
    this.#departures.push({ problem, start: this.start, end: this.start + this.text.length, ...more })
  }

  /** Whether the source goes on with a match of this sticky pattern. */
  comesTo(pattern: RegExp): boolean {
    pattern.lastIndex = this.start
    return pattern.test(this.#source)
  }

  /** The SDK's parser takes a few keywords in small letters only. */
  wantSmall(...words: string[]): void {
    const { text, word } = this
    if (text !== word && words.includes(word)) this.depart(`the spelling ${text}`, { repair: word })
  }

  accept(word: string): boolean {
    const isIt = this.text === word || this.word === word
    if (isIt) this.take()
    return isIt
  }

  expect(...words: string[]): void {
    for (const word of words) if (!this.accept(word)) this.fail(`"${word}"`)
  }

  oneOf(words: readonly string[]): string {
    return words.includes(this.word) ? this.take().toLowerCase() : this.fail(listOf(words, 'or'))
  }

  /** Takes these words for as long as they come. `small` are those for `wantSmall`. */
  anyOf(words: readonly string[], ...small: string[]): string[] {
    const found: string[] = []
    while (words.includes(this.word)) {
      this.wantSmall(...small)
      found.push(this.take().toLowerCase())
    }
    return found
  }

  name(): string {
    if (NAME.test(this.text)) return this.take()
    // An SDK's templates write such names for Zigbee's types.
    if (!/^\d/.test(this.text) || parseInteger(this.text) !== undefined) this.fail('a name')
    this.depart(`the name ${this.text}, which starts with a digit`)
    return this.take()
  }

  bigNumber(): bigint {
    const value = parseInteger(this.text) ?? this.fail('a whole number')
    this.#takeNumber()
    return value
  }

  number(): number {
    const value = parseSmallInteger(this.text)
    if (value === undefined || value > 0xffffffff) this.fail('a whole number of at most 32 bits')
    this.#takeNumber()
    return value
  }

  #takeNumber(): void {
    if (!isIdlInteger(this.text)) this.depart(`the spelling ${this.text}`, { repair: idlInteger(this.text) })
    this.take()
  }

  string(): string {
    if (!this.text.startsWith('"')) this.fail('text in quotes')
    const text = textOfIdlString(this.text)
    if (!isIdlString(this.text))
      this.depart('text with a line break or an unfinished escape', { repair: idlString(text) })
    this.take()
    return text
  }

  /** Calls `member` until the braces close. */
  block(member: () => unknown): void {
    this.expect('{')
    while (!this.accept('}')) member()
  }
}
