import type { Database, Statement } from 'better-sqlite3'

/** How many of each kind are kept. */
const LIMITS = { file: 12, pack: 5, sdk: 5, trusted: 10_000, theme: 1 }

type Kind = keyof typeof LIMITS

/** Short lists that outlive a server: recent files, data models and SDKs, trusted templates, and settings. */
export class Remembered {
  readonly #state: Database
  readonly #ofKind: Statement<[Kind], string>

  constructor(state: Database) {
    this.#state = state
    this.#ofKind = state
      .prepare<[Kind], string>('SELECT VALUE FROM REMEMBERED WHERE KIND = ? ORDER BY REMEMBERED_ID DESC')
      .pluck()
  }

  /** The latest is first. */
  all(kind: Kind): string[] {
    return this.#ofKind.all(kind)
  }

  add(kind: Kind, value: string): void {
    this.#state.prepare('REPLACE INTO REMEMBERED (KIND, VALUE) VALUES (?, ?)').run(kind, value)
    for (const old of this.all(kind).slice(LIMITS[kind])) this.remove(kind, old)
  }

  remove(kind: Kind, value: string): void {
    this.#state.prepare('DELETE FROM REMEMBERED WHERE KIND = ? AND VALUE = ?').run(kind, value)
  }
}
