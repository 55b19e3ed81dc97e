import type { Code, Values } from '#shared/diagnostics/catalogue/index'
import type { Diagnostic, Place } from '#shared/diagnostics/diagnostic'
import { diagnose, Report } from '#shared/diagnostics/report'
import { Rejection } from '#shared/rest/client'

/** Any other error means that a well-formed request asks for what cannot be. */
const STATUSES = new Map<string, number>([
  ['bad-request', 400],
  ['missing-token', 401],
  ['foreign-request', 403],
  ['untrusted-templates', 403],
  ['unknown-route', 404],
  ['unknown-session', 404],
  ['file-changed', 409],
  ['file-exists', 409],
  ['file-in-use', 409],
  ['stale-review', 409],
  ['unsaved-work', 409],
] satisfies [Code, number][])

function rejectionOf(diagnostics: readonly Diagnostic[], status?: number): Rejection {
  const cause = diagnostics.find(({ severity }) => severity === 'error')
  return new Rejection(status ?? STATUSES.get(cause?.code ?? '') ?? 422, diagnostics)
}

export function reject<C extends Code>(
  code: C,
  values: Values<C>,
  { at, status, hint }: { at?: Place; status?: number; hint?: string } = {},
): never {
  throw rejectionOf([diagnose(code, at, values, { hint })], status)
}

/** The result of a step, unless it has none. */
export function orReject<T>(step: (report: Report) => T | undefined | false, status?: number): T {
  const report = new Report()
  const result = step(report)
  if (result === undefined || result === false) throw rejectionOf(report.diagnostics, status)
  return result
}
