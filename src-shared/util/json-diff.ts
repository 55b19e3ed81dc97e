// Compares JSON values. Edits share whatever they leave alone, so most comparisons end at identity.
import { isRecord } from './collections'

export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false
    for (let index = 0; index < a.length; index++) if (!isSameJson(a[index], b[index])) return false
    return true
  }
  if (!isRecord(a) || !isRecord(b)) return false
  // Each edit compares thousands of objects, so no list of their keys is made.
  for (const key in a) {
    if (a[key] !== undefined && !(Object.hasOwn(b, key) && isSameJson(a[key], b[key]))) return false
  }
  for (const key in b)
    if (b[key] !== undefined && (a[key] === undefined || !Object.hasOwn(a, key))) return false
  return true
}

/** A key whose value is undefined is not written, so it does not count. */
export function keysOf(object: Record<string, unknown>): string[] {
  return Object.keys(object).filter((key) => object[key] !== undefined)
}

const IDENTIFYING_KEYS = [
  'code',
  'mfgCode',
  'side',
  'source',
  'isIncoming',
  'endpointId',
  'key',
  'path',
  'id',
]

/** Endpoint types can all have one identity, and comparing each with each would take minutes in a large file. */
const MOST_COMPARISONS = 8

function identityOf(item: unknown): string {
  return JSON.stringify(isRecord(item) ? IDENTIFYING_KEYS.map((key) => item[key]) : item)
}

/**
 * For each item of `after`, the index of the item in `before` that it is or came from. The indexes rise. Any
 * pairing gives a right result; a good one gives a small change.
 */
export function alignItems(before: readonly unknown[], after: readonly unknown[]): (number | undefined)[] {
  const origins: (number | undefined)[] = after.map(() => undefined)
  type Matcher = (from: number, to: number) => boolean
  const pair = (
    matchers: readonly Matcher[],
    from: number,
    fromEnd: number,
    to: number,
    toEnd: number,
  ): void => {
    const [matches, ...weaker] = matchers
    if (!matches) {
      if (fromEnd - from === toEnd - to) while (to < toEnd) origins[to++] = from++
      return
    }
    for (let target = to; target < toEnd; target++) {
      let source = from
      while (source < fromEnd && !matches(source, target)) source++
      if (source === fromEnd) continue
      origins[target] = source
      pair(weaker, from, source, to, target)
      ;[from, to] = [source + 1, target + 1]
    }
    pair(weaker, from, fromEnd, to, toEnd)
  }
  // What is the same at both ends is most of a list, and needs no search.
  let [start, fromEnd, toEnd] = [0, before.length, after.length]
  for (; start < Math.min(fromEnd, toEnd) && before[start] === after[start]; start++) origins[start] = start
  while (Math.min(fromEnd, toEnd) > start && before[fromEnd - 1] === after[toEnd - 1])
    origins[--toEnd] = --fromEnd
  const [known, wanted]: [string[], string[]] = [[], []]
  const isNamesake: Matcher = (from, to) =>
    (known[from] ??= identityOf(before[from])) === (wanted[to] ??= identityOf(after[to]))
  // An edit of many items leaves each in its place. Where no two are namesakes, a search would only find that.
  let inPlace = start
  while (fromEnd === toEnd && inPlace < toEnd && isNamesake(inPlace, inPlace)) inPlace++
  if (inPlace === fromEnd && fromEnd === toEnd && new Set(known.slice(start)).size === toEnd - start)
    return after.map((_, index) => index)
  const comparisons = after.map(() => 0)
  const isEqual: Matcher = (from, to) => {
    if (before[from] === after[to]) return true
    const made = comparisons[to] ?? 0
    // The first candidate is nearly always the one, so its identity is not worth working out.
    if (made > MOST_COMPARISONS || (made > 0 && !isNamesake(from, to))) return false
    comparisons[to] = made + 1
    return isSameJson(before[from], after[to])
  }
  pair([isEqual, isNamesake], start, fromEnd, start, toEnd)
  return origins
}
