import type { Report } from '#shared/diagnostics/report'
import type { Applied } from '#shared/operations/apply'
import { describeChange } from '#shared/operations/draft'
import { encodeSource } from '#electron/files/source'
import { unifiedDiff } from '#electron/files/text-diff'
import type { ZapDocument } from '#electron/workspace/documents/document'
import type { Invocation } from '../command'
import { EXIT, type ExitStatus } from '../terminal'
import { changesIn, failCheck, isTrial, type TrialOptions } from '../trial'

/** Saves what was applied, unless this is a trial, and says what changed. */
export function finishEdit(
  invocation: Invocation<TrialOptions>,
  document: ZapDocument | undefined,
  applied: Applied | undefined,
  report: Report,
  verb: 'Saved' | 'Created',
): ExitStatus {
  const { options, terminal } = invocation
  const isChanged = document && applied && !report.failed && applied.undo.patches.length > 0
  const saved = Boolean(isChanged) && !isTrial(invocation) && Boolean(document?.save(report))
  const done = report.failed ? undefined : applied
  if (isChanged && options.check)
    failCheck(
      invocation,
      changesIn([{ file: document.file, content: encodeSource(document.source()) }]),
      report,
    )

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
  return done && !report.failed ? EXIT.success : EXIT.failure
}
