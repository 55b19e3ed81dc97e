import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import { Rejection } from '#shared/rest/client'
import type { Session } from './session'

/** Saves unsaved work as copies, for a server whose sessions end with it. No file is replaced. */
export function rescueUnsaved(sessions: readonly Session[], cwd: string, report: Report): void {
  for (const session of sessions.filter(({ isDirty }) => isDirty)) {
    const { name, file } = session.summary
    try {
      report.add(
        'rescued-work',
        { file: saveCopy(session, file === null ? cwd : path.dirname(file)) },
        { name },
      )
    } catch (error) {
      if (!(error instanceof Rejection)) throw error
      report.warn(error.diagnostics)
      const elsewhere = fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-unsaved-'))
      report.add('rescued-work', { file: saveCopy(session, elsewhere) }, { name })
    }
  }
}

/** The name does not end in `.zap`, since the SDKs' scripts take every such file for a device. */
function saveCopy(session: Session, folder: string): string {
  const first = path.join(folder, `${session.summary.name}.unsaved`)
  let file = first
  for (let number = 2; fs.existsSync(file); number++) file = `${first}-${number}`
  session.save(file, false)
  return file
}
