import { catalogue, type Code, type Values } from './catalogue'
import { filled, type Definition, type Diagnostic, type Place } from './diagnostic'
import type { ToleratedCode } from './policy'

export type Overrides = Partial<Pick<Diagnostic, 'hint' | 'severity'>>

export function diagnose<C extends Code>(
  code: C,
  at: Place | undefined,
  values: Values<C>,
  overrides: Overrides = {},
): Diagnostic {
  const { severity, message, hint }: Definition = catalogue[code]
  return {
    file: at?.file,
    line: at?.line,
    column: at?.column,
    severity: overrides.severity ?? severity,
    code,
    message: filled(message, values),
    hint: overrides.hint ?? (hint === undefined ? undefined : filled(hint, values)),
  }
}

/** Collects what is wrong with the input. The same finding, met twice, is kept once, as an error if it ever was one. */
export class Report {
  readonly #diagnostics = new Map<string, Diagnostic>()

  add<C extends Code>(code: C, at: Place | undefined, values: Values<C>, overrides?: Overrides): void {
    this.include([diagnose(code, at, values, overrides)])
  }

  /** Adds an error as a warning, where the policy lets a run go on from it. `stops` is the policy's exception. */
  tolerate<C extends ToleratedCode>(
    code: C,
    at: Place | undefined,
    values: Values<C>,
    { hint, stops = false }: { readonly hint?: string; readonly stops?: boolean } = {},
  ): void {
    this.add(code, at, values, { hint, severity: stops ? 'error' : 'warning' })
  }

  /** Judges again all that has been reported so far. */
  revise(judge: (diagnostic: Diagnostic) => Diagnostic): void {
    this.include(this.diagnostics.map(judge))
  }

  include(diagnostics: Iterable<Diagnostic>): void {
    for (const diagnostic of diagnostics) {
      const { file, line, column, code, message } = diagnostic
      const key = [file, line, column, code, message].join('\0')
      if (this.#diagnostics.get(key)?.severity !== 'error') this.#diagnostics.set(key, diagnostic)
    }
  }

  /** Includes diagnostics of a step whose failure is not this one's. */
  warn(diagnostics: readonly Diagnostic[]): void {
    this.include(diagnostics.map((it) => (it.severity === 'error' ? { ...it, severity: 'warning' } : it)))
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#diagnostics.values()]
  }

  get failed(): boolean {
    return this.diagnostics.some(({ severity }) => severity === 'error')
  }

  /** Runs one step, and gives its result only if that step reported no error. */
  attempt<T>(step: (report: Report) => T | undefined): T | undefined {
    const own = new Report()
    const result = step(own)
    this.include(own.diagnostics)
    return own.failed ? undefined : result
  }
}
