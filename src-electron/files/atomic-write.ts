import fs from 'node:fs'
import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import { overwrite } from './overwrite'
import { makeFolder, nameOnDisk, statOf } from './paths'
import { renamePatiently } from './rename'
import { isStream, writeToStream } from './streams'
import { errorCode, reasonOf } from './system-error'
import { refuseUnusableName } from './windows-names'

export interface FileContent {
  readonly file: string
  readonly content: string | Uint8Array
  /**
   * Whether it is the user's own, and cannot be generated again. Then it keeps its hard links, is refused if it is
   * read-only, and survives a power cut, which takes a wait for the disk.
   */
  readonly isUsersWork?: boolean
  readonly isProgram?: boolean
}

const TEMPORARY_NAME = /^\.zapline-(\d+)-\w+\.tmp$/
const MOST_LINKS = 40

interface Staged extends FileContent {
  readonly target: string
  /** `overwrite` is for a file that a new one could not stand in for. */
  method: 'rename' | 'overwrite' | 'stream'
  /** The new content, where the folder can hold it. */
  temporary?: string
  /** A copy of what the target held, where its rename may have to be taken back. */
  backup?: string
}

/**
 * Replaces files so that a reader, or a crash, sees each one whole. All are written beside their targets
 * before any is renamed into place, so a full disk changes none of them.
 */
