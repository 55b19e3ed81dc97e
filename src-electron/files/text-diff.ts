import { libraries } from '../libraries'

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
