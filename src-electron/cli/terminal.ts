import path from 'node:path'
import { formatDiagnostic, type Diagnostic } from '#shared/diagnostics/diagnostic'
import { displayPath } from '../files/paths'
import type { Environment } from '../store/cache'

export interface Stream {
  write(text: string): unknown
  readonly isTTY?: boolean
  readonly columns?: number
}

/** All that a command knows of the process that runs it. */
export interface Host {
  /** The path that it was started by, with links left as they are. */
  readonly startedAs?: string
  readonly cwd: string
  readonly env: Environment
  readonly stdout: Stream
  readonly stderr: Stream
  /** A command that runs until it is interrupted says here how to end it in good order. */
  readonly onInterrupt?: (end: () => void) => void
}

export const programOf = ({ startedAs = '' }: Host) => path.parse(startedAs).name

export const EXIT = { success: 0, failure: 1, usage: 2 } as const
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT]

const CLEAR_LINE = '\r\x1b[K'
const COLORS = { error: 31, warning: 33, note: 36 }

export class Terminal {
  readonly #host: Host
  #showsProgress = false

  constructor(host: Host) {
    this.#host = host
  }

  readonly path = (file: string): string => displayPath(file, this.#host.cwd)

  print(text: string): void {
    this.#clearProgress()
    this.#host.stdout.write(text.endsWith('\n') ? text : `${text}\n`)
  }

  /** For a line that quotes a user's file. */
  printPlain(text: string): void {
    this.print(withoutControls(text))
  }

  /** Goes to stderr, for commands whose stdout is a document. */
  remark(text: string): void {
    this.#clearProgress()
    this.#host.stderr.write(`${withoutControls(text).trimEnd()}\n`)
  }

  printJson(value: unknown): void {
    this.print(JSON.stringify(value, null, 2))
  }

  printDiagnostics(diagnostics: readonly Diagnostic[]): void {
    if (diagnostics.length === 0) return
    this.#clearProgress()
    const { stderr, env } = this.#host
    for (const diagnostic of diagnostics) {
      const { severity } = diagnostic
      const text = withoutControls(formatDiagnostic(diagnostic, this.path))
      const colored = text.replace(`: ${severity} `, `: \x1b[${COLORS[severity]}m${severity}\x1b[0m `)
      stderr.write(`${stderr.isTTY && !env.NO_COLOR ? colored : text}\n`)
    }
  }

  /** One line that each call overwrites. Logs get nothing. */
  progress(text: string): void {
    const { stderr } = this.#host
    if (!stderr.isTTY) return
    stderr.write(CLEAR_LINE + withoutControls(text).slice(0, (stderr.columns || 80) - 1))
    this.#showsProgress = true
  }

  #clearProgress(): void {
    if (this.#showsProgress) this.#host.stderr.write(CLEAR_LINE)
    this.#showsProgress = false
  }
}

/** Messages quote users' files, which must not be able to steer the terminal. */
function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')
}
