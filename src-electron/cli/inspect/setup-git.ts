import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { Report } from '../../../src-shared/diagnostics/report'
import { writeAtomically } from '../../files/atomic-write'
import { isFile } from '../../files/paths'
import { encodeSource, readSource } from '../../files/source'
import { reasonOf } from '../../files/system-error'
import type { Run } from '../command'
import { EXIT } from '../terminal'
import { gitSettings, withAttributes } from './git-settings'

export const run: Run = ({ words: [folder = '.'], options, host, terminal }) => {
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
    const present = git('config', '--local', '--list', '--null')?.split('\0') ?? []
    for (const [key, value] of gitSettings()) {
      if (value !== undefined) git('config', '--replace-all', key, value)
      else if (present.some((it) => it.startsWith(`${key}\n`))) git('config', '--unset-all', key)
    }
    const before = isFile(file)
      ? readSource(file, report)
      : { file, text: '', encoding: 'utf-8', hasByteOrderMark: false }
    const text = withAttributes(before?.text ?? '')
    if (before && text !== before.text)
      writeAtomically([{ file, content: encodeSource({ ...before, text }) }], report)
  }
  terminal.printDiagnostics(report.diagnostics)
  if (options.json)
    terminal.printJson({ attributes: report.failed ? null : file, diagnostics: report.diagnostics })
  else if (!report.failed)
    terminal.print(
      `Git now merges devices with Zapline, and "git device-diff" compares them. Commit ${terminal.path(file)}, and run this in each clone.`,
    )
  return report.failed ? EXIT.failure : EXIT.success
}
