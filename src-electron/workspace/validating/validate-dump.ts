import { Report } from '#shared/diagnostics/report'
import { listOf } from '#shared/util/words'
import { validateDump } from '#shared/validation/dump/validate'
import type { Source } from '#electron/files/source'
import type { PackageChoice } from '../loading/choose-packages'
import { openDump } from '../loading/open-dump'
import { withIgnoreList, type Validation } from './validate-file'
import type { Workspace } from '../loading/workspace'

export function validateDumpFile(workspace: Workspace, source: Source, choice: PackageChoice): Validation {
  const report = new Report()
  const open = openDump(workspace, source, choice, report)
  if (!open) return { projects: [], findings: report.diagnostics, ignored: [] }
  const { findings, unchecked } = validateDump(open)
  if (unchecked.length > 0)
    report.add('not-checked', { file: source.file }, { names: listOf(unchecked, 'and') })
  // The specification's files are read as the rules ask for them, and a fault there is not the device's.
  report.warn(open.specification?.faults() ?? [])
  return {
    projects: [],
    dump: open.dump,
    ...withIgnoreList(workspace, source.file, [...findings, ...report.diagnostics]),
  }
}
