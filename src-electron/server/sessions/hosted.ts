// A session whose text belongs to a code editor, which saves it and follows the disk by itself.
import { Report } from '#shared/diagnostics/report'
import type { SessionView } from '#shared/rest/session-views'
import { parseZapFile, readZapFile, type ZapFile } from '#electron/formats/zap/read'
import { newZapSource } from '#electron/formats/zap/write'
import type { PackageChoice } from '#electron/workspace/loading/choose-packages'
import { reject } from '../rejection'
import { stateOf, type SessionState } from './state'

export function hostedState(
  file: string,
  text: string,
  choice: PackageChoice,
  before?: SessionState,
): SessionState {
  const report = new Report()
  const zap = parseZapFile({ file, text, encoding: 'utf-8', hasByteOrderMark: false }, report)
  const hosted = { text, onDisk: readZapFile(file, new Report()), faults: zap ? [] : report.diagnostics }
  if (!zap && before) return { ...before, hosted }
  return { ...stateOf(zap ?? (parseZapFile(newZapSource(file), report) as ZapFile), choice, false), hosted }
}

export function hostedConflict({ hosted }: SessionState): SessionView['conflict'] {
  const fault = hosted?.faults[0]
  return fault ? { kind: 'unreadable', detail: fault.message } : null
}

export function requireReadableText({ hosted }: SessionState): void {
  if (hosted?.faults.length) reject('not-allowed', { what: 'editing', reason: 'the text cannot be read' })
}

export function requireOwnFile({ hosted }: SessionState, what: string): void {
  if (hosted) reject('not-allowed', { what, reason: 'the text belongs to the caller' })
}