export function writeAtomically(files: readonly FileContent[], report: Pick<Report, 'add'>): boolean {
  const staged: Staged[] = []
  const prepared = new Set<string>()
  // On Windows any rename can fail, since another program may have the file open.
  const mayTakeBack = process.platform === 'win32' && files.length > 1
  let [current, committed] = ['', 0]
  try {
    for (const wanted of files) {
      current = wanted.file
      refuseUnusableName(current)
      const existing = statOf(current)
      if (existing?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' })
      if (existing && isStream(current, existing)) {
        staged.push({ target: current, method: 'stream', ...wanted })
        continue
      }
      if (existing && wanted.isUsersWork) refuseReadOnly(current, existing)
      const it: Staged = {
        target: existing ? placeOf(current) : endOfLinks(current),
        method: 'rename',
        ...wanted,
      }
      staged.push(it)
      stage(it, existing, prepared)
      if (mayTakeBack && existing && it.temporary !== undefined)
        fs.copyFileSync(it.target, (it.backup = temporaryIn(path.dirname(it.target))))
    }
    for (const it of staged) {
      current = it.target
      commit(it)
      committed++
    }
    const saved = staged.filter(({ isUsersWork, method }) => isUsersWork && method === 'rename')
    for (const folder of new Set(saved.map(({ target }) => path.dirname(target)))) syncFolder(folder)
    return true
  } catch (error) {
    report.add('unwritable-file', { file: current }, { reason: reasonOf(error) })
    for (const it of mayTakeBack ? staged.slice(0, committed) : []) takeBack(it, report)
    for (const { temporary } of staged.slice(committed)) if (temporary !== undefined) discard(temporary)
    return false
  } finally {
    for (const { backup } of staged) if (backup !== undefined) discard(backup)
  }
}

/** A rename needs no right to the file, and root has every right, so the mode is asked too. */
function refuseReadOnly(file: string, { mode }: fs.Stats): void {
  if ((mode & 0o222) === 0) throw new Error('it is read-only')
  fs.accessSync(file, fs.constants.W_OK)
}

function stage(it: Staged, existing: fs.Stats | undefined, prepared: Set<string>): void {
  const { target, content, isUsersWork, isProgram } = it
  const folder = path.dirname(target)
  const temporary = (it.temporary = temporaryIn(folder))
  try {
    if (!prepared.has(folder)) prepareFolder(folder)
    prepared.add(folder)
    // A private file's content is never open to others, even for a moment.
    fs.writeFileSync(temporary, content, { flush: isUsersWork, mode: existing && 0o600 })
  } catch (error) {
    // A file can be writable in a folder that is not, as one that is mounted into a container is.
    if (!existing || !/^E(ACCES|PERM|ROFS)$/.test(errorCode(error) ?? '')) throw error
    fs.accessSync(target, fs.constants.W_OK)
    it.method = 'overwrite'
    it.temporary = undefined
    return
  }
  if (existing) {
    const hasOwner = giveOwner(temporary, existing)
    // Build caches link generated files to their own copies, which must not change.
    if (isUsersWork && (!hasOwner || existing.nlink > 1)) it.method = 'overwrite'
  }
  // A change of owner clears some bits of the mode, so this comes last.
  if (isProgram) fs.chmodSync(temporary, 0o755)
  else if (existing) fs.chmodSync(temporary, existing.mode)
}

function giveOwner(file: string, { uid, gid }: fs.Stats): boolean {
  try {
    const made = fs.statSync(file)
    if (made.uid !== uid || made.gid !== gid) fs.chownSync(file, uid, gid)
    return true
  } catch {
    return false
  }
}

function commit(it: Staged): void {
  const { target, content, temporary } = it
  if (it.method === 'stream') {
    writeToStream(target, content)
    return
  }
  if (it.method === 'rename' && temporary !== undefined) {
    try {
      renamePatiently(temporary, target)
      return
    } catch (error) {
      // The target is a mount point, or another user's in a sticky folder.
      if (!/^E(BUSY|XDEV|PERM)$/.test(errorCode(error) ?? '')) throw error
      it.method = 'overwrite'
    }
  }
  // A crash can leave the target half written, so the whole content stays under a name that no run clears away.
  if (temporary !== undefined) renamePatiently(temporary, (it.temporary = temporary.replace(/tmp$/, 'new')))
  overwrite(target, Buffer.from(content))
  if (it.temporary !== undefined) discard(it.temporary)
}

/** A rename survives a power cut only once its folder is on the disk. */
function syncFolder(folder: string): void {
  try {
    const descriptor = fs.openSync(folder, 'r')
    try {
      fs.fsyncSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
  } catch {
    // Windows and some network file systems cannot, and the file is in its place by now.
  }
}

/** A rename would replace a symbolic link and not its file, and on Windows would give the name another case. */
function placeOf(file: string): string {
  const real = fs.lstatSync(file).isSymbolicLink() ? fs.realpathSync(file) : file
  return path.join(path.dirname(real), nameOnDisk(path.dirname(real), path.basename(real)))
}

/** Where a file that does not exist is to be made: a link may lead there already. */
function endOfLinks(file: string): string {
  let end = file
  for (let count = 0; fs.lstatSync(end, { throwIfNoEntry: false })?.isSymbolicLink(); count++) {
    if (count === MOST_LINKS) throw new Error('its symbolic links form a loop')
    end = path.resolve(fs.realpathSync(path.dirname(end)), fs.readlinkSync(end))
  }
  return end
}

function temporaryIn(folder: string): string {
  return path.join(folder, `.zapline-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`)
}

function takeBack({ target, backup, method }: Staged, report: Pick<Report, 'add'>): void {
  try {
    if (method === 'overwrite' && backup !== undefined) overwrite(target, fs.readFileSync(backup))
    else if (backup !== undefined) renamePatiently(backup, target)
    else if (method === 'rename') fs.rmSync(target)
  } catch (error) {
    report.add(
      'unwritable-file',
      { file: target },
      { reason: `${reasonOf(error)}; it keeps its new content` },
    )
  }
}

function discard(temporary: string): void {
  try {
    fs.rmSync(temporary, { force: true })
  } catch {
    // A later run clears it away.
  }
}

/** Makes the folder, and clears it of what a killed run left behind. */
function prepareFolder(folder: string): void {
  if (makeFolder(folder)) return
  for (const name of fs.readdirSync(folder)) {
    const owner = TEMPORARY_NAME.exec(name)?.[1]
    if (owner !== undefined && !isRunning(Number(owner))) discard(path.join(folder, name))
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}
