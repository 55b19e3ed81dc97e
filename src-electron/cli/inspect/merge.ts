import path from 'node:path'
import { Report } from '../../../src-shared/diagnostics/report'
import { writeAtomically } from '../../files/atomic-write'
import { encodeSource } from '../../files/source'
import { mergeFiles } from '../../workspace/merge-files'
import { oneOf, UsageError } from '../arguments'
import type { Run } from '../command'
import { EXIT } from '../terminal'
import type { MergeOptions } from './usage'

/** As with `git merge-file`, the result replaces OURS unless another file is named. */
export const run: Run<MergeOptions> = ({ words, options, host, terminal }) => {
  const files = words.map((word) => path.resolve(host.cwd, word))
  const [, ours] = files
  if (ours === undefined || files.length !== 3) throw new UsageError('the form is: merge BASE OURS THEIRS')
  const winner =
    options.prefer === undefined ? undefined : oneOf('prefer', options.prefer, ['ours', 'theirs'])
  const file = options.output === undefined ? ours : path.resolve(host.cwd, options.output)

  const report = new Report()
  const merged = mergeFiles(files, winner, report)
  const isWritten =
    merged !== undefined &&
    writeAtomically([{ file, content: encodeSource(merged.source), isPrecious: true }], report)
  const conflicts = merged?.conflicts ?? []
  const at = { file: options.name === undefined ? file : path.resolve(host.cwd, options.name) }
  const settled = winner && ({ severity: 'warning', hint: `${winner} is taken` } as const)
  for (const { place, ...sides } of conflicts)
    report.add('conflicting-changes', at, { place: place.join(', '), ...sides }, settled)
  terminal.printDiagnostics(report.diagnostics)
  if (options.json)
    terminal.printJson({ file: isWritten ? file : null, conflicts, diagnostics: report.diagnostics })
  else if (!report.failed && options.name === undefined) terminal.print(`Merged into ${terminal.path(file)}`)
  return report.failed ? EXIT.failure : EXIT.success
}
