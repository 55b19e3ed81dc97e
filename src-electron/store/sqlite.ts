import Database from 'better-sqlite3'

export function openDatabase(source: string | Buffer, options: Database.Options = {}): Database.Database {
  // The library's JavaScript is bundled, so it cannot find its own add-on.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const nativeBinding = require('better-sqlite3/build/Release/better_sqlite3.node') as string
  return new Database(source, { ...options, nativeBinding })
}
