// For what cannot be merged by its meaning.
import { spawnSync } from 'node:child_process'
import { withConflictMarkers } from './text-diff'

const OPENING = /^<{7,} /m
const CONFLICT = /^<{7,} [^\n]*\n([^]*?)(?:^\|{7,}[^\n]*\n[^]*?)?^={7,}\r?\n([^]*?)^>{7,} [^\n]*\n?/gm

/** A text with conflict markers, with one side taken throughout and then the other. */
export function resolutionsOf(text: string): string[] {
  return OPENING.test(text) ? ['$1', '$2'].map((side) => text.replace(CONFLICT, side)) : [text]
}

/**
 * Git's merge of the lines of three files. Nothing has checked that the result is sound, so it has markers even where
 * git finds no conflict. Each byte is one character, which keeps any encoding as it is.
 */
export function mergeLines(
  [base, ours, theirs]: readonly [string, string, string],
  bytes: { ours: Buffer; theirs: Buffer },
): Buffer {
  const labels = ['ours', 'base', 'theirs'].flatMap((it) => ['-L', it])
  const { status, stdout } = spawnSync(
    'git',
    ['merge-file', '--stdout', ...labels, '--', ours, base, theirs],
    { encoding: 'latin1', maxBuffer: Infinity },
  )
  // The status is the number of conflicts, or above 127 for a failure.
  if (status !== null && status > 0 && status < 128 && OPENING.test(stdout))
    return Buffer.from(stdout, 'latin1')
  const own = bytes.ours.toString('latin1')
  const other = status === 0 && stdout !== own ? stdout : bytes.theirs.toString('latin1')
  return Buffer.from(withConflictMarkers(own, other), 'latin1')
}
