import * as v from 'valibot'
import type { JsonPath } from '#shared/configuration/configuration'
import type { Location } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import { lazy } from '#shared/util/memo'
import { messageOf } from '#shared/util/words'
import { libraries } from '../libraries'
import { Span } from './json-spans'
import { refusesDepth, TOO_DEEP } from './nesting'
import { endOf, lineCounter, locationAt, reportPlainCause, type Source } from './source'

export interface JsonFile<T = unknown> {
  readonly source: Source
  readonly value: T
  /** The place of a value, or of the nearest one around it that exists. */
  readonly locate: (path: JsonPath) => Location
}

const MOST_SHAPE_ERRORS = 10

export function parseJson(source: Source, report: Report): JsonFile | undefined {
  try {
    const value: unknown = JSON.parse(source.text)
    return refusesDepth(value, { file: source.file }, report)
      ? undefined
      : { source, value, locate: locator(source) }
  } catch (error) {
    if (!reportPlainCause(source, report)) reportSyntax(source, error, report)
    return undefined
  }
}

/** Checks a file against a schema, and gives the value in the schema's normal form. */
export function conform<T>(
  json: JsonFile,
  schema: v.GenericSchema<unknown, T>,
  report: Report,
): JsonFile<T> | undefined {
  const value = conformValue(json.value, schema, report, json.locate)
  return value === undefined ? undefined : { ...json, value }
}

/** The same for a value that is in no file. */
export function conformValue<T>(
  value: unknown,
  schema: v.GenericSchema<unknown, T>,
  report: Report,
  locate?: JsonFile['locate'],
): T | undefined {
  const result = v.safeParse(schema, value)
  if (result.success) return result.output
  for (const issue of result.issues.slice(0, MOST_SHAPE_ERRORS)) {
    const path = pathOf(issue)
    report.add('unexpected-value', locate?.(path), { path: pathText(path), problem: problemOf(issue) })
  }
  return undefined
}

export function pathOf(issue: v.BaseIssue<unknown>): JsonPath {
  return (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? key : String(key)))
}

export function problemOf(issue: v.BaseIssue<unknown>): string {
  if (issue.input === undefined) return 'this value is missing'
  if (issue.expected === 'never') return 'this key is not known'
  const expected = issue.message.startsWith('Invalid') ? issue.expected?.toLowerCase() : issue.message
  return `expected ${expected ?? 'another value'}, found ${issue.received.replace(/^(Array|Object)$/, (it) => `an ${it.toLowerCase()}`)}`
}

export function pathText(path: JsonPath): string {
  const text = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('')
  return text.replace(/^\./, '') || 'the top level'
}

// Positions need a second pass over the text, so it waits until something has to be reported.
function locator(source: Source): JsonFile['locate'] {
  const root = lazy(() => new Span(source.text))
  const locationOf = lineCounter(source)
  return (path) => locationOf(root().offsetOf(path))
}

function reportSyntax(source: Source, thrown: unknown, report: Report): void {
  const jsonc = libraries.jsonc()
  let first: { offset: number; problem: string } | undefined
  const onError = (code: Parameters<typeof jsonc.printParseErrorCode>[0], offset: number) => {
    const words = jsonc.printParseErrorCode(code).replace(/(?<=.)[A-Z]/g, ' $&')
    first ??= { offset, problem: words.toLowerCase() }
  }
  try {
    jsonc.visit(source.text, { onError }, { disallowComments: true })
  } catch {
    // It recurses, where the parser that found the fault does not.
    report.add('over-limit', { file: source.file }, TOO_DEEP)
    return
  }
  const { offset, problem } = first ?? { offset: 0, problem: messageOf(thrown) }
  const isCutShort =
    /end of JSON|Unterminated string/.test(messageOf(thrown)) ||
    offset >= source.text.trimEnd().length ||
    messageOf(thrown).includes(`position ${source.text.length}`)
  if (isCutShort) report.add('truncated-file', endOf(source), { inside: 'its JSON' })
  else report.add('invalid-json', locationAt(source, offset), { problem })
}
