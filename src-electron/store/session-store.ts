import type { Database, Statement, Transaction } from 'better-sqlite3'
import type { Patch } from '#shared/operations/patch'
import { getOrCreate } from '#shared/util/memo'
import type { Source } from '../files/source'
import { isRunning } from './launches'

export interface SessionRow {
  readonly key: string
  /** Null until it is first saved. */
  readonly file: string | null
  readonly name: string
  /** The packages that stand in for the file's, as JSON. */
  readonly choice: string
  /** How many steps are applied. */
  readonly position: number
  /** Null if no state of the history is the one on disk. */
  readonly savedPosition: number | null
}

export interface HistoryStep {
  readonly label: string
  readonly patches: readonly Patch[]
}

/**
 * `opened` is what the history starts from, `saved` what the file held when it was last read or written, and `theirs`
 * the last text of another program's that was merged or taken.
 */
type Role = 'opened' | 'saved' | 'theirs'

const ID = '(SELECT SESSION_ID FROM SESSION WHERE KEY = @key)'
const ROW = 'KEY key, FILE file, NAME name, CHOICE choice, POSITION position, SAVED_POSITION savedPosition'

/** Sessions in the state database. Each belongs to one launch; when that has ended, another can adopt it. */
export class SessionStore {
  readonly #state: Database
  readonly #launch: string
  readonly #transaction: Transaction<(work: () => void) => void>
  readonly #statements = new Map<string, Statement>()

  constructor(state: Database, launch: string) {
    this.#state = state
    this.#launch = launch
    this.#transaction = state.transaction((work: () => void) => {
      work()
    })
  }

  transaction(work: () => void): void {
    this.#transaction.immediate(work)
  }

  put(row: SessionRow): void {
    this.#sql(
      `INSERT INTO SESSION (KEY, LAUNCH, FILE, NAME, CHOICE, POSITION, SAVED_POSITION, USED_AT)
       VALUES (@key, @launch, @file, @name, @choice, @position, @savedPosition, @now)
       ON CONFLICT (KEY) DO UPDATE SET FILE = @file, NAME = @name, CHOICE = @choice, POSITION = @position,
         SAVED_POSITION = @savedPosition, USED_AT = @now`,
    ).run({ ...row, launch: this.#launch, now: Date.now() })
  }

  putSource(key: string, role: Role, { file, text, encoding, hasByteOrderMark }: Source): void {
    this.#sql(
      `REPLACE INTO SOURCE (SESSION_REF, ROLE, FILE, TEXT, ENCODING, HAS_MARK) VALUES (${ID}, @role, @file, @text, @encoding, @mark)`,
    ).run({ key, role, file, text, encoding, mark: Number(hasByteOrderMark) })
  }

  deleteSource(key: string, role: Role): void {
    this.#sql(`DELETE FROM SOURCE WHERE SESSION_REF = ${ID} AND ROLE = @role`).run({ key, role })
  }

  /** Drops the steps from this position on, and then adds one if it is given. */
  putStep(key: string, position: number, step?: HistoryStep): void {
    this.#sql(`DELETE FROM STEP WHERE SESSION_REF = ${ID} AND POSITION >= @position`).run({ key, position })
    if (!step) return
    this.#sql(
      `INSERT INTO STEP (SESSION_REF, POSITION, LABEL, PATCHES) VALUES (${ID}, @position, @label, @patches)`,
    ).run({
      key,
      position,
      label: step.label,
      patches: JSON.stringify(step.patches),
    })
  }

  source(key: string, role: Role): Source | undefined {
    const row = this.#sql(
      `SELECT FILE file, TEXT text, ENCODING encoding, HAS_MARK mark FROM SOURCE WHERE SESSION_REF = ${ID} AND ROLE = @role`,
    ).get({ key, role }) as (Omit<Source, 'hasByteOrderMark'> & { mark: number }) | undefined
    return row && { file: row.file, text: row.text, encoding: row.encoding, hasByteOrderMark: row.mark === 1 }
  }

  steps(key: string): HistoryStep[] {
    const rows = this.#sql(
      `SELECT LABEL label, PATCHES patches FROM STEP WHERE SESSION_REF = ${ID} ORDER BY POSITION`,
    ).all({ key })
    return (rows as { label: string; patches: string }[]).map(({ label, patches }) => ({
      label,
      patches: JSON.parse(patches) as Patch[],
    }))
  }

  /** Those whose server has ended. The latest is first. */
  orphans(): (SessionRow & { readonly launch: string; readonly usedAt: number })[] {
    const rows = this.#sql(
      `SELECT ${ROW}, LAUNCH launch, USED_AT usedAt FROM SESSION WHERE LAUNCH <> ? ORDER BY USED_AT DESC`,
    )
    const running = new Map<string, boolean>()
    return (rows.all(this.#launch) as ReturnType<SessionStore['orphans']>).filter(
      ({ launch }) => !getOrCreate(running, launch, () => isRunning(this.#state, launch)),
    )
  }

  /** False if another server was quicker. */
  adopt(key: string, from: string): boolean {
    return (
      this.#sql('UPDATE SESSION SET LAUNCH = ? WHERE KEY = ? AND LAUNCH = ?').run(this.#launch, key, from)
        .changes === 1
    )
  }

  delete(key: string): void {
    this.#sql('DELETE FROM SESSION WHERE KEY = ?').run(key)
  }

  addVisit(key: string, browser: string): void {
    this.#sql(`INSERT OR IGNORE INTO VISIT (SESSION_REF, BROWSER) VALUES (${ID}, @browser)`).run({
      key,
      browser,
    })
  }

  visitedBy(browser: string): string[] {
    return this.#sql('SELECT KEY FROM SESSION JOIN VISIT ON SESSION_REF = SESSION_ID WHERE BROWSER = ?')
      .pluck()
      .all(browser) as string[]
  }

  #sql(text: string): Statement {
    return getOrCreate(this.#statements, text, () => this.#state.prepare(text))
  }
}
