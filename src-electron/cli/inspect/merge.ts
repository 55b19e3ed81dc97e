import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { mergeFiles } from '#electron/workspace/converting/merge-files'
import { oneOf, UsageError } from '../usage-error'
import { newWorkspace, packageChoice, type Run } from '../command'
import { EXIT } from '../terminal'
import { isTrial, writeOrTell } from '../trial'
import type { MergeOptions } from './usage'

/** As with `git merge-file`, the result replaces OURS unless another file is named. */
export const run: Run<MergeOptions> = (invocation) => {
  const { words, options, host, terminal } = invocation
  const [base, ours, theirs, ...more] = words.map((word) => path.resolve(host.cwd, word))
  if (base === undefined || ours === undefined || theirs === undefined || more.length > 0)
    throw new UsageError('the form is: merge BASE OURS THEIRS')
  const winner =
    options.prefer === undefined ? undefined : oneOf('prefer', options.prefer, ['ours', 'theirs'])
  const file = options.output === undefined ? ours : path.resolve(host.cwd, options.output)
  const named = options.name === undefined ? undefined : path.resolve(host.cwd, options.name)

  const report = new Report()
  const request = {
    home: named ?? ours,
    winner,
    workspace: newWorkspace(invocation),
    choice: packageChoice(invocation),
  }
  const merged = mergeFiles({ ...request, files: [base, ours, theirs] }, report)
  const isWritten =
    merged !== undefined &&
    writeOrTell(invocation, [{ file, content: merged.content, isUsersWork: true }], report) &&
    !isTrial(invocation)
  const conflicts = merged?.conflicts ?? []
  const at = { file: named ?? file }
  const settled = winner && ({ severity: 'warning', hint: `${winner} is taken` } as const)
  for (const { place: parts, fault, ...sides } of conflicts) {
    const place = parts.join(', ')
    if (fault === undefined) report.add('conflicting-changes', at, { place, ...sides }, settled)
    else report.add('incompatible-changes', at, { place, fault }, settled)
  }
  terminal.printDiagnostics(report.diagnostics)
  if (options.json)
    terminal.printJson({ file: isWritten ? file : null, conflicts, diagnostics: report.diagnostics })
  else if (isWritten && !report.failed && options.name === undefined)
    terminal.print(`Merged into ${terminal.path(file)}`)
  return report.failed ? EXIT.failure : EXIT.success
}
