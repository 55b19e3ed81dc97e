import { isRecord } from '#shared/util/collections'

/** `next`, made of `previous`'s objects wherever they are equal, so that Vue redraws only what changed. */
export function shared<T>(previous: unknown, next: T): T {
  if (previous === next) return next
  if (Array.isArray(previous) && Array.isArray(next)) {
    const known = new Set(previous)
    const items = next.map((item: unknown, index) => (known.has(item) ? item : shared(previous[index], item)))
    const isSame = items.length === previous.length && items.every((item, index) => item === previous[index])
    return (isSame ? previous : items) as T
  }
  if (!isRecord(previous) || !isRecord(next)) return next
  const pairs = Object.entries(next).map(([key, value]) => [key, shared(previous[key], value)] as const)
  const isSame =
    pairs.length === Object.keys(previous).length && pairs.every(([key, value]) => value === previous[key])
  return (isSame ? previous : Object.fromEntries(pairs)) as T
}
