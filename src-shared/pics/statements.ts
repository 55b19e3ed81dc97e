// What existing PICS files say, in either format.
import type { Location } from '../diagnostics/diagnostic'

/**
 * Tells a later run where a value came from. `guess` has the value that was guessed, so any other is a person's.
 * `aside` has the answer from before the cluster was taken away.
 */
export interface Mark {
  readonly kind: 'guess' | 'aside'
  readonly value: boolean
}

export interface PicsStatement {
  /** Canonical. */
  readonly key: string
  readonly spelling: string
  /** Undefined where a form is blank. */
  readonly value: boolean | undefined
  readonly at: Location
  readonly mark?: Mark
  /** A form's question. */
  readonly wording?: string
}

/** One file. */
export interface Sheet {
  readonly file: string
  readonly statements: readonly PicsStatement[]
}

/** One of the Alliance's XML files. A PIXIT is a value that tests need, and not a yes or a no. */
export interface Form extends Sheet {
  readonly pixits: readonly { readonly key: string; readonly text: string; readonly wording: string }[]
}

/** The files of one endpoint. */
export interface Stated {
  readonly text: Sheet | undefined
  readonly forms: readonly Form[]
}

/** As in the SDK, the last one counts. */
export function statementOf(sheet: Sheet | undefined, key: string | undefined): PicsStatement | undefined {
  return sheet?.statements.findLast((it) => it.key === key)
}

export const digitOf = (value: boolean | undefined) => (value ? 1 : 0)
