// The database of sessions and settings, which every server of one user shares.
import fs from 'node:fs'
import path from 'node:path'
import type { Database } from 'better-sqlite3'
import { makeFolder } from '../files/paths'
import { errorCode } from '../files/system-error'
import { openDatabase } from './sqlite'

/** Each entry takes the schema from the version that is its position to the next. Released ones never change. */
export const MIGRATIONS = [
  `CREATE TABLE SERVER (
     SERVER_ID INTEGER PRIMARY KEY, LAUNCH TEXT NOT NULL UNIQUE, PORT INTEGER NOT NULL, TOKEN TEXT NOT NULL);
   CREATE TABLE SESSION (
     SESSION_ID INTEGER PRIMARY KEY, KEY TEXT NOT NULL UNIQUE, LAUNCH TEXT NOT NULL, FILE TEXT, NAME TEXT NOT NULL,
     CHOICE TEXT NOT NULL, POSITION INTEGER NOT NULL, SAVED_POSITION INTEGER, USED_AT INTEGER NOT NULL);
   CREATE TABLE SOURCE (
     SOURCE_ID INTEGER PRIMARY KEY, SESSION_REF INTEGER NOT NULL REFERENCES SESSION ON DELETE CASCADE,
     ROLE TEXT NOT NULL, FILE TEXT NOT NULL, TEXT TEXT NOT NULL, ENCODING TEXT NOT NULL, HAS_MARK INTEGER NOT NULL,
     UNIQUE (SESSION_REF, ROLE));
   CREATE TABLE STEP (
     STEP_ID INTEGER PRIMARY KEY, SESSION_REF INTEGER NOT NULL REFERENCES SESSION ON DELETE CASCADE,
     POSITION INTEGER NOT NULL, LABEL TEXT NOT NULL, PATCHES TEXT NOT NULL, UNIQUE (SESSION_REF, POSITION));
   CREATE TABLE VISIT (
     VISIT_ID INTEGER PRIMARY KEY, SESSION_REF INTEGER NOT NULL REFERENCES SESSION ON DELETE CASCADE,
     BROWSER TEXT NOT NULL, UNIQUE (SESSION_REF, BROWSER));
   CREATE TABLE REMEMBERED (
     REMEMBERED_ID INTEGER PRIMARY KEY, KIND TEXT NOT NULL, VALUE TEXT NOT NULL, UNIQUE (KIND, VALUE));`,
]

export function stateFile(folder: string): string {
  return path.join(folder, 'sessions.sqlite')
}

/** A database that is damaged is moved aside, never deleted. Throws if the folder cannot be used. */
export function openState(folder: string, onSetAside: (file: string) => void = () => undefined): Database {
  const file = stateFile(folder)
  makeFolder(folder, 0o700)
  try {
    return migrated(file)
  } catch (error) {
    if (!/^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error) ?? '')) throw error
    const aside = `${file}.damaged-${Date.now()}`
    for (const suffix of ['', '-wal', '-shm'])
      if (fs.existsSync(file + suffix)) fs.renameSync(file + suffix, aside + suffix)
    onSetAside(aside)
    return migrated(file)
  }
}

function migrated(file: string): Database {
  // It holds the servers' tokens, and SQLite gives its journals the same permissions.
  if (!fs.existsSync(file)) fs.writeFileSync(file, '', { flag: 'a', mode: 0o600 })
  const database = openDatabase(file)
  try {
    // In this mode a commit survives the process being killed, without waiting for the disk.
    database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA foreign_keys = ON')
    if (database.pragma('quick_check', { simple: true }) !== 'ok')
      throw Object.assign(new Error('the database is damaged'), { code: 'SQLITE_CORRUPT' })
    const migrate = database.transaction(() => {
      const version = Number(database.pragma('user_version', { simple: true }))
      if (version > MIGRATIONS.length) throw new Error('a newer Zapline has written there')
      // Setting the version is a write, and `status` only reads.
      if (version === MIGRATIONS.length) return
      for (const migration of MIGRATIONS.slice(version)) database.exec(migration)
      database.pragma(`user_version = ${MIGRATIONS.length}`)
    })
    migrate.immediate()
    return database
  } catch (error) {
    database.close()
    throw error
  }
}
