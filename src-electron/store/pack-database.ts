import type { Declarations } from '#shared/model/declarations'
import { openDatabase } from './sqlite'
import { packSchema } from './pack-schema'
import { insertTree, schemaOf, selectTree } from './table'

/** The bytes of an SQLite database that holds one pack. `files` are the paths that its locations use. */
export function writePackDatabase(declarations: Declarations, files: readonly string[]): Buffer {
  const database = openDatabase(':memory:')
  try {
    database.exec(schemaOf(packSchema))
    insertTree(database, packSchema, declarations, files)
    return database.serialize()
  } finally {
    database.close()
  }
}

/** Works on a copy in memory, which goes with the pack: evicting the cache's file cannot disturb it. */
export function readPackDatabase(image: Buffer, files: readonly string[]): Declarations | undefined {
  return selectTree(openDatabase(image, { readonly: true }), packSchema, files)
}
