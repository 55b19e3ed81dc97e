import fs from 'node:fs'
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { snakeWords } from '#electron/generator/firmware/identifiers'
import { builtInPath } from '#electron/installation'
import { generateFile } from '#electron/workspace/generating/generate-file'
import { UsageError } from '../usage-error'
import { newWorkspace, packageChoice, readInput, type Invocation } from '../command'
import { EXIT, type ExitStatus } from '../terminal'
import { isTrial, writeOrTell } from '../trial'
import type { ClusterOptions } from './usage'
import { nameAndFiles } from './words'

/** The files are the user's from then on, so one that exists is never touched. */
export async function scaffoldCluster(invocation: Invocation<ClusterOptions>): Promise<ExitStatus> {
  const { options, host, terminal } = invocation
  const {
    name,
    files: [input],
  } = nameAndFiles(invocation)
  if (name === undefined) throw new UsageError('the form is: cluster scaffold NAME [FILE] -o FOLDER')
  const [workspace, report, given] = [newWorkspace(invocation), new Report(), packageChoice(invocation)]
  const dataModel =
    input === undefined && given.dataModel.length === 0
      ? [builtInPath('dataModel', 'matter')]
      : given.dataModel
  const choice = {
    ...given,
    dataModel,
    templates: [builtInPath('templates', 'cluster-scaffold')],
    templateMatch: 'ignore',
    clusters: [name],
  } as const
  const zap = input === undefined ? undefined : readInput(invocation, workspace, input, report)
  const generated = report.failed ? undefined : await generateFile(workspace, zap, choice, report)
  const files = generated?.[0]?.files ?? []

  const stem = files[0]?.name.replace(/Cluster\.h$/, '') ?? ''
  const folder = path.resolve(host.cwd, options.output ?? `${snakeWords(stem).replaceAll('_', '-')}-server`)
  const outputs = files.map(({ name: relative, content }) => ({
    file: path.join(folder, relative),
    content,
    isKept: fs.lstatSync(path.join(folder, relative), { throwIfNoEntry: false }) !== undefined,
  }))
  const done = writeOrTell(
    invocation,
    outputs.filter(({ isKept }) => !isKept),
    report,
  )
    ? outputs
    : []
  terminal.printDiagnostics(report.diagnostics)
  if (options.json)
    terminal.printJson({
      files: done.map(({ file, isKept }) => ({ path: file, state: isKept ? 'kept' : 'new' })),
      diagnostics: report.diagnostics,
    })
  else
    for (const { file, isKept } of done)
      if (isKept) terminal.print(`Kept ${terminal.path(file)}, which exists`)
      else if (!isTrial(invocation)) terminal.print(`Created ${terminal.path(file)}`)
  return report.failed ? EXIT.failure : EXIT.success
}
