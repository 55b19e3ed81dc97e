// Gets what a pack's XML declares, from the cache if it is there.
import { Report } from '#shared/diagnostics/report'
import type { Declarations } from '#shared/model/declarations'
import type { Pack } from '#shared/model/pack'
import { groupBy, sum } from '#shared/util/collections'
import { lazy } from '#shared/util/memo'
import { contentKey, type Cache } from '../store/cache'
import { readPackDatabase, writePackDatabase } from '../store/pack-database'
import { requireSqlite } from '../store/sqlite'
import { parseDeclarations, type LoadedFile, type Parsed } from './parse-declarations'

type Contents = Pick<Pack, 'declarations' | 'faults'>

/** The bytes of XML from which storing all of a pack takes longer than using part of it. */
const LARGE_PACK = 200_000

function stored(image: Buffer, files: readonly string[]): Contents | undefined {
  const declarations = readPackDatabase(image, files)
  return declarations && { declarations, faults: faultsIn(declarations) }
}

function faultsIn({ faults }: Declarations): Contents['faults'] {
  const byOwner = lazy(() => groupBy(faults(), (it) => `${it.ownerLine}:${it.ownerColumn}:${it.file}`))
  return {
    all: faults,
    of: ({ line, column, file }) =>
      faults().length === 0 ? [] : (byOwner().get(`${line}:${column}:${file}`) ?? []),
  }
}

/** A CI job reads an SDK once and throws its cache away. So a large pack is stored only when it is met again. */
function isWorthStoring(loaded: readonly LoadedFile[], cache: Cache, key: string): boolean {
  if (sum(loaded, ({ bytes }) => bytes.length) < LARGE_PACK || cache.get('seen', key)) return true
  cache.put('seen', key, Buffer.alloc(0))
  return false
}

export function throughStore(
  loaded: readonly LoadedFile[],
  manifestText: string,
  cache: Cache,
  report: Report,
  check?: (parsed: Parsed, report: Report) => void,
): Contents | undefined {
  const files = loaded.map(({ file }) => file)
  const key = contentKey([manifestText, ...loaded.flatMap(({ role, bytes }) => [role, bytes])])
  const known = cache.get('sqlite', key)
  if (known) return stored(known, files)

  // An installation without SQLite fails now, and not on some later run.
  requireSqlite()
  const parsing = new Report()
  const parsed = parseDeclarations(loaded, parsing)
  if (!parsing.failed) check?.(parsed, parsing)
  report.include(parsing.diagnostics)
  if (parsing.failed) return undefined
  // A pack that drew a warning is parsed again next time, so that the warning does not vanish.
  if (parsing.diagnostics.length > 0 || !isWorthStoring(loaded, cache, key))
    return { declarations: parsed.declarations, faults: parsed.faults }
  const image = writePackDatabase(parsed.declarations, files)
  cache.put('sqlite', key, image)
  return stored(image, files)
}
