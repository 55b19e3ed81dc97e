import { libraries } from '../libraries'
import { lineEndOf } from './line-ends'

const LEAST_COMMON_LINES = 12

/** A unified diff, as `git diff` shows it. */
export function unifiedDiff(name: string, before: string | undefined, after: string): string {
  const options = { context: 3, timeout: 5000 }
  const patch = libraries
    .diff()
    .createTwoFilesPatch(
      before === undefined ? '/dev/null' : name,
      name,
      before ?? '',
      after,
      undefined,
      undefined,
      options,
    )
  return (
    patch?.replace(/^(Index: .*\n)?=+\n/, '') ??
    `--- ${name}\n+++ ${name}\nToo different to compare line by line.\n`
  )
}

/** Both texts in one, as git leaves a conflict. Taking one side throughout gives that text. */
export function withConflictMarkers(ours: string, theirs: string): string {
  const lineEnd = lineEndOf(ours)
  const marked = (...sides: string[]) => {
    const [a = '', b = ''] = sides.map((side) => (side === '' || side.endsWith('\n') ? side : side + lineEnd))
    return a === b ? '' : `<<<<<<< ours${lineEnd}${a}=======${lineEnd}${b}>>>>>>> theirs${lineEnd}`
  }
  const parts = libraries.diff().diffLines(ours, theirs, { timeout: 5000 })
  if (!parts) return marked(ours, theirs)
  let [text, mine, yours] = ['', '', '']
  parts.forEach(({ value, added, removed, count }, index) => {
    // A few equal lines between two differences are chance, as in two different endpoints.
    const isWithin = (mine !== '' || yours !== '') && count < LEAST_COMMON_LINES && index < parts.length - 1
    if (!added && !removed && !isWithin) [text, mine, yours] = [text + marked(mine, yours) + value, '', '']
    else [mine, yours] = [added ? mine : mine + value, removed ? yours : yours + value]
  })
  return text + marked(mine, yours)
}
