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
export function patchesBetween(before: unknown, after: unknown): Patch[] {
  const patches: Patch[] = []
  addPatches(before, after, [], patches)
  return patches
}

function addPatches(before: unknown, after: unknown, path: JsonPath, patches: Patch[]): void {
  if (Array.isArray(before) && Array.isArray(after)) addItemPatches(before, after, path, patches)
  else if (isRecord(before) && isRecord(after)) addKeyPatches(before, after, path, patches)
  else if (before !== after) patches.push({ action: 'replace', path, value: after })
}

function addItemPatches(before: unknown[], after: unknown[], path: JsonPath, patches: Patch[]): void {
  if (isSameJson(before, after)) return
  const origins = alignItems(before, after)
  const kept = new Set(origins)
  for (let index = before.length - 1; index >= 0; index--)
    if (!kept.has(index)) patches.push({ action: 'remove', path: [...path, index] })
  origins.forEach((origin, index) => {
    const value = after[index]
    if (origin === undefined) patches.push({ action: 'insert', path: [...path, index], value })
    else if (!isSameJson(before[origin], value)) addPatches(before[origin], value, [...path, index], patches)
  })
}

type JsonObject = Record<string, unknown>

const has = (object: JsonObject, key: string) => object[key] !== undefined && Object.hasOwn(object, key)

function addKeyPatches(before: JsonObject, after: JsonObject, path: JsonPath, patches: Patch[]): void {
  for (const key of keysOf(before))
    if (!has(after, key)) patches.push({ action: 'remove', path: [...path, key] })
  keysOf(after).forEach((key, position) => {
    const value = after[key]
    if (before[key] === value) return
    if (has(before, key)) addPatches(before[key], value, [...path, key], patches)
    else patches.push({ action: 'insert', path: [...path, key], value, position })
  })
}

/** Undefined if the patch's path leads nowhere. */
export function patched(target: unknown, patch: Patch, depth = 0): unknown {
  if (Array.isArray(target)) return patchedList(target, patch, depth)
  return isRecord(target) ? patchedObject(target, patch, depth) : undefined
}

function patchedList(list: unknown[], patch: Patch, depth: number): unknown {
  const index = patch.path[depth]
  const isLast = depth === patch.path.length - 1
  if (isLast && patch.action === 'insert')
    return Number(index) <= list.length ? list.toSpliced(Number(index), 0, patch.value) : undefined
  if (typeof index !== 'number' || !(index in list)) return undefined
  if (isLast && patch.action === 'remove') return list.toSpliced(index, 1)
  const value = isLast ? patch.value : patched(list[index], patch, depth + 1)
  return value === undefined ? undefined : list.with(index, value)
}

function patchedObject(object: JsonObject, patch: Patch, depth: number): unknown {
  const key = patch.path[depth]
  const isLast = depth === patch.path.length - 1
  const pairs = () => keysOf(object).map((name): [unknown, unknown] => [name, object[name]])
  if (isLast && patch.action === 'insert') {
    const all = pairs()
    const position = patch.position ?? all.length
    return position <= all.length
      ? Object.fromEntries(all.toSpliced(position, 0, [key, patch.value]))
      : undefined
  }
  if (typeof key !== 'string' || !has(object, key)) return undefined
  if (isLast && patch.action === 'remove') return Object.fromEntries(pairs().filter(([name]) => name !== key))
  const value = isLast ? patch.value : patched(object[key], patch, depth + 1)
  return value === undefined ? undefined : { ...object, [key]: value }
}

/** For patches that were taken from a value of this type. Undefined if there are none, or if they do not fit. */
export function withPatches<T>(target: T, patches: readonly Patch[] | undefined): T | undefined {
  return patches?.reduce<unknown>((state, patch) => patched(state, patch), target) as T | undefined
}
