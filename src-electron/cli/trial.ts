// A trial is a run with `--dry-run` or `--check`. It changes nothing, and tells what a real run would change.
import type { Report } from '#shared/diagnostics/report'
import { writeAtomically, type FileContent } from '../files/atomic-write'
import { bytesOnDisk } from '../files/source'
import { isStream } from '../files/streams'
import type { Invocation } from './command'
import type { TRIAL, Values } from './options'

export type TrialOptions = Values<typeof TRIAL>

export interface FileChange {
  readonly file: string
  readonly state: 'new' | 'changed'
}

export const isTrial = ({ options }: { readonly options: TrialOptions }): boolean =>
  options.dryRun || options.check

/** A pipe or a device keeps nothing, so writing to one changes no file. */
export function changesIn(files: readonly FileContent[]): FileChange[] {
  return files.flatMap(({ file, content }) => {
    const before = bytesOnDisk(file)
    return isStream(file) || before?.equals(Buffer.from(content))
      ? []
      : { file, state: before ? 'changed' : 'new' }
  })
}

/** Under `--check`, each change is an error. */
export function failCheck(
  { options }: Invocation<TrialOptions>,
  changes: readonly FileChange[],
  report: Report,
): void {
  for (const { file, state } of options.check ? changes : [])
    report.add('stale-output', { file }, { state: state === 'new' ? 'missing' : 'out of date' })
}

export function changeLine({ terminal }: Invocation, { file, state }: FileChange): string {
  return `Would ${state === 'new' ? 'create' : 'update'} ${terminal.path(file)}`
}

/** For a change that is not a file's content. `change` goes on from "would". */
export function tellPending(invocation: Invocation<TrialOptions>, change: string, report: Report): void {
  if (invocation.options.check) report.add('pending-change', undefined, { change })
  else tell(invocation, `Would ${change}`)
}

function tell({ options, terminal }: Invocation, line: string): void {
  terminal[options.json ? 'remark' : 'printPlain'](line)
}

/** Writes the files, or in a trial tells which would change. False if a write failed. */
export function writeOrTell(
  invocation: Invocation<TrialOptions>,
  files: readonly FileContent[],
  report: Report,
  say = (line: string) => {
    tell(invocation, line)
  },
): boolean {
  if (!isTrial(invocation)) return writeAtomically(files, report)
  const changes = changesIn(files)
  failCheck(invocation, changes, report)
  if (!invocation.options.check) for (const change of changes) say(changeLine(invocation, change))
  return true
}
