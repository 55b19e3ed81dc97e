import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { describeDifference, differencesBetween, type Difference } from '#shared/outline/compare'
import { isDefined } from '#shared/util/collections'
import { lazy } from '#shared/util/memo'
import { outlinesToCompare } from '#electron/workspace/loading/outlines-to-compare'
import { oneOf, UsageError } from '../usage-error'
import { newWorkspace, packageChoice, type Run } from '../command'
import { EXIT } from '../terminal'
import type { DiffOptions } from './usage'

const FORMATS = ['text', 'markdown', 'json'] as const

/** Git names this for a file that one side lacks. Its shell on Windows turns the name into "nul". */
const isNullDevice = (name: string) =>
  name === '/dev/null' || (process.platform === 'win32' && /^nul$/i.test(name))

export const run: Run<DiffOptions> = (invocation) => {
  const { words, options, host, terminal } = invocation
  const format = options.json ? 'json' : oneOf('format', options.format ?? 'text', FORMATS)
  // Git passes only the path of a file that is still to be merged.
  if (options.git && words.length === 1) return EXIT.success
  const given = options.git ? [words[1], words[4]].filter(isDefined) : words
  if (given.length !== 2) throw new UsageError('diff needs two files')
  const report = new Report()
  const [before, after] = outlinesToCompare(
    given.map((it) => (isNullDevice(it) ? undefined : path.resolve(host.cwd, it))),
    { workspace: lazy(() => newWorkspace(invocation)), choice: packageChoice(invocation), report },
  )
  const differences =
    before && after
      ? differencesBetween(before, after).filter((it) => it.isBreaking || !options.breaking)
      : []

  terminal.printDiagnostics(report.diagnostics)
  if (options.git) terminal.printPlain(`${words[0]}:`)
  if (format === 'json') terminal.printJson({ differences, diagnostics: report.diagnostics })
  else if (!report.failed && differences.length > 0)
    terminal.printPlain(format === 'text' ? plainText(differences) : markdown(differences))
  else if (!report.failed) terminal.remark(options.breaking ? 'No breaking changes.' : 'No differences.')
  // A failure would end the whole of `git diff`.
  return !options.git && (report.failed || (options.check && differences.length > 0))
    ? EXIT.failure
    : EXIT.success
}

function plainText(differences: readonly Difference[]): string {
  return differences.map((it) => describeDifference(it) + (it.isBreaking ? ' [breaking]' : '')).join('\n')
}

function markdown(differences: readonly Difference[]): string {
  const escaped = (text: string) => text.replace(/[\\`*_[\]<>|&~@#]/g, '\\$&').replace(/\s+/g, ' ')
  const rows = differences.map(({ endpoint, protocol, cluster = '', side = 'server', text, isBreaking }) => [
    [protocol, endpoint].filter(isDefined).join(' '),
    escaped(cluster + (side === 'server' ? '' : ` (${side})`)),
    escaped(text),
    isBreaking ? '**yes**' : '',
  ])
  return [['Endpoint', 'Cluster', 'Change', 'Breaking'], Array<string>(4).fill('---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}
