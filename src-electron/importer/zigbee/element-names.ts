// The source abbreviates the specification's names, and runs the words of some together.

import { CORRECT_NAMES, CORRECT_WORDS } from './corrections'

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1)
}

function wordsOf(name: string): string[] {
  return name.split(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-z])(?=\d)/)
}

export class ElementNames {
  readonly #vocabulary: ReadonlySet<string>

  /** Names that are in camel case teach the words of those that are not. */
  constructor(names: readonly string[]) {
    const words = names.map(wordsOf).flatMap((it) => (it.length > 1 ? it : []))
    this.#vocabulary = new Set([...words.map((word) => word.toLowerCase()), ...CORRECT_WORDS.keys()])
  }

  ofElement(cluster: string, name: string): string {
    const [, stem = name, response = ''] = /^(.*?)(Rsp)?$/.exec(name) ?? []
    const renamed = CORRECT_NAMES[cluster]?.[stem]
    return this.spelledOut(renamed === undefined ? name : renamed + response)
  }

  spelledOut(name: string): string {
    // The specification shortens this word in most names, but not in these.
    const whole = name.replace(/^temp(?=[A-Z])|(?<=local|outdoor|Coll)Temp(?![a-z])/, 'Temperature')
    const words = wordsOf(whole).flatMap((word) => this.#split(word) ?? word)
    return words.map((word) => CORRECT_WORDS.get(word.toLowerCase()) ?? capitalized(word)).join('')
  }

  /** Into known words, the longest first: `transtime` is `trans` and `time`. */
  #split(text: string): string[] | undefined {
    if (this.#vocabulary.has(text.toLowerCase())) return [text]
    for (let end = text.length - 2; end >= 2; end--) {
      const rest = this.#vocabulary.has(text.slice(0, end)) && this.#split(text.slice(end))
      if (rest) return [text.slice(0, end), ...rest]
    }
    return undefined
  }
}

export function defineOf(name: string): string {
  return name
    .split(/[^A-Za-z\d]+/)
    .flatMap(wordsOf)
    .filter(Boolean)
    .join('_')
    .toUpperCase()
}
