// What `pics` tells a person.
import type { Guess } from '#shared/pics/questions'
import { digitOf } from '#shared/pics/statements'
import { groupBy, sum } from '#shared/util/collections'
import { count } from '#shared/util/words'
import type { PicsOutcome } from '#electron/workspace/certifying/pics-folder'

type ShowPath = (file: string) => string

const KEYS_IN_A_LINE = 5

export function filesText({ files }: PicsOutcome, isDryRun: boolean, showPath: ShowPath): string {
  const verbs = isDryRun
    ? { new: 'Would write', changed: 'Would update' }
    : { new: 'Wrote', changed: 'Updated' }
  const lines = files.flatMap(({ file, state, changes }) =>
    state === 'unchanged'
      ? []
      : [
          `${verbs[state]} ${showPath(file)}`,
          ...changes.map(({ key, value }) => `  ${key} becomes ${digitOf(value)}`),
        ],
  )
  return lines.join('\n') || 'The PICS are up to date.'
}

export function questionsText({ endpoints, files }: PicsOutcome, showPath: ShowPath): string {
  const parts = endpoints.flatMap(({ endpoint, guesses, open }) => [
    ...[...groupBy(guesses, ({ reason }) => reason)].map(([reason, group]) => [
      `Confirm on endpoint ${endpoint}, since ${reason}:`,
      ...[...groupBy(group, ({ cluster }) => cluster)].flatMap(([cluster, own]) => guessLines(cluster, own)),
    ]),
    ...[...groupBy(open, ({ file }) => file)].map(([file, items]) => [
      `Answer in ${showPath(file)}:`,
      ...items.map(({ key, wording }) => `  ${key}  ${wording}`.trimEnd()),
    ]),
  ])
  if (files.length === endpoints.length)
    parts.push([
      'No data model answers the MCORE and manual items of the test plans; --templates lists them.',
    ])
  return parts.map((lines) => lines.join('\n')).join('\n\n') || 'Nothing is left to answer.'
}

function guessLines(cluster: string, guesses: readonly Guess[]): string[] {
  const words = guesses.map(({ key, value }) => `${key}=${digitOf(value)}`)
  const lines = [`  ${cluster}`]
  while (words.length > 0) lines.push(`    ${words.splice(0, KEYS_IN_A_LINE).join('  ')}`)
  return lines
}

export function checkText({ endpoints }: PicsOutcome, hasFailed: boolean): string {
  if (hasFailed) return 'The PICS fail the check.'
  const left = sum(endpoints, ({ guesses, open }) => guesses.length + open.length)
  const rest = left > 0 ? ` Left for a person: ${count(left, 'item')}, which --dry-run lists.` : ''
  return `The PICS of ${count(endpoints.length, 'endpoint')} agree with all that the configuration decides.${rest}`
}
