import Database from 'better-sqlite3'
import { loadSqliteBinary } from './sqlite-binary'

let binary: unknown

/** Throws `SqliteUnavailable` if the installation is incomplete. */
export function requireSqlite(): void {
  binary ??= loadSqliteBinary()
}

export function openDatabase(source: string | Buffer, options: Database.Options = {}): Database.Database {
  requireSqlite()
  // The library takes a loaded binary too, though its types name only a path.
  return new Database(source, { ...options, nativeBinding: binary as string })
}
