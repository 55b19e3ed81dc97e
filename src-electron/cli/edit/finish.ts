import type { Report } from '../../../src-shared/diagnostics/report'
import type { Applied } from '../../../src-shared/operations/apply'
import { describeChange } from '../../../src-shared/operations/draft'
import { unifiedDiff } from '../../files/text-diff'
import type { ZapDocument } from '../../workspace/document'
import type { Invocation } from '../command'
import { EXIT, type ExitStatus } from '../terminal'

/** Saves what was applied, unless this is a dry run, and says what changed. */
export function finishEdit(
  { options, terminal }: Invocation,
  document: ZapDocument | undefined,
  applied: Applied | undefined,
  report: Report,
  verb: 'Saved' | 'Created',
): ExitStatus {
  const isChanged = document && applied && !report.failed && applied.undo.patches.length > 0
  const saved = Boolean(isChanged) && !options.dryRun && Boolean(document?.save(report))
  const done = report.failed ? undefined : applied

  terminal.printDiagnostics(report.diagnostics)
  if (options.json) {
    const undo = done ? [done.undo] : []
    terminal.printJson({ saved, changes: done?.changes ?? [], undo, diagnostics: report.diagnostics })
  } else if (document && done) {
    const name = terminal.path(document.file)
    for (const change of done.changes) terminal.printPlain(describeChange(change))
    if (!isChanged) terminal.print('Nothing to change.')
    else if (saved)
      terminal.print(`${verb} ${name}${document.opened.isModern ? '' : ', now in file format 2'}`)
    else {
      const before = verb === 'Created' ? undefined : document.opened.source.text
      terminal.print(unifiedDiff(name, before, document.source().text))
    }
  }
  return done ? EXIT.success : EXIT.failure
}
