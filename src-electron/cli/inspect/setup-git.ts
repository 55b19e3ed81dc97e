import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { isFile } from '#electron/files/paths'
import { encodeSource, readSource } from '#electron/files/source'
import { reasonOf } from '#electron/files/system-error'
import type { Run } from '../command'
import { EXIT } from '../terminal'
import { isTrial, tellPending, writeOrTell } from '../trial'
import { gitSettings, withAttributes } from './git-settings'
import type { SetupGitOptions } from './usage'

export const run: Run<SetupGitOptions> = (invocation) => {
  const {
    words: [folder = '.'],
    options,
    host,
    terminal,
  } = invocation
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
      const isRight =
        value === undefined
          ? !present.some((it) => it.startsWith(`${key}\n`))
          : present.includes(`${key}\n${value}`)
      if (isRight) continue
      if (isTrial(invocation))
        tellPending(invocation, `${value === undefined ? 'unset' : 'set'} git's ${key}`, report)
      else git('config', ...(value === undefined ? ['--unset-all', key] : ['--replace-all', key, value]))
    }
    const before = isFile(file)
      ? readSource(file, report)
      : { file, text: '', encoding: 'utf-8', hasByteOrderMark: false }
    const text = withAttributes(before?.text ?? '')
    if (before && text !== before.text)
      writeOrTell(
        invocation,
        [{ file, content: encodeSource({ ...before, text }), isUsersWork: true }],
        report,
      )
  }
  terminal.printDiagnostics(report.diagnostics)
  if (options.json)
    terminal.printJson({ attributes: report.failed ? null : file, diagnostics: report.diagnostics })
  else if (!report.failed && !isTrial(invocation))
    terminal.print(
      `Git now merges devices with Zapline, and "git device-diff" compares them. Commit ${terminal.path(file)}, and run this in each clone.`,
    )
  return report.failed ? EXIT.failure : EXIT.success
}
