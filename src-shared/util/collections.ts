export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) append(groups, keyOf(item), item)
  return groups
}

export function append<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key)
  if (group) group.push(item)
  else groups.set(key, [item])
}

/** Keeps the first item for each key. */
export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const firsts = new Map<unknown, T>()
  for (const item of items) {
    const key = keyOf(item)
    if (!firsts.has(key)) firsts.set(key, item)
  }
  return [...firsts.values()]
}

export function sum<T>(items: Iterable<T>, amountOf: (item: T) => number): number {
  let total = 0
  for (const item of items) total += amountOf(item)
  return total
}

export function isDefined<T>(value: T | null | undefined): value is T {
  return value !== undefined && value !== null
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export type SortKey = string | number | null

/**
 * A stable, sorted copy. Null sorts first and text by code unit, as in SQLite, so that no order depends on
 * the locale.
 */
export function sortBy<T>(items: Iterable<T>, ...keysOf: ((item: T) => SortKey)[]): T[] {
  const sorted = [...items]
  return sorted.length < 2 ? sorted : sorted.sort(compareBy(keysOf))
}

export function compareBy<T>(keysOf: readonly ((item: T) => SortKey)[]): (left: T, right: T) => number {
  return (left, right) => {
    for (let index = 0, keyOf; (keyOf = keysOf[index]); index++) {
      const a = keyOf(left)
      const b = keyOf(right)
      if (a === b) continue
      if (a === null) return -1
      if (b === null) return 1
      return a < b ? -1 : 1
    }
    return 0
  }
}
