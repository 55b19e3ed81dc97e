import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { sortBy } from '#shared/util/collections'
import { writeAtomically } from '../files/atomic-write'
import { statOf } from '../files/paths'
import { BUILD } from '../installation'

export type Environment = Readonly<Record<string, string | undefined>>
export type EntryKind = 'sqlite' | 'seen' | 'template' | 'json' | 'v8'

const DEFAULT_LIMIT = 256 * 2 ** 20
const CHECKS_IN_LIMIT = 256
const CHECKSUM_SIZE = 32
const DAY = 24 * 60 * 60 * 1000
const ENTRY_NAME = /^[\da-f]{64}\.\w+$/
/** Not a `Report`, which would bring every message into the launcher. */
const UNREPORTED = { add: () => undefined }

export function cacheFolder(env: Environment, platform = process.platform): string {
  if (env.ZAPLINE_CACHE_DIR) return path.resolve(env.ZAPLINE_CACHE_DIR)
  if (platform === 'win32') return path.join(env.LOCALAPPDATA ?? os.tmpdir(), 'zapline', 'Cache')
  if (platform === 'darwin') return path.join(homeFolder(env), 'Library', 'Caches', 'zapline')
  return path.join(env.XDG_CACHE_HOME || path.join(homeFolder(env), '.cache'), 'zapline')
}

export function homeFolder(env: Environment): string {
  return env.HOME || os.homedir()
}

/** A key for whatever this build of Zapline derives from these inputs. */
export function contentKey(inputs: Iterable<string | Uint8Array>): string {
  const hash = createHash('sha256').update(BUILD.id)
  for (const input of inputs) hash.update(`\0${input.length}\0`).update(input)
  return hash.digest('hex')
}

/**
 * Parsed inputs on disk, keyed by content. Each entry ends with its checksum and appears atomically, so a
 * missing, corrupt or unwritable cache only costs time. With no folder it holds nothing.
 */
export class Cache {
  readonly #folder: string | undefined
  readonly #limit: number
  /** The bytes written since the limit was last checked. The first entry always checks it. */
  #unchecked = Infinity

  constructor(folder?: string, limit = DEFAULT_LIMIT) {
    this.#folder = folder
    this.#limit = limit
  }

  /** The entry's bytes; `make` is called if there are none, and gives `undefined` for bad input. */
  fetch(kind: EntryKind, key: string, make: () => Buffer | undefined): Buffer | undefined {
    const known = this.get(kind, key)
    if (known) return known
    const made = make()
    if (made) this.put(kind, key, made)
    return made
  }

  get(kind: EntryKind, key: string): Buffer | undefined {
    if (this.#folder === undefined) return undefined
    const file = path.join(this.#folder, `${key}.${kind}`)
    try {
      const stored = fs.readFileSync(file)
      const content = stored.subarray(0, -CHECKSUM_SIZE)
      if (!checksum(content).equals(stored.subarray(-CHECKSUM_SIZE))) return undefined
      markAsUsed(file)
      return content
    } catch {
      return undefined
    }
  }

  put(kind: EntryKind, key: string, content: Buffer): void {
    if (this.#folder === undefined) return
    const file = path.join(this.#folder, `${key}.${kind}`)
    const isWritten = writeAtomically(
      [{ file, content: Buffer.concat([content, checksum(content)]) }],
      UNREPORTED,
    )
    if (!isWritten) return
    // Looking over the folder costs more than a small entry does.
    this.#unchecked += content.length
    if (this.#unchecked < this.#limit / CHECKS_IN_LIMIT) return
    this.#unchecked = 0
    evictBeyond(this.#limit, this.#folder)
  }
}

function checksum(content: Buffer): Buffer {
  return createHash('sha256').update(content).digest()
}

function markAsUsed(file: string): void {
  try {
    const now = new Date()
    if (now.getTime() - fs.statSync(file).mtimeMs > DAY) fs.utimesSync(file, now, now)
  } catch {
    // A read-only cache is still worth reading.
  }
}

/** Drops the entries that were used longest ago. Other files in the folder are not ours to touch. */
function evictBeyond(limit: number, folder: string): void {
  try {
    const names = fs.readdirSync(folder).filter((name) => ENTRY_NAME.test(name))
    const entries = names.map((name) => ({ name, stat: statOf(path.join(folder, name)) }))
    let total = 0
    for (const { name, stat } of sortBy(entries, (entry) => -(entry.stat?.mtimeMs ?? 0))) {
      total += stat?.size ?? 0
      if (total > limit) fs.rmSync(path.join(folder, name), { force: true })
    }
  } catch {
    // Another run may be evicting at the same time.
  }
}
