import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import { pathKey } from '#electron/files/paths'
import { CHOSEN_ENDPOINTS } from '#electron/generator/helpers/matter/code-driven/bridge'
import type { PackageChoice } from '#electron/workspace/loading/choose-packages'
import { generateFile, type Rendering } from '#electron/workspace/generating/generate-file'
import { expandOutputPattern, type OutputFile } from '#electron/workspace/generating/output'
import { readConfigurationFile } from '#electron/workspace/loading/read-input'
import { extended, inputFiles, newWorkspace, packageChoice, scriptingOf, type Invocation } from '../command'
import type { GenerateOptions, GenerationOptions } from './usage'

export interface Result extends Rendering {
  readonly input: string | undefined
  readonly folder: string
}

export interface Plan {
  readonly results: readonly Result[]
  readonly outputs: readonly OutputFile[]
  /** Every file that the outputs depend on. */
  readonly inputs: readonly string[]
}

export interface Job {
  readonly input: string | undefined
  readonly folder: string
  readonly choice: PackageChoice
}

export function jobsOf(invocation: Invocation<GenerateOptions>, pattern: string): Job[] {
  const [files, { cwd }, { cluster, endpoint }] = [
    inputFiles(invocation),
    invocation.host,
    invocation.options,
  ]
  const choice = {
    ...packageChoice(invocation),
    ...(cluster.length > 0 && { clusters: cluster }),
    ...(endpoint !== undefined && { options: { [CHOSEN_ENDPOINTS]: endpoint } }),
  }
  if (files.length === 0) return [{ input: undefined, folder: path.resolve(cwd, pattern), choice }]
  return files.map((input, index) => ({
    input,
    folder: expandOutputPattern(pattern, input, index, cwd),
    choice,
  }))
}

/** Renders every input in memory. It goes on after a failure, so that one run reports them all. */
export async function planOutputs(
  invocation: Invocation<GenerationOptions>,
  jobs: readonly Job[],
  report: Report,
): Promise<Plan> {
  const { options, terminal } = invocation
  const workspace = newWorkspace(invocation)
  const results: Result[] = []
  for (const [index, { input, folder, choice }] of jobs.entries()) {
    if (input !== undefined && jobs.length > 1)
      terminal.progress(`[${index + 1}/${jobs.length}] ${terminal.path(input)}`)
    const zap =
      input === undefined
        ? undefined
        : extended(invocation, readConfigurationFile(workspace, input, choice, report), report)
    if (input !== undefined && !zap) continue
    for (const rendering of (await generateFile(workspace, zap, choice, report, scriptingOf(invocation))) ??
      []) {
      const subfolder = options.appendGenerationSubdirectory ? rendering.templates.subfolder : ''
      results.push({ ...rendering, input, folder: path.join(folder, subfolder) })
    }
  }
  const inputs = [...new Set(results.flatMap((result) => result.inputs))]
  return { results, outputs: distinctOutputs(invocation, results, report), inputs }
}

function distinctOutputs({ terminal }: Invocation, results: readonly Result[], report: Report): OutputFile[] {
  const outputs = new Map<string, OutputFile & { readonly input: string }>()
  for (const { folder, files, input = '' } of results) {
    for (const { name, content } of files) {
      const file = path.join(folder, name)
      const earlier = outputs.get(pathKey(file))
      if (earlier && earlier.input !== input && earlier.content !== content) {
        report.add(
          'output-collision',
          { file },
          { first: terminal.path(earlier.input), second: terminal.path(input) },
        )
      }
      outputs.set(pathKey(file), { file, content, input })
    }
  }
  return [...outputs.values()]
}
