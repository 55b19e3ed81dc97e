import path from 'node:path'
import { Report } from '../../../src-shared/diagnostics/report'
import { count } from '../../../src-shared/util/words'
import { unifiedDiff } from '../../files/text-diff'
import { compareWithDisk, writeChanged, type ComparedOutput } from '../../workspace/output'
import { postProcess } from '../../workspace/post-process'
import { UsageError } from '../arguments'
import { applyStrict, inputFiles, packageChoice, type Invocation, type Run } from '../command'
import { EXIT, type ExitStatus } from '../terminal'
import { jobsOf, planOutputs, type Job, type Plan } from './plan'
import { recordsOf } from './records'
import { upgradeInputs } from './upgrade-inputs'

export const run: Run = async (invocation) => {
  const { output, check, watch } = invocation.options
  if (output === undefined) throw new UsageError('generate needs an output folder', 'give one with -o')
  if (check && watch) throw new UsageError('--check and --watch cannot be combined')
  if (inputFiles(invocation).length === 0 && invocation.options.generationTemplate.length === 0) {
    throw new UsageError('generate needs a .zap file, or --zcl and --gen')
  }
  const generateOnce = () => generateJobs(invocation, jobsOf(invocation, output), new Report())
  if (!watch) return (await generateOnce()).status

  const { dataModel, templates } = packageChoice(invocation)
  const { watchFiles } = await import('./watch')
  const interruption = new AbortController()
  invocation.host.onInterrupt?.(() => {
    interruption.abort()
  })
  await watchFiles([...inputFiles(invocation), ...dataModel, ...templates], interruption.signal, async () => {
    const { involved } = await generateOnce()
    if (!invocation.options.json) invocation.terminal.print('Watching for changes. Press Ctrl+C to stop.')
    return involved
  })
  return EXIT.success
}

export async function generateJobs(
  invocation: Invocation,
  jobs: readonly Job[],
  report: Report,
): Promise<{ status: ExitStatus; involved: string[] }> {
  const { options, terminal } = invocation
  const plan = await planOutputs(invocation, jobs, report)
  applyStrict(invocation, report)
  let outputs = report.failed ? [] : plan.outputs.map(compareWithDisk)

  if (options.check) reportStale(invocation, outputs, report)
  else if (!report.failed) {
    const records = report.attempt((own) => recordsOf(invocation, plan, own))
    const isWritten = records && writeChanged([...outputs, ...records.map(compareWithDisk)], report)
    if (!isWritten) outputs = []
    else await finish(invocation, plan, report)
  }

  applyStrict(invocation, report)
  const { diagnostics, failed } = report
  if (options.json) {
    terminal.printJson({ files: outputs.map(({ file, state }) => ({ path: file, state })), diagnostics })
  }
  terminal.printDiagnostics(diagnostics)
  if (!options.json && !failed) terminal.print(summary(invocation, plan, outputs))
  const involved = [...plan.inputs, ...diagnostics.flatMap(({ file }) => file ?? [])]
  return { status: failed ? EXIT.failure : EXIT.success, involved }
}

async function finish(invocation: Invocation, { results }: Plan, report: Report): Promise<void> {
  const { options, terminal } = invocation
  for (const { templates, files, folder } of options.skipPostGeneration ? [] : results) {
    const said = postProcess(
      templates,
      files.map(({ name }) => path.join(folder, name)),
      report,
    )
    if (said !== '') terminal.remark(said.trimEnd())
  }
  if (options.upgradeZapFile) await upgradeInputs(invocation, report)
}

function reportStale(
  { options, terminal }: Invocation,
  outputs: readonly ComparedOutput[],
  report: Report,
): void {
  for (const { file, state, previous, content } of outputs) {
    if (state === 'unchanged') continue
    report.add('stale-output', { file }, { state: state === 'new' ? 'missing' : 'out of date' })
    if (!options.json) terminal.print(unifiedDiff(terminal.path(file), previous, content))
  }
}

function summary(
  { options, terminal }: Invocation,
  { results }: Plan,
  outputs: readonly ComparedOutput[],
): string {
  const [folder = '', ...others] = new Set(
    options.cluster.length > 0
      ? outputs.map(({ file }) => path.dirname(file))
      : results.map((result) => result.folder),
  )
  const where = others.length === 0 ? terminal.path(folder) + path.sep : count(others.length + 1, 'folder')
  const files = `${count(outputs.length, 'file')} in ${where}`
  if (options.check) return `Checked ${files}: all up to date.`
  const unchanged = outputs.filter(({ state }) => state === 'unchanged').length
  return `Generated ${files}${unchanged === 0 ? '' : ` (${unchanged} unchanged)`}`
}
