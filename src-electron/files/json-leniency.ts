// ZAP checks no JSON file's shape, so files with odd values and stray keys are in use.
import * as v from 'valibot'
import type { JsonPath } from '#shared/configuration/configuration'
import type { Report } from '#shared/diagnostics/report'
import { isRecord } from '#shared/util/collections'
import { didYouMean } from '#shared/util/suggest'
import { conform, pathOf, pathText, problemOf, type JsonFile } from './json'

/** What stands in for a value that the schema refuses. */
export interface Substitute {
  /** Undefined passes over the key. */
  readonly value: unknown
  /** Whether it is not worth a warning, as in something that is switched off. */
  readonly isHarmless?: boolean
}

export const IGNORED: Substitute = { value: undefined }

/** Gives nothing for a value that the file cannot do without. */
export type OddValueReader = (path: JsonPath, written: unknown) => Substitute | undefined

export function valueAt(root: unknown, path: JsonPath): unknown {
  return path.reduce<unknown>(
    (value, key) => (typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined),
    root,
  )
}

/** Like `conform`, but `read` has a say on each refused value, and its readings replace them in `json`. */
export function conformLeniently<T>(
  json: JsonFile,
  schema: v.GenericSchema<unknown, T>,
  read: OddValueReader,
  report: Report,
): JsonFile<T> | undefined {
  const result = v.safeParse(schema, json.value)
  if (result.success) return { ...json, value: result.output }
  const readings = result.issues.map((issue) => [issue, read(pathOf(issue), issue.input)] as const)
  for (const [issue, reading] of readings) {
    const path = pathOf(issue)
    const [holder, key] = [valueAt(json.value, path.slice(0, -1)), path.at(-1)]
    if (!reading || key === undefined || typeof holder !== 'object' || holder === null) continue
    if (reading.value === undefined) Reflect.deleteProperty(holder, key)
    else Reflect.set(holder, key, reading.value)
    if (reading.isHarmless) continue
    const outcome =
      reading.value === undefined
        ? 'it is ignored'
        : `as in ZAP, it is read as ${JSON.stringify(reading.value)}`
    const problem = `${problemOf(issue)}; ${outcome}`
    report.tolerate('unexpected-value', json.locate(path), { path: pathText(path), problem })
  }
  return conform(json, schema, report)
}

interface Walked {
  readonly entries?: Readonly<Record<string, Walked>>
  readonly wrapped?: Walked
  readonly item?: Walked
  readonly value?: Walked
  readonly options?: readonly Walked[]
}

/** JSON has no comments, so people write them as keys. */
const COMMENT = /^[_$#/]|^comment/i

/** Warns of each key that the schema's objects do not have. */
export function reportUnreadKeys(json: JsonFile, schema: v.GenericSchema, report: Report): void {
  const walk = (value: unknown, { entries, wrapped, item, value: each, options }: Walked, path: JsonPath) => {
    const inner = wrapped ?? options?.find((option) => option.entries)
    if (inner) walk(value, inner, path)
    else if (item && Array.isArray(value))
      for (const [index, part] of value.entries()) walk(part, item, [...path, index])
    else if (isRecord(value))
      for (const [key, part] of Object.entries(value)) {
        const known = entries && Object.hasOwn(entries, key) ? entries[key] : each
        if (known) walk(part, known, [...path, key])
        else if (entries && !COMMENT.test(key))
          report.add(
            'unread-key',
            json.locate([...path, key]),
            { key },
            { hint: didYouMean(key, Object.keys(entries)) },
          )
      }
  }
  walk(json.value, schema as Walked, [])
}

/** For keys that ZAP keeps for its own interface, or for people. */
export const withoutEffect = (...keys: string[]) =>
  Object.fromEntries(keys.map((key) => [key, v.optional(v.unknown())]))
