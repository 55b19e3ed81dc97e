// The difference between two configurations, in parts that can be taken one by one.
import { isSameJson } from '../util/json-diff'
import { inserted, type Order } from '../configuration/new-entries'
import { keyed } from '../merge/three-way'

export interface Wording {
  readonly text: string
  readonly isBreaking: boolean
  /** The device is the same with it and without it. */
  readonly isMinor?: boolean
}

export interface Part extends Wording {
  /** The endpoint and the cluster, as far as they apply. */
  readonly place: readonly string[]
  /** The element, option or package in that place, and the keys of its entry that change. */
  readonly name: string | undefined
  readonly keys: readonly string[]
}

type Describe<T> = (was: T, is: T) => Wording | undefined

/** One walk through both. It meets the same parts in the same order, whichever of them are taken. */
export class Blend {
  readonly #takes: (part: Part) => boolean
  readonly #place: readonly string[]

  constructor(takes: (part: Part) => boolean, place: readonly string[] = []) {
    this.#takes = takes
    this.#place = place
  }

  within(name: string): Blend {
    return new Blend(this.#takes, [...this.#place, name])
  }

  /** One part, unless the two are the same. */
  either<T>(name: string | undefined, was: T, is: T, word: () => Wording, keys: readonly string[] = []): T {
    if (isSameJson(was, is)) return was
    return this.#takes({ ...word(), place: this.#place, name, keys }) ? is : was
  }

  /** A part for each group of keys that differs, and one for each other key but those that the caller blends. */
  record<T extends object>(
    name: string | undefined,
    [was, is]: readonly [T, T],
    describe: Describe<T>,
    {
      groups = [],
      except = [],
    }: { groups?: readonly (readonly string[])[]; except?: readonly string[] } = {},
  ): T {
    const differs = (key: string) => !isSameJson(valueAt(was, key), valueAt(is, key))
    const grouped = [...groups.flat(), ...except]
    const all = Object.keys({ ...was, ...is })
    let result = was
    for (const group of [...groups, ...all.filter((key) => !grouped.includes(key)).map((key) => [key])]) {
      const keys = group.filter(differs)
      const values = Object.fromEntries(keys.map((key) => [key, valueAt(is, key)]))
      const changed = { ...was, ...values }
      const word = () => describe(was, changed) ?? minor(name, keys, was, changed)
      if (keys.length > 0 && this.either(name, was, changed, word, keys) === changed)
        result = { ...result, ...values }
    }
    return result
  }
}

const valueAt = (record: unknown, key: string): unknown =>
  Object.hasOwn(record as object, key) ? (record as Record<string, unknown>)[key] : undefined

function minor(name: string | undefined, keys: readonly string[], was: object, is: object): Wording {
  const shown = (value: unknown) => (value === undefined ? 'unset' : JSON.stringify(value))
  const values = keys.map((key) => `${key} ${shown(valueAt(was, key))} → ${shown(valueAt(is, key))}`)
  return { text: [name ?? [], values.join(', ')].flat().join(' '), isBreaking: false, isMinor: true }
}

/** `blendItem` is given each item that differs, with undefined on the side that lacks it. */
export function blendList<Item>(
  [before, after]: readonly [readonly Item[], readonly Item[]],
  keyOf: (item: Item) => string,
  order: Order<Item>,
  blendItem: (was: Item | undefined, is: Item | undefined, either: Item) => Item | undefined,
): readonly Item[] {
  if (isSameJson(before, after)) return before
  const [earlier, later] = [keyed(before, keyOf), keyed(after, keyOf)]
  let result = [...earlier].flatMap(([key, was]) => {
    const is = later.get(key)
    return isSameJson(was, is) ? [was] : (blendItem(was, is, was) ?? [])
  })
  for (const [key, is] of later) {
    const added = earlier.has(key) ? undefined : blendItem(undefined, is, is)
    if (added !== undefined) result = inserted(result, added, order)
  }
  return result
}
