// Plans the changes to an SDK's folder for ZAP. Only files that setup-sdk wrote, unchanged, are replaced or removed.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'
import type { Report } from '#shared/diagnostics/report'
import type { Launchers } from './launchers'
import { INSTALL_FOLDER } from './layout'
import type { SetupStep } from './steps'

/** Beside the folder and not in it, since west deletes all of that before it unpacks a download. */
const KEPT_FOLDER = '.zap-install-kept'
const RECORD = 'zapline.json'
const IGNORE = '.gitignore'
const IGNORE_ALL = Buffer.from('*\n')
/** The Finder leaves this in any folder that it shows. */
const FINDER_FILE = '.DS_Store'

const Record = v.object({ digests: v.record(v.string(), v.string()) })

const digestOf = (content: Buffer) => createHash('sha256').update(content).digest('hex')
/** Of a link itself, whether or not it leads anywhere. */
const entryAt = (file: string) => fs.lstatSync(file, { throwIfNoEntry: false })

export function stepsToSetUp(sdk: string, { command, files }: Launchers): SetupStep[] {
  const folder = path.join(sdk, INSTALL_FOLDER)
  const wanted = new Map([...files, [IGNORE, IGNORE_ALL]])
  const digests = Object.fromEntries([...wanted].map(([name, content]) => [name, digestOf(content)]))
  wanted.set(RECORD, Buffer.from(`${JSON.stringify({ command, digests }, null, 2)}\n`))

  const own = ownFiles(folder)
  const writes = [...wanted].map(([name, content]) => ({
    action: 'write' as const,
    path: path.join(folder, name),
    content,
    isProgram: files.has(name),
  }))
  if (!own || writes.some((it) => entryAt(it.path) && !own.includes(it.path)))
    return [...(entryAt(folder) ? stepsToSetAside(sdk) : []), ...writes]

  const isCurrent = ({ path: file, content, isProgram }: (typeof writes)[number]) =>
    own.includes(file) && content.equals(fs.readFileSync(file)) && (!isProgram || isExecutable(file))
  return [
    // They are another platform's, in a folder that two systems share.
    ...own.filter((file) => !writes.some((it) => it.path === file)).map(removal),
    ...writes.filter((it) => !isCurrent(it)),
  ]
}

export function stepsToUndo(sdk: string, report: Report): SetupStep[] {
  const folder = path.join(sdk, INSTALL_FOLDER)
  const own = ownFiles(folder)
  const kept = keptFolders(sdk)
  const restored = own || !entryAt(folder) ? kept.pop() : undefined
  for (const file of kept) report.add('zap-still-kept', { file }, {})

  const present = own ? entriesBelow(folder) : []
  for (const file of present) {
    if (!own?.includes(file) && !entryAt(file)?.isDirectory() && path.basename(file) !== FINDER_FILE)
      report.add('foreign-file', { file }, {})
  }
  // The record goes last, so that an undo that fails half way can be run again.
  const record = path.join(folder, RECORD)
  const removals = own
    ? [...present.filter((file) => file !== record), record, folder].filter(entryAt).map(removal)
    : []
  if (restored === undefined) return removals
  const keeper = path.dirname(restored)
  const ignore = path.join(keeper, IGNORE)
  const isLast = fs.readdirSync(keeper).every((name) => [restored, ignore].includes(path.join(keeper, name)))
  return [
    ...removals,
    { action: 'restore', path: restored, to: folder },
    ...(isLast ? [ignore, keeper].filter(entryAt).map(removal) : []),
  ]
}

const removal = (file: string): SetupStep => ({ action: 'remove', path: file })

function stepsToSetAside(sdk: string): SetupStep[] {
  const keeper = path.join(sdk, KEPT_FOLDER)
  const ignore = path.join(keeper, IGNORE)
  const number = Number(path.basename(keptFolders(sdk).at(-1) ?? '0')) + 1
  return [
    ...(entryAt(ignore) ? [] : [{ action: 'write' as const, path: ignore, content: IGNORE_ALL }]),
    { action: 'set-aside', path: path.join(sdk, INSTALL_FOLDER), to: path.join(keeper, String(number)) },
  ]
}

/** The latest is last. There are several when west has downloaded ZAP between two set-ups. */
function keptFolders(sdk: string): string[] {
  const keeper = path.join(sdk, KEPT_FOLDER)
  const names = entryAt(keeper)?.isDirectory() ? fs.readdirSync(keeper) : []
  return names
    .filter((name) => /^\d+$/.test(name))
    .sort((a, b) => Number(a) - Number(b))
    .map((name) => path.join(keeper, name))
}

/** Undefined unless setup-sdk made the folder, and nothing has changed its files since. */
function ownFiles(folder: string): string[] | undefined {
  if (!entryAt(folder)?.isDirectory()) return undefined
  // A write that failed leaves only folders.
  if (entriesBelow(folder).every((file) => entryAt(file)?.isDirectory())) return []
  const record = path.join(folder, RECORD)
  const digests = digestsIn(record)
  if (!digests) return undefined
  const digestAt = (file: string) => digests.get(path.relative(folder, file).replaceAll(path.sep, '/'))
  const listed = entriesBelow(folder).filter(digestAt)
  const isIntact = (file: string) =>
    entryAt(file)?.isFile() && digestOf(fs.readFileSync(file)) === digestAt(file)
  return listed.every(isIntact) ? [...listed, record] : undefined
}

function digestsIn(record: string): Map<string, string> | undefined {
  try {
    return new Map(Object.entries(v.parse(Record, JSON.parse(fs.readFileSync(record, 'utf8'))).digests))
  } catch {
    return undefined
  }
}

/** Each folder comes after what it holds. Links are not followed. */
function entriesBelow(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name)
    return [...(entry.isDirectory() ? entriesBelow(file) : []), file]
  })
}

function isExecutable(file: string): boolean {
  return process.platform === 'win32' || (fs.statSync(file).mode & 0o100) !== 0
}
