import fs from 'node:fs'
import path from 'node:path'
import type { Report } from '../../src-shared/diagnostics/report'
import { makeFolder, nameOnDisk, statOf } from './paths'
import { renamePatiently } from './rename'
import { errorCode, reasonOf } from './system-error'
import { refuseUnusableName } from './windows-names'

export interface FileContent {
  readonly file: string
  readonly content: string | Uint8Array
  /** Whether it has to survive a power cut too, which takes a wait for the disk. */
  readonly isPrecious?: boolean
  readonly isProgram?: boolean
}

const TEMPORARY_NAME = /^\.zapline-(\d+)-\w+\.tmp$/

interface Staged {
  readonly target: string
  readonly temporary: string
  /** A copy of what the target held, where its rename may have to be taken back. */
  readonly backup: string | undefined
}

/**
 * Replaces files so that a reader, or a crash, sees each one whole. All are written beside their targets
 * before any is renamed into place, so a full disk changes none of them.
 */
export function writeAtomically(files: readonly FileContent[], report: Report): boolean {
  const staged: Staged[] = []
  const prepared = new Set<string>()
  // On Windows any rename can fail, since another program may have the file open.
  const mayTakeBack = process.platform === 'win32' && files.length > 1
  let [current, renamed] = ['', 0]
  try {
    for (const { file, content, isPrecious, isProgram } of files) {
      current = file
      refuseUnusableName(file)
      const existing = statOf(file)
      if (existing?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' })
      const target = existing ? placeOf(file) : file
      const folder = path.dirname(target)
      if (!prepared.has(folder)) prepareFolder(folder)
      prepared.add(folder)
      const temporary = temporaryIn(folder)
      const backup = mayTakeBack && existing ? temporaryIn(folder) : undefined
      staged.push({ target, temporary, backup })
      fs.writeFileSync(temporary, content, { flush: isPrecious })
      if (isProgram) fs.chmodSync(temporary, 0o755)
      else if (existing) fs.chmodSync(temporary, existing.mode)
      if (backup !== undefined) fs.copyFileSync(target, backup)
    }
    for (const { temporary, target } of staged) {
      current = target
      renamePatiently(temporary, target)
      renamed++
    }
    return true
  } catch (error) {
    report.add('unwritable-file', { file: current }, { reason: reasonOf(error) })
    if (mayTakeBack) for (const it of staged.slice(0, renamed)) takeBack(it, report)
    for (const { temporary } of staged.slice(renamed)) discard(temporary)
    return false
  } finally {
    for (const { backup } of staged) if (backup !== undefined) discard(backup)
  }
}

/** A rename would replace a symbolic link and not its file, and on Windows would give the name another case. */
function placeOf(file: string): string {
  const real = fs.realpathSync(file)
  return path.join(path.dirname(real), nameOnDisk(path.dirname(real), path.basename(real)))
}

function temporaryIn(folder: string): string {
  return path.join(folder, `.zapline-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`)
}

function takeBack({ target, backup }: Staged, report: Report): void {
  try {
    if (backup === undefined) fs.rmSync(target)
    else renamePatiently(backup, target)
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
