import fs from 'node:fs'
import type { Report } from '#shared/diagnostics/report'
import { writeAtomically } from '#electron/files/atomic-write'
import { renamePatiently } from '#electron/files/rename'
import { reasonOf } from '#electron/files/system-error'

export type SetupStep = { readonly path: string } & (
  | { readonly action: 'write'; readonly content: Buffer; readonly isProgram?: boolean }
  | { readonly action: 'set-aside' | 'restore'; readonly to: string }
  | { readonly action: 'remove' }
)

/** Stops at the first step that fails, and gives those that were done. */
export function takeSteps(steps: readonly SetupStep[], report: Report): SetupStep[] {
  const done: SetupStep[] = []
  let current = ''
  try {
    for (const group of groupsOf(steps)) {
      const writes = group.filter((step) => step.action === 'write')
      const files = writes.map(({ path: file, content, isProgram }) => ({ file, content, isProgram }))
      if (!writeAtomically(files, report)) break
      for (const step of group) {
        current = step.path
        if ('to' in step) renamePatiently(step.path, step.to)
        else if (step.action === 'remove') remove(step.path)
        done.push(step)
      }
    }
  } catch (error) {
    report.add('unwritable-file', { file: current }, { reason: reasonOf(error) })
  }
  return done
}

/** Writes in a row go together, so that the launchers and their record appear all or not at all. */
function groupsOf(steps: readonly SetupStep[]): SetupStep[][] {
  const groups: SetupStep[][] = []
  for (const step of steps) {
    const last = groups.at(-1)
    if (last && last[0]?.action === 'write' && step.action === 'write') last.push(step)
    else groups.push([step])
  }
  return groups
}

/** A folder has to be empty by now. */
function remove(file: string): void {
  if (fs.lstatSync(file).isDirectory()) fs.rmdirSync(file)
  else fs.unlinkSync(file)
}
