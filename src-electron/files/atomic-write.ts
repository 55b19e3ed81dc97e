import fs from 'node:fs'
import path from 'node:path'
import type { Report } from '../../src-shared/diagnostics/report'
import { makeFolder, statOf } from './paths'
import { errorCode, reasonOf } from './system-error'

export interface FileContent {
  readonly file: string
  readonly content: string | Uint8Array
  /** Whether it has to survive a power cut too, which takes a wait for the disk. */
  readonly isPrecious?: boolean
  readonly isProgram?: boolean
}

const TEMPORARY_NAME = /^\.zapline-(\d+)-\w+\.tmp$/

/**
 * Replaces files so that a reader, or a crash, sees each one whole. All are written beside their targets
 * before any is renamed into place, so a full disk changes none of them.
 */
export function writeAtomically(files: readonly FileContent[], report: Report): boolean {
  const staged: { temporary: string; target: string }[] = []
  const prepared = new Set<string>()
  let current = ''
  try {
    for (const { file, content, isPrecious, isProgram } of files) {
      current = file
      const existing = statOf(file)
      if (existing?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' })
      // Renaming over a symbolic link would replace the link and not the file.
      const target = existing ? fs.realpathSync(file) : file
      const folder = path.dirname(target)
      if (!prepared.has(folder)) prepareFolder(folder)
      prepared.add(folder)
      const temporary = path.join(
        folder,
        `.zapline-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
      )
      staged.push({ temporary, target })
      fs.writeFileSync(temporary, content, { flush: isPrecious })
      if (isProgram) fs.chmodSync(temporary, 0o755)
      else if (existing) fs.chmodSync(temporary, existing.mode)
    }
    for (const { temporary, target } of staged) {
      current = target
      fs.renameSync(temporary, target)
    }
    return true
  } catch (error) {
    for (const { temporary } of staged) if (statOf(temporary)) fs.rmSync(temporary, { force: true })
    report.add('unwritable-file', { file: current }, { reason: reasonOf(error) })
    return false
  }
}

/** Makes the folder, and clears it of what a killed run left behind. */
function prepareFolder(folder: string): void {
  if (makeFolder(folder)) return
  for (const name of fs.readdirSync(folder)) {
    const owner = TEMPORARY_NAME.exec(name)?.[1]
    if (owner !== undefined && !isRunning(Number(owner))) fs.rmSync(path.join(folder, name), { force: true })
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}
