// The parts of a three-way merge that every format shares.
import { inserted, type Order } from '../configuration/new-entries'
import { isSameJson } from '../util/json-diff'

export type Party = 'ours' | 'theirs'
/** The common ancestor's, ours and theirs. Undefined where one has nothing. */
export type Versions<T> = readonly [T | undefined, T | undefined, T | undefined]

export interface Conflict {
  /** Endpoint, cluster and element, as far as they apply. */
  readonly place: readonly string[]
  readonly ours: string
  readonly theirs: string
  /** What would be wrong with both, where each alone is fine. */
  readonly fault?: string
}

export const pick = <T, Part>([base, ours, theirs]: Versions<T>, part: (of: T) => Part): Versions<Part> =>
  [base, ours, theirs].map((it) => (it === undefined ? undefined : part(it))) as unknown as Versions<Part>

export interface ListRules<Item> {
  readonly keyOf: (item: Item) => string
  readonly nameOf: (item: Item) => string
  /** For an item that both have changed, and neither has removed. */
  readonly combine: (place: readonly string[], versions: Versions<Item>) => Item | undefined
  /** Where new items go. Without it they follow what they follow in their own list. */
  readonly order?: Order<Item>
}

/** One merge, in which every conflict goes to the same party. */
export class Merge {
  readonly conflicts: Conflict[] = []
  readonly winner: Party

  constructor(winner: Party) {
    this.winner = winner
  }

  winnerOf<T>([ours, theirs]: readonly [T, T]): T {
    return this.winner === 'ours' ? ours : theirs
  }

  /** Records a conflict that the caller settles. */
  refuse(place: readonly string[], ours: string, theirs: string, fault?: string): void {
    this.conflicts.push({ place, ours, theirs, ...(fault !== undefined && { fault }) })
  }

  conflict<T>(
    place: readonly string[],
    [base, ours, theirs]: Versions<T>,
    show?: (value: T) => string,
  ): T | undefined {
    const tell = (value: T | undefined) => {
      if (value === undefined) return 'removes it'
      if (show === undefined && typeof value === 'object' && value !== null)
        return base === undefined ? 'adds it' : 'changes it'
      return `has ${show?.(value) ?? JSON.stringify(value)}`
    }
    this.refuse(place, tell(ours), tell(theirs))
    return this.winnerOf([ours, theirs])
  }

  value<T>(place: readonly string[], versions: Versions<T>, combine?: () => T | undefined): T | undefined {
    const [base, ours, theirs] = versions
    if (isSameJson(ours, theirs) || isSameJson(base, theirs)) return ours
    if (isSameJson(base, ours)) return theirs
    return combine && ours !== undefined && theirs !== undefined ? combine() : this.conflict(place, versions)
  }

  /** Key by key. `special` gives the keys that are no plain values. */
  record<T extends object>(place: readonly string[], versions: Versions<T>, special: Partial<T> = {}): T {
    const keys = new Set([...Object.keys(versions[1] ?? {}), ...Object.keys(versions[2] ?? {})]) as Set<
      keyof T & string
    >
    const own = (key: keyof T) => (it: T) => (Object.hasOwn(it, key) ? it[key] : undefined)
    const pairs = [...keys].map((key) => [
      key,
      Object.hasOwn(special, key) ? special[key] : this.value([...place, key], pick(versions, own(key))),
    ])
    return Object.fromEntries(pairs.filter(([, value]) => value !== undefined)) as T
  }

  list<Item>(place: readonly string[], versions: Versions<readonly Item[]>, rules: ListRules<Item>): Item[] {
    const [base, ours, theirs] = versions.map((items = []) => keyed(items, rules.keyOf)) as [
      Map<string, Item>,
      Map<string, Item>,
      Map<string, Item>,
    ]
    const sequence = (of: Map<string, Item>) =>
      [...of.keys()].filter((key) => base.has(key) && ours.has(key) && theirs.has(key)).join()
    const isReorderedByThem =
      !rules.order && sequence(ours) === sequence(base) && sequence(theirs) !== sequence(base)
    const [spine, other] = isReorderedByThem ? [theirs, ours] : [ours, theirs]
    const merged = ([key, item]: [string, Item]): [string, Item][] => {
      const [at, all] = [
        [...place, rules.nameOf(item)],
        [base.get(key), ours.get(key), theirs.get(key)] as const,
      ]
      const result = this.value(at, all, () => rules.combine(at, all))
      return result === undefined ? [] : [[key, result]]
    }
    let result = [...spine].flatMap(merged)
    let position = 0
    for (const pair of other) {
      const known = result.findIndex(([key]) => key === pair[0])
      if (known !== -1) position = known + 1
      for (const added of spine.has(pair[0]) ? [] : merged(pair)) {
        const { order } = rules
        while (
          !order &&
          position < result.length &&
          !base.has(result[position]?.[0] ?? '') &&
          !other.has(result[position]?.[0] ?? '')
        )
          position++
        result = order
          ? inserted(result, added, (a, b) => order(a[1], b[1]))
          : result.toSpliced(position++, 0, added)
      }
    }
    return result.map(([, item]) => item)
  }
}

/** A key that repeats is numbered, so that no item is lost. */
export function keyed<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item> {
  const map = new Map<string, Item>()
  for (const item of items) {
    let key = keyOf(item)
    while (map.has(key)) key += '+'
    map.set(key, item)
  }
  return map
}
