import { EMPTY_CONFIGURATION } from '../../src-shared/configuration/configuration'
import type { Report } from '../../src-shared/diagnostics/report'
import { mergeConfigurations } from '../../src-shared/merge/configurations'
import { Merge, type Conflict, type Party } from '../../src-shared/merge/three-way'
import { readSource, type Source } from '../files/source'
import { withConflictMarkers } from '../files/text-diff'
import { mergeIdl } from '../formats/idl/merge'
import { parseIdl } from '../formats/idl/parse'
import { parseZapFile } from '../formats/zap/read'
import { savedSource } from '../formats/zap/write'
import { isIdl } from './read-outline'

export interface Merged {
  /** With a conflict, it has git's markers around the lines on which the two results differ. */
  readonly source: Source
  readonly conflicts: readonly Conflict[]
}

/** Git gives an empty ancestor for a file that both branches add. */
function merger(
  base: Source,
  ours: Source,
  theirs: Source,
  report: Report,
): ((merge: Merge) => string) | undefined {
  const hasBase = base.text.trim() !== ''
  if (isIdl(ours)) {
    const [a, b, c] = [
      hasBase ? parseIdl(base, report) : undefined,
      parseIdl(ours, report),
      parseIdl(theirs, report),
    ]
    return b && c && ((merge) => mergeIdl(merge, a, b, c))
  }
  const [a, b, c] = [
    hasBase ? parseZapFile(base, report) : undefined,
    parseZapFile(ours, report),
    parseZapFile(theirs, report),
  ]
  return (
    b &&
    c &&
    ((merge) =>
      savedSource(
        b,
        mergeConfigurations(merge, a?.configuration ?? EMPTY_CONFIGURATION, b.configuration, c.configuration),
      ).text)
  )
}

export function mergeFiles(
  files: readonly string[],
  winner: Party | undefined,
  report: Report,
): Merged | undefined {
  const [base, ours, theirs] = files.map((file) => readSource(file, report))
  const run = base && ours && theirs && report.attempt((own) => merger(base, ours, theirs, own))
  if (!run) return undefined
  const merge = new Merge(winner ?? 'ours')
  const text = run(merge)
  const { conflicts } = merge
  return {
    conflicts,
    source: {
      ...ours,
      text: winner || conflicts.length === 0 ? text : withConflictMarkers(text, run(new Merge('theirs'))),
    },
  }
}
