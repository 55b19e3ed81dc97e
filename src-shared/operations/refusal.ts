import type { Code, Values } from '../diagnostics/catalogue'
import type { Diagnostic, Place } from '../diagnostics/diagnostic'
import { diagnose, type Report } from '../diagnostics/report'

/** Unwinds an operation that cannot be applied. `unlessRefused` reports it, and nothing has changed. */
class Refusal extends Error {
  readonly diagnostic: Diagnostic

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message)
    this.diagnostic = diagnostic
  }
}

export function refuse<C extends Code>(code: C, values: Values<C>, hint?: string): never {
  throw new Refusal(diagnose(code, undefined, values, { hint }))
}

/** Runs a step that may refuse, and reports the refusal at a place. */
export function unlessRefused<T>(report: Report, at: () => Place | undefined, step: () => T): T | undefined {
  try {
    return step()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const place = at()
    report.include([{ ...error.diagnostic, file: place?.file, line: place?.line, column: place?.column }])
    return undefined
  }
}
