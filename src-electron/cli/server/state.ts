import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { Database } from 'better-sqlite3'
import type { Report } from '#shared/diagnostics/report'
import { isFile } from '#electron/files/paths'
import { reasonOf } from '#electron/files/system-error'
import { runningServers, type ServerAddress } from '#electron/store/launches'
import { requireSqlite } from '#electron/store/sqlite'
import { openState, stateFile } from '#electron/store/state-database'
import type { Invocation } from '../command'
import { chosenStateFolder } from '../state-folder'
import type { ServeOptions, StateOptions } from './usage'

export interface State {
  readonly database: Database
  readonly isTemporary: boolean
  readonly close: () => void
}

/** Where the folder cannot be used the editor still works, with a warning that nothing outlives it. */
export function openChosenState(invocation: Invocation<ServeOptions>, report: Report): State {
  requireSqlite()
  const folder = chosenStateFolder(invocation)
  try {
    if (!invocation.options.tempState && !invocation.options.jenkins) {
      const database = openState(folder, (file) => {
        report.add('damaged-state', { file }, {})
      })
      return { database, isTemporary: false, close: () => database.close() }
    }
  } catch (error) {
    report.add('unusable-state', { file: folder }, { reason: reasonOf(error) })
  }
  const temporary = fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-state-'))
  const database = openState(temporary)
  const close = () => {
    database.close()
    fs.rmSync(temporary, { recursive: true, force: true })
  }
  return { database, isTemporary: true, close }
}

/** The latest is first. */
export function findServers(invocation: Invocation<StateOptions>): ServerAddress[] {
  const folder = chosenStateFolder(invocation)
  if (invocation.options.tempState || !isFile(stateFile(folder))) return []
  requireSqlite()
  let database: Database | undefined
  try {
    database = openState(folder)
    return runningServers(database)
  } catch {
    // No server can have announced itself in a folder that cannot be used.
    return []
  } finally {
    database?.close()
  }
}
