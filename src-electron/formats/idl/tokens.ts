import { listOf } from '../../../src-shared/util/words'
import { parseInteger, parseSmallInteger } from '../../../src-shared/values/numbers'

const SPACE = /\s*/y
const TOKEN = /[A-Za-z_]\w*|0[xX][\da-fA-F]+|\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|[^]/y
const NAME = /^[A-Za-z_]/
const LINE_COMMENT = /\/\/[^\r\n]*/y
const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t' }))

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

  constructor(source: string) {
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
      if (!source.startsWith('/*', at)) {
        LINE_COMMENT.lastIndex = at
        if (!LINE_COMMENT.test(source)) break
        at = LINE_COMMENT.lastIndex
        continue
      }
      const closed = source.indexOf('*/', at + 2)
      if (closed === -1) throw new SyntaxFault(at, 'this comment is never closed')
      at = closed + 2
    }
    this.start = TOKEN.lastIndex = at
    this.text = source[at] === '"' ? this.#quoted(at) : (TOKEN.exec(source)?.[0] ?? '')
    return taken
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

  /** Takes these words for as long as they come. */
  anyOf(words: readonly string[]): string[] {
    const found: string[] = []
    while (words.includes(this.word)) found.push(this.take().toLowerCase())
    return found
  }

  name(): string {
    return NAME.test(this.text) ? this.take() : this.fail('a name')
  }

  bigNumber(): bigint {
    const value = parseInteger(this.text) ?? this.fail('a whole number')
    this.take()
    return value
  }

  number(): number {
    const value = parseSmallInteger(this.text)
    if (value === undefined || value > 0xffffffff) this.fail('a whole number of at most 32 bits')
    this.take()
    return value
  }

  string(): string {
    if (!this.text.startsWith('"')) this.fail('text in quotes')
    return this.take()
      .slice(1, -1)
      .replace(/\\(.)/g, (_, letter: string) => ESCAPES.get(letter) ?? letter)
  }

  /** Calls `member` until the braces close. */
  block(member: () => unknown): void {
    this.expect('{')
    while (!this.accept('}')) member()
  }
}
