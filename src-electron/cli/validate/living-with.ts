// The ignore list and the baseline, on the command line.
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { uniqueBy } from '#shared/util/collections'
import { count } from '#shared/util/words'
import { setAside } from '#shared/validation/ignoring'
import { writeAtomically } from '#electron/files/atomic-write'
import { isFile } from '#electron/files/paths'
import { Baseline } from '#electron/formats/findings/baseline'
import { ignoreListOf, ignoreListText } from '#electron/formats/findings/ignore-list'
import { placeOfFinding } from '#electron/formats/findings/place'
import { wasChecked, ignoresOf, type Validation } from '#electron/workspace/validating/validate-file'
import type { Workspace } from '#electron/workspace/loading/workspace'
import type { Invocation } from '../command'
import { changesIn, failCheck, isTrial, writeOrTell } from '../trial'
import type { ValidateOptions } from './usage'

/** An entry for each place, so that the same fault somewhere else is still reported. */
export function addIgnores(
  invocation: Invocation<ValidateOptions>,
  workspace: Workspace,
  file: string,
  found: Validation,
  report: Report,
): Validation {
  const { options, terminal } = invocation
  const chosen = wasChecked(found) ? found.findings.filter(({ code }) => options.ignore.includes(code)) : []
  const earlier = chosen.length > 0 && new Report().attempt((own) => ignoresOf(workspace, file, own))
  if (!earlier) return found
  const added = uniqueBy(chosen.map(placeOfFinding), (it) => JSON.stringify(it)).map((it) => ({
    ...it,
    reason: options.reason ?? '',
  }))
  const list = ignoreListOf(file)
  const files = [{ file: list, content: ignoreListText([...earlier, ...added]), isUsersWork: true }]
  if (isTrial(invocation)) failCheck(invocation, changesIn(files), report)
  else if (!writeAtomically(files, report)) return found
  terminal.remark(
    `${terminal.path(list)}: ${isTrial(invocation) ? 'would add' : 'added'} ${count(chosen.length, 'finding')}`,
  )
  const { findings, ignored } = setAside(found.findings, added)
  return { ...found, findings, ignored: [...found.ignored, ...ignored] }
}

export function openBaseline(
  { options, host }: Invocation<ValidateOptions>,
  report: Report,
): Baseline | undefined {
  if (options.baseline === undefined) return undefined
  const file = path.resolve(host.cwd, options.baseline)
  return options.updateBaseline && !isFile(file) ? new Baseline(file) : Baseline.read(file, report)
}

/** A file that could not be checked keeps its entries, and its errors. */
export function withBaseline(
  { options }: Invocation<ValidateOptions>,
  baseline: Baseline | undefined,
  file: string,
  found: Validation,
): Validation {
  if (!baseline || !wasChecked(found)) return found
  if (options.updateBaseline) baseline.record(file, found.findings)
  const known = baseline.known(file, found.findings)
  return {
    ...found,
    findings: found.findings.filter((it) => !known.has(it)),
    ignored: [...found.ignored, ...[...known].map((it) => ({ ...it, reason: 'It is in the baseline.' }))],
  }
}

export function saveBaseline(
  invocation: Invocation<ValidateOptions>,
  baseline: Baseline | undefined,
  report: Report,
): void {
  if (!baseline || !invocation.options.updateBaseline) return
  // Stdout may carry the report.
  writeOrTell(
    invocation,
    [{ file: baseline.file, content: baseline.text(), isUsersWork: true }],
    report,
    (line) => {
      invocation.terminal.remark(line)
    },
  )
}
