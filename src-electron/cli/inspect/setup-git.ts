import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { Report } from '../../../src-shared/diagnostics/report'
import { writeAtomically } from '../../files/atomic-write'
import { isFile } from '../../files/paths'
import { encodeSource, readSource } from '../../files/source'
import { reasonOf } from '../../files/system-error'
import { commandLineProgram } from '../../installation'
import type { Run } from '../command'
import { posixQuoted } from '../shell-words'
import { EXIT } from '../terminal'
import type { SetupGitOptions } from './usage'

const ATTRIBUTES = ['*.zap', '*.matter'].map((pattern) => `${pattern} diff=zapline merge=zapline`)

export const run: Run<SetupGitOptions> = ({ words: [folder = '.'], options, host, terminal }) => {
  const report = new Report()
  const git = (...args: string[]) => {
    const { status, stdout, stderr, error } = spawnSync(
      'git',
      ['-C', path.resolve(host.cwd, folder), ...args],
      { encoding: 'utf8', env: { ...process.env, ...host.env } },
    )
    if (status === 0) return stdout.replace(/\r?\n$/, '')
    report.add('git-failed', undefined, { problem: error ? reasonOf(error) : stderr.trim() })
    return undefined
  }
  const top = git('rev-parse', '--show-toplevel')
  const file = path.join(top ?? '', '.gitattributes')
  if (top !== undefined) {
    // Git runs its drivers with a POSIX shell, on every system.
    const program = commandLineProgram({ ZAPLINE_NODE: process.execPath }).map(posixQuoted).join(' ')
    git('config', 'diff.zapline.command', `${program} diff --git --`)
    git('config', 'merge.zapline.name', 'Zapline')
    git('config', 'merge.zapline.driver', `${program} merge --name=%P -- %O %A %B`)
    const before = isFile(file)
      ? readSource(file, report)
      : { file, text: '', encoding: 'utf-8', hasByteOrderMark: false }
    const { text = '' } = before ?? {}
    const lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
    const added = ATTRIBUTES.filter((line) => !text.split(/\r?\n/).includes(line)).map(
      (line) => line + lineEnd,
    )
    const ended = text === '' || text.endsWith('\n') ? text : text + lineEnd
    if (before && added.length > 0)
      writeAtomically([{ file, content: encodeSource({ ...before, text: ended + added.join('') }) }], report)
  }
  terminal.printDiagnostics(report.diagnostics)
  if (options.json)
    terminal.printJson({ attributes: report.failed ? null : file, diagnostics: report.diagnostics })
  else if (!report.failed)
    terminal.print(
      `Git now compares and merges devices with Zapline. Commit ${terminal.path(file)}, and run this in each clone.`,
    )
  return report.failed ? EXIT.failure : EXIT.success
}
