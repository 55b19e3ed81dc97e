// What other programs do to a session's file.
import type { Configuration } from '#shared/configuration/configuration'
import { Report } from '#shared/diagnostics/report'
import type { SessionView } from '#shared/rest/session-views'
import { stampOf } from '#electron/files/paths'
import { readSource, type Source } from '#electron/files/source'
import { parseZapFile, type ZapFile } from '#electron/formats/zap/read'
import { orReject, reject } from '../rejection'
import { configurationIn, isDirty, type SessionState } from './state'

export interface Theirs {
  readonly zap: ZapFile
  /** As a state of the session's history. */
  readonly configuration: Configuration
}

/** The file as it is on disk now. */
export function readTheirs({ saved, opened }: SessionState, what: string): Theirs {
  if (!saved) reject('not-allowed', { what, reason: 'this device was never saved' })
  return orReject((report) => {
    const source = readSource(saved.file, report)
    const zap = source && parseZapFile(source, report)
    const configuration = zap && configurationIn(zap.source, opened)
    return configuration && { zap, configuration }
  })
}

const isSameSource = (a: Source, b: Source) =>
  a.text === b.text && a.encoding === b.encoding && a.hasByteOrderMark === b.hasByteOrderMark

export class DiskWatch {
  /** Why the file on disk was not simply reloaded. */
  conflict: SessionView['conflict'] = null
  #stamp: string | undefined

  /** For when the session and the file have been brought together. */
  reset(): void {
    ;[this.conflict, this.#stamp] = [null, undefined]
  }

  /** Gives the file if it has changed and no unsaved work stands in the way. Otherwise it notes the conflict. */
  look(state: SessionState): ZapFile | undefined {
    const { saved } = state
    const stamp = saved && stampOf(saved.file)
    const isInConflict = this.conflict?.kind === 'changed'
    // Work that was undone during a conflict is still work: a reload would end the chance to redo it.
    const hasWork = isDirty(state) || (isInConflict && state.history.redoLabel !== null)
    const isSettled = isInConflict && !hasWork
    if (!saved || (stamp === this.#stamp && !isSettled)) return undefined
    this.#stamp = stamp

    const report = new Report()
    const source = readSource(saved.file, report)
    const isSame = source !== undefined && isSameSource(source, saved)
    const zap = source && !isSame ? parseZapFile(source, report) : undefined
    if (zap && !hasWork) return zap
    const kind = stamp === '' ? 'deleted' : zap ? 'changed' : 'unreadable'
    this.conflict = isSame ? null : { kind, detail: report.diagnostics[0]?.message ?? null }
    return undefined
  }
}
