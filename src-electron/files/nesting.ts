import type { Place } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import { LIMITS } from '#shared/limits'

export const TOO_DEEP = { what: 'the depth of nesting', limit: LIMITS.nesting }

/** Also true of a value that contains itself. */
export function isTooDeep(value: unknown, room: number = LIMITS.nesting): boolean {
  if (typeof value !== 'object' || value === null) return false
  if (room === 0) return true
  if (Array.isArray(value)) return value.some((inner) => isTooDeep(inner, room - 1))
  // This walks every object of every file, so it makes no list of their values.
  for (const key in value) {
    const inner = (value as Record<string, unknown>)[key]
    if (typeof inner === 'object' && isTooDeep(inner, room - 1)) return true
  }
  return false
}

export function refusesDepth(value: unknown, at: Place, report: Report): boolean {
  const refuses = isTooDeep(value)
  if (refuses) report.add('over-limit', at, TOO_DEEP)
  return refuses
}
