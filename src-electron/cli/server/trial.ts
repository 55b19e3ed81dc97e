import { Report } from '#shared/diagnostics/report'
import { listOf } from '#shared/util/words'
import { inputFiles, type Invocation } from '../command'
import { EXIT, type ExitStatus } from '../terminal'
import { tellPending } from '../trial'
import type { ServeOptions } from './usage'

/** An editor stores its sessions from the start, and saves when it is told to. So a trial starts none. */
export function tellOfEditor(invocation: Invocation<ServeOptions>): ExitStatus {
  const { options, terminal } = invocation
  const [files, report] = [inputFiles(invocation).map(terminal.path), new Report()]
  tellPending(invocation, `start the editor${files.length > 0 ? ` on ${listOf(files, 'and')}` : ''}`, report)
  terminal.printDiagnostics(report.diagnostics)
  if (options.json) terminal.printJson({ diagnostics: report.diagnostics })
  return report.failed ? EXIT.failure : EXIT.success
}
