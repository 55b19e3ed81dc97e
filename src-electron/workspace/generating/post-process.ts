import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import { parseBoolean } from '#shared/values/numbers'
import { statOf } from '#electron/files/paths'
import type { TemplatePackage } from '#electron/generator/template-package'
import { libraries } from '#electron/libraries'

const LONGEST_RUN = 120_000

/** The command is the manifest's own shell text. Names can come from XML, so the shell sees only variables for them. */
function run(command: string, files: readonly string[], cwd: string) {
  const { spawnSync } = libraries.childProcess()
  const options = {
    cwd,
    encoding: 'utf8',
    timeout: LONGEST_RUN,
    maxBuffer: 2 ** 28,
    windowsHide: true,
  } as const
  if (process.platform !== 'win32')
    return spawnSync('/bin/sh', ['-c', `${command} "$@"`, 'sh', ...files], options)
  const names = Object.fromEntries(files.map((file, index) => [`ZAPLINE_FILE_${index}`, file]))
  const line = [command, ...Object.keys(names).map((name) => `"%${name}%"`)].join(' ')
  return spawnSync(line, { ...options, shell: true, env: { ...process.env, ...names } })
}

/** The package's commands for these files, in order. */
export function postProcessCommands(
  templates: TemplatePackage,
  files: readonly string[],
): { command: string; files: readonly string[] }[] {
  const option = (name: string) => templates.options.get('generator')?.get(name)
  const folder = path.dirname(templates.path)
  const [forAll, forEach, condition] = ['Multi', 'Single', 'ConditionalFile'].map((it) =>
    option(`postProcess${it}`),
  )
  if (parseBoolean(option('enabled') ?? '') === false || (condition && !statOf(path.join(folder, condition))))
    return []
  return [
    ...(forAll && files.length > 0 ? [{ command: forAll, files }] : []),
    ...(forEach ? files.map((file) => ({ command: forEach, files: [file] })) : []),
  ]
}

/** Runs them on files that have been written, and gives what they printed. */
export function postProcess(templates: TemplatePackage, files: readonly string[], report: Report): string {
  const folder = path.dirname(templates.path)
  const runs = postProcessCommands(templates, files).map((it) => run(it.command, it.files, folder))
  for (const { error, status } of runs.filter((it) => it.status !== 0))
    report.add(
      'post-processing-failed',
      { file: templates.path },
      { problem: error ? `failed: ${error.message}` : `ended with status ${status}` },
    )
  return runs.map(({ output }) => (output as (string | null)[] | null)?.join('') ?? '').join('')
}
