import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import type { SessionSummary } from '#shared/rest/session-views'
import { isFile } from '#electron/files/paths'
import type { SessionRow, SessionStore } from '#electron/store/session-store'
import { reject } from '../rejection'
import { storedState } from './persistence'
import { Session } from './session'
import type { SessionState } from './state'

const isUnsaved = ({ position, savedPosition }: SessionRow) => position !== savedPosition

/** Two paths can lead to one file. */
function isSameFile(a: string | null, b: string): boolean {
  const real = (file: string) => (isFile(file) ? fs.realpathSync.native(file) : file)
  return a !== null && real(a) === real(b)
}

/** This server's sessions, and those that it can take over from servers that have ended. */
export class Sessions {
  readonly #store: SessionStore
  readonly #live = new Map<string, Session>()

  constructor(store: SessionStore) {
    this.#store = store
  }

  get live(): Session[] {
    return [...this.#live.values()]
  }

  get(id: string): Session {
    const session =
      this.#live.get(id) ?? this.#adopt(({ key }) => key === id) ?? reject('unknown-session', {})
    session.usedAt = Date.now()
    return session
  }

  liveOn(file: string): Session | undefined {
    return this.live.find((session) => !session.state.hosted && isSameFile(session.file, file))
  }

  /** Work that was never saved comes before a history that was. */
  onFile(file: string): Session | undefined {
    const isOnFile = (row: SessionRow) => isSameFile(row.file, file)
    return this.liveOn(file) ?? this.#adopt((row) => isOnFile(row) && isUnsaved(row)) ?? this.#adopt(isOnFile)
  }

  start(state: SessionState): Session {
    const session = Session.start(randomUUID(), state, this.#store)
    this.#live.set(session.id, session)
    return session
  }

  close(session: Session): void {
    this.#store.delete(session.id)
    this.#live.delete(session.id)
    session.emit({ type: 'closed' })
  }

  /** Unsaved work that no window shows. */
  abandoned(): SessionSummary[] {
    return [
      ...this.live.filter((it) => it.isDirty && it.listeners.size === 0).map(({ summary }) => summary),
      ...this.#store
        .orphans()
        .filter(isUnsaved)
        .map(({ key, name, file }) => ({ id: key, name, file, isDirty: true })),
    ]
  }

  /** Ends those with nothing unsaved that no one has used since then. */
  expire(before: number): void {
    for (const session of this.live) {
      if (session.listeners.size > 0) session.usedAt = Date.now()
      else if (session.usedAt < before && !session.isDirty) this.close(session)
    }
    for (const row of this.#store.orphans())
      if (row.usedAt < before && !isUnsaved(row)) this.#store.delete(row.key)
  }

  #adopt(isWanted: (row: SessionRow) => boolean): Session | undefined {
    const row = this.#store.orphans().find(isWanted)
    const state = row && storedState(this.#store, row)
    if (!state || !this.#store.adopt(row.key, row.launch)) return undefined

    const session = Session.recover(row.key, state, this.#store)
    this.#live.set(row.key, session)
    return session
  }
}
