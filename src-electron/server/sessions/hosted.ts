// A session whose text belongs to a code editor, which saves it and follows the disk by itself.
import type { Diagnostic } from '../../../src-shared/diagnostics/diagnostic'
import { Report } from '../../../src-shared/diagnostics/report'
import { parseZapFile, readZapFile, type ZapFile } from '../../formats/zap/read'
import { newZapSource } from '../../formats/zap/write'
import type { PackageChoice } from '../../workspace/choose-packages'
import { stateOf, type SessionState } from './session'

export interface Hosted {
  readonly text: string
  /** The file as it is saved, for the preview to compare with. */
  readonly onDisk: ZapFile | undefined
  /** Why the text cannot be read. The session then shows the last one that could. */
  readonly faults: readonly Diagnostic[]
}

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
