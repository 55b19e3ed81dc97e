// Finds and loads SQLite's native code. better-sqlite3's JavaScript is bundled, so it cannot do that itself.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { acceptsPrebuilt, fallbackFile } from '../../packaging/sqlite-fallback/binary'
import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import { diagnose } from '#shared/diagnostics/report'
import { messageOf } from '#shared/util/words'
import { installedPath, packagedProgram } from '../installation'

interface Binary {
  readonly initialize?: unknown
  readonly setErrorConstructor?: unknown
}

/** No input is at fault and nothing can go on, so each host catches this once, at its edge. */
export class SqliteUnavailable extends Error {
  readonly diagnostic: Diagnostic

  constructor(cause: string, hint: string) {
    const diagnostic = diagnose('no-sqlite', undefined, { cause }, { hint })
    super(diagnostic.message)
    this.diagnostic = diagnostic
  }
}

const load = createRequire(installedPath('package.json'))

export function loadSqliteBinary(): Binary {
  const prebuilt = acceptsPrebuilt ? prebuiltFile() : undefined
  const fallback = installedPath(fallbackFile)
  let failure: string | undefined
  for (const file of [prebuilt, fallback]) {
    if (file === undefined || !fs.existsSync(file)) continue
    try {
      const binary = load(file) as Binary
      // Version 13's JavaScript drives both. It calls 12 in the same way, but for this name and arguments that 12 ignores.
      return { initialize: binary.setErrorConstructor, ...binary }
    } catch (error) {
      failure = messageOf(error).replace(/\s+/g, ' ')
    }
  }
  throw explain(failure, prebuilt)
}

function prebuiltFile(): string | undefined {
  // Node's own search, without the cost of reading the package's exports.
  const folder = load.resolve
    .paths('better-sqlite3')
    ?.map((modules) => path.join(modules, 'better-sqlite3/prebuilds'))
    .find((it) => fs.existsSync(it))
  return folder && path.join(folder, `${isMusl() ? 'linuxmusl' : process.platform}-${process.arch}.node`)
}

/** musl can be installed beside glibc, so its loader is only a first, quick sign. */
function isMusl(): boolean {
  if (!fs.existsSync(`/lib/ld-musl-${process.arch === 'arm64' ? 'aarch64' : 'x86_64'}.so.1`)) return false
  try {
    return fs.readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-')
  } catch {
    return true
  }
}

function explain(failure: string | undefined, prebuilt: string | undefined): SqliteUnavailable {
  if (packagedProgram('commandLine') !== undefined)
    return new SqliteUnavailable(failure ?? 'its binary is missing', 'install this package of Zapline again')
  const build = `build it with: node ${quoted(installedPath('packaging/sqlite-fallback/install.js'))}`
  if (failure !== undefined) return new SqliteUnavailable(failure, build)
  if (!acceptsPrebuilt)
    return new SqliteUnavailable(
      `Node ${process.versions.node} needs a build of its own, and the install was made by another Node or without scripts`,
      `use Node 22.14 or later, or ${build}`,
    )
  if (prebuilt !== undefined)
    return new SqliteUnavailable(`better-sqlite3 has no binary for ${path.parse(prebuilt).name}`, build)
  return new SqliteUnavailable(
    'better-sqlite3 13 is not installed',
    `install it with: npm install --prefix ${quoted(projectFolder())}`,
  )
}

/** The project that depends on Zapline, or else Zapline itself. */
function projectFolder(): string {
  const isDependency = path.basename(installedPath('..')) === 'node_modules'
  const owner = installedPath('../..')
  return isDependency && fs.existsSync(path.join(owner, 'package.json')) ? owner : installedPath()
}

/** For a command that the user pastes into a shell. */
function quoted(file: string): string {
  if (process.platform === 'win32') return `"${file}"`
  return /^[\w@./-]+$/.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`
}
