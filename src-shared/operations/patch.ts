// The exact difference between two configurations, which is how any operation is undone.
import type { JsonPath } from '../configuration/configuration'
import { isRecord } from '../util/collections'
import { alignItems, isSameJson, keysOf } from '../util/json-diff'

export interface Patch {
  readonly action: 'replace' | 'insert' | 'remove'
  readonly path: JsonPath
  readonly value?: unknown
  /** Where an inserted key stands among its object's keys. */
  readonly position?: number
}

/** Patches that, applied in order, turn `before` into `after`. */
export function patchesBetween(before: unknown, after: unknown, path: JsonPath = []): Patch[] {
  if (isSameJson(before, after)) return []
  if (Array.isArray(before) && Array.isArray(after)) {
    const origins = alignItems(before, after)
    const kept = new Set(origins)
    const gone = [...before.keys()].filter((index) => !kept.has(index)).reverse()
    return [
      ...gone.map((index): Patch => ({ action: 'remove', path: [...path, index] })),
      ...origins.flatMap((origin, index): Patch[] => {
        const value: unknown = after[index]
        if (origin === undefined) return [{ action: 'insert', path: [...path, index], value }]
        return before[origin] === value ? [] : patchesBetween(before[origin], value, [...path, index])
      }),
    ]
  }
  if (!isRecord(before) || !isRecord(after)) return [{ action: 'replace', path, value: after }]
  const [had, has] = [keysOf(before), keysOf(after)]
  return [
    ...had
      .filter((key) => !has.includes(key))
      .map((key): Patch => ({ action: 'remove', path: [...path, key] })),
    ...has.flatMap((key, position): Patch[] => {
      if (before[key] === after[key]) return []
      if (had.includes(key)) return patchesBetween(before[key], after[key], [...path, key])
      return [{ action: 'insert', path: [...path, key], value: after[key], position }]
    }),
  ]
}

/** Undefined if the patch's path leads nowhere. */
export function patched(target: unknown, patch: Patch, depth = 0): unknown {
  const key = patch.path[depth]
  const isLast = depth === patch.path.length - 1
  const pairs: [unknown, unknown][] | undefined = Array.isArray(target)
    ? [...target.entries()]
    : isRecord(target)
      ? keysOf(target).map((name) => [name, target[name]])
      : undefined
  if (!pairs) return undefined
  const index = pairs.findIndex(([name]) => name === key)

  if (isLast && patch.action === 'insert') {
    const position = Array.isArray(target) ? Number(key) : (patch.position ?? pairs.length)
    if (!(position <= pairs.length)) return undefined
    pairs.splice(position, 0, [key, patch.value])
  } else if (index === -1) return undefined
  else if (isLast && patch.action === 'remove') pairs.splice(index, 1)
  else {
    const value = isLast ? patch.value : patched(pairs[index]?.[1], patch, depth + 1)
    if (value === undefined) return undefined
    pairs[index] = [key, value]
  }
  return Array.isArray(target) ? pairs.map(([, value]) => value) : Object.fromEntries(pairs)
}

/** For patches that were taken from a value of this type. Undefined if there are none, or if they do not fit. */
export function withPatches<T>(target: T, patches: readonly Patch[] | undefined): T | undefined {
  return patches?.reduce<unknown>((state, patch) => patched(state, patch), target) as T | undefined
}
