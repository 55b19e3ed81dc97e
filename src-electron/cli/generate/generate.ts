import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { count } from '#shared/util/words'
import { unifiedDiff } from '#electron/files/text-diff'
import { compareWithDisk, writeChanged, type ComparedOutput } from '#electron/workspace/generating/output'
import { postProcess, postProcessCommands } from '#electron/workspace/generating/post-process'
import { UsageError } from '../usage-error'
import { applyStrict, inputFiles, packageChoice, type Invocation, type Run } from '../command'
import { EXIT, type ExitStatus } from '../terminal'
import { failCheck, tellPending, writeOrTell } from '../trial'
import { checkDepfileOptions, type DepfileExtras } from './depfile'
import { jobsOf, planOutputs, type Job, type Plan } from './plan'
import { recordsOf } from './records'
import { upgradeInputs } from './upgrade-inputs'
import type { GenerateOptions, GenerationOptions } from './usage'

export const run: Run<GenerateOptions> = async (invocation) => {
  const { output, check, watch } = invocation.options
  if (output === undefined) throw new UsageError('generate needs an output folder', 'give one with -o')
  if (check && watch) throw new UsageError('--check and --watch cannot be combined')
  if (inputFiles(invocation).length === 0 && invocation.options.generationTemplate.length === 0) {
    throw new UsageError('generate needs a .zap file, or --zcl and --gen')
  }
  const extras: Extras = {
    spellsAbsolute: path.isAbsolute(output),
    afterwards: invocation.options.upgradeZapFile ? (report) => upgradeInputs(invocation, report) : undefined,
  }
  const generateOnce = () => generateJobs(invocation, jobsOf(invocation, output), new Report(), extras)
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

interface Extras extends DepfileExtras {
  /** Runs once the outputs are written, or in a trial would have been. */
  readonly afterwards?: (report: Report) => Promise<void>
}

export async function generateJobs(
  invocation: Invocation<GenerationOptions>,
  jobs: readonly Job[],
  report: Report,
  extras: Extras,
): Promise<{ status: ExitStatus; involved: string[] }> {
  const { options, terminal } = invocation
  checkDepfileOptions(invocation)
  const plan = await planOutputs(invocation, jobs, report)
  applyStrict(invocation, report)
  let outputs = report.failed ? [] : plan.outputs.map(compareWithDisk)

  if (!report.failed) {
    if (options.check) reportStale(invocation, outputs, report)
    const isDone = options.check || write(invocation, plan, outputs, extras, report)
    if (isDone) await extras.afterwards?.(report)
    else outputs = []
  }

  applyStrict(invocation, report)
  const { diagnostics, failed } = report
  if (options.json) {
    terminal.printJson({ files: outputs.map(({ file, state }) => ({ path: file, state })), diagnostics })
  }
  terminal.printDiagnostics(diagnostics)
  if (!options.json && !failed) terminal.print(summary(invocation, jobs, plan, outputs))
  const involved = [...plan.inputs, ...diagnostics.flatMap(({ file }) => file ?? [])]
  return { status: failed ? EXIT.failure : EXIT.success, involved }
}

/** Writes the outputs with the records of the run, and post-processes them. A dry run tells of each step. */
function write(
  invocation: Invocation<GenerationOptions>,
  plan: Plan,
  outputs: readonly ComparedOutput[],
  extras: Extras,
  report: Report,
): boolean {
  const { options, terminal } = invocation
  const records = report.attempt((own) => recordsOf(invocation, plan, extras, own))
  if (!records) return false
  const all = [...outputs, ...records.map(compareWithDisk)]
  if (!(options.dryRun ? writeOrTell(invocation, all, report) : writeChanged(all, report))) return false

  for (const { templates, files, folder } of options.skipPostGeneration ? [] : plan.results) {
    const written = files.map(({ name }) => path.join(folder, name))
    if (options.dryRun) {
      const commands = postProcessCommands(templates, written).map(({ command }) => command)
      for (const command of new Set(commands)) tellPending(invocation, `run ${command}`, report)
    } else {
      const said = postProcess(templates, written, report)
      if (said !== '') terminal.remark(said.trimEnd())
    }
  }
  return true
}

/** The records of a run are not compared: a log grows and a time stamp moves with every run. */
function reportStale(
  invocation: Invocation<GenerationOptions>,
  outputs: readonly ComparedOutput[],
  report: Report,
): void {
  const { options, terminal } = invocation
  for (const { file, state, previous, content } of outputs) {
    if (state === 'unchanged') continue
    failCheck(invocation, [{ file, state }], report)
    if (!options.json) terminal.print(unifiedDiff(terminal.path(file), previous, content))
  }
}

function summary(
  { options, terminal }: Invocation<GenerationOptions>,
  jobs: readonly Job[],
  { results }: Plan,
  outputs: readonly ComparedOutput[],
): string {
  const [folder = '', ...others] = new Set(
    jobs.some(({ choice }) => choice.clusters)
      ? outputs.map(({ file }) => path.dirname(file))
      : results.map((result) => result.folder),
  )
  const where = others.length === 0 ? terminal.path(folder) + path.sep : count(others.length + 1, 'folder')
  const files = `${count(outputs.length, 'file')} in ${where}`
  if (options.check) return `Checked ${files}: all up to date.`
  const unchanged = outputs.filter(({ state }) => state === 'unchanged').length
  return `${options.dryRun ? 'Would generate' : 'Generated'} ${files}${unchanged === 0 ? '' : ` (${unchanged} unchanged)`}`
}
