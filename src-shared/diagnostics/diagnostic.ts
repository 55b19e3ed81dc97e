export type Severity = 'error' | 'warning' | 'note'

/** Lines and columns count from 1. A problem with a whole file has neither. */
export interface Place {
  readonly file: string
  readonly line?: number
  readonly column?: number
}

export interface Location extends Place {
  readonly line: number
  readonly column: number
}

export interface Diagnostic extends Partial<Place> {
  readonly code: string
  readonly severity: Severity
  readonly message: string
  readonly hint?: string
}

/** A catalogue entry. `{name}` in its texts stands for a value given when it is reported. */
export interface Definition<Text extends string = string, Level extends Severity = Severity> {
  readonly severity: Level
  readonly message: Text
  readonly hint?: Text
}

/** The names in braces. */
export type Placeholder<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholder<Rest>
  : never

export function filled(text: string, values: Readonly<Record<string, unknown>>): string {
  return text.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]))
}

const withSeverity =
  <Level extends Severity>(severity: Level) =>
  <Message extends string, Hint extends string = never>(
    message: Message,
    hint?: Hint,
  ): Definition<Message | NoInfer<Hint>, Level> => ({ severity, message, hint })

export const error = withSeverity('error')
export const warning = withSeverity('warning')
export const note = withSeverity('note')

/** `file:line:column: severity code: message`, the form that editors and CI logs link to the source. */
export function formatDiagnostic(diagnostic: Diagnostic, showPath = (file: string) => file): string {
  const { file, line, column, severity, code, message, hint } = diagnostic
  const position = line === undefined ? '' : `:${line}:${column ?? 1}`
  const place = file === undefined ? 'zapline' : showPath(file) + position
  return `${place}: ${severity} ${code}: ${message}${hint === undefined ? '' : `\n  hint: ${hint}`}`
}
