// Which servers are running. Each holds a lock that the system frees however it ends; a process ID could be reused.
import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import type { Database } from 'better-sqlite3'
import { errorCode } from '../files/system-error'
import { openDatabase } from './sqlite'

export interface ServerAddress {
  readonly port: number
  readonly token: string
}

const lockFile = (state: Database, launch: string) => path.join(path.dirname(state.name), `${launch}.lock`)

function lock(file: string, fileMustExist: boolean): Database {
  const database = openDatabase(file, { timeout: 0, fileMustExist })
  try {
    return database.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE')
  } catch (error) {
    database.close()
    throw error
  }
}

export function isRunning(state: Database, launch: string): boolean {
  try {
    lock(lockFile(state, launch), true).close()
    return false
  } catch (error) {
    return errorCode(error) === 'SQLITE_BUSY'
  }
}

/** The latest is first. */
export function runningServers(state: Database): ServerAddress[] {
  return state
    .prepare<[], ServerAddress & { launch: string }>(
      'SELECT LAUNCH launch, PORT port, TOKEN token FROM SERVER ORDER BY SERVER_ID DESC',
    )
    .all()
    .filter(({ launch }) => isRunning(state, launch))
    .map(({ port, token }) => ({ port, token }))
}

export class Launch {
  readonly id = randomUUID()
  readonly #state: Database
  readonly #lock: Database

  constructor(state: Database) {
    this.#state = state
    for (const launch of state.prepare<[], string>('SELECT LAUNCH FROM SERVER').pluck().all())
      if (!isRunning(state, launch)) this.#forget(launch)
    this.#lock = lock(lockFile(state, this.id), false)
  }

  /** Lets `status`, `stop` and `--reuseZapInstance` find this server. */
  announce({ port, token }: ServerAddress): void {
    this.#state.prepare('INSERT INTO SERVER (LAUNCH, PORT, TOKEN) VALUES (?, ?, ?)').run(this.id, port, token)
  }

  end(): void {
    this.#lock.close()
    this.#forget(this.id)
  }

  #forget(launch: string): void {
    this.#state.prepare('DELETE FROM SERVER WHERE LAUNCH = ?').run(launch)
    fs.rmSync(lockFile(this.#state, launch), { force: true })
  }
}
