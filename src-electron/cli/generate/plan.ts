import path from 'node:path'
import type { Report } from '../../../src-shared/diagnostics/report'
import { generateFile, type Rendering } from '../../workspace/generate-file'
import { expandOutputPattern, type Output } from '../../workspace/output'
import { inputFiles, newWorkspace, packageChoice, readInput, type Invocation } from '../command'

export interface Result extends Rendering {
  readonly input: string | undefined
  readonly folder: string
}

export interface Plan {
  readonly results: readonly Result[]
  readonly outputs: readonly Output[]
  /** Every file that the outputs depend on. */
  readonly inputs: readonly string[]
}

/** Renders every input in memory. It goes on after a failure, so that one run reports them all. */
export function planOutputs(invocation: Invocation, pattern: string, report: Report): Plan {
  const { options, terminal, host } = invocation
  const workspace = newWorkspace(invocation)
  const choice = packageChoice(invocation)
  const files = inputFiles(invocation)

  const results = (files.length > 0 ? files : [undefined]).flatMap((input, index): Result[] => {
    if (input !== undefined && files.length > 1)
      terminal.progress(`[${index + 1}/${files.length}] ${terminal.path(input)}`)
    const zap = input === undefined ? undefined : readInput(invocation, input, report)
    if (input !== undefined && !zap) return []
    const base =
      input === undefined
        ? path.resolve(host.cwd, pattern)
        : expandOutputPattern(pattern, input, index, host.cwd)
    return (generateFile(workspace, zap, choice, report) ?? []).map((rendering) => {
      const folder = options.appendGenerationSubdirectory
        ? path.join(base, rendering.templates.subfolder)
        : base
      return { ...rendering, input, folder }
    })
  })
  const inputs = [...new Set(results.flatMap((result) => result.inputs))]
  return { results, outputs: distinctOutputs(invocation, results, report), inputs }
}

function distinctOutputs({ terminal }: Invocation, results: readonly Result[], report: Report): Output[] {
  const outputs = new Map<string, Output & { readonly input: string }>()
  for (const { folder, files, input = '' } of results) {
    for (const { name, content } of files) {
      const file = path.join(folder, name)
      const earlier = outputs.get(file)
      if (earlier && earlier.input !== input && earlier.content !== content) {
        report.add(
          'output-collision',
          { file },
          { first: terminal.path(earlier.input), second: terminal.path(input) },
        )
      }
      outputs.set(file, { file, content, input })
    }
  }
  return [...outputs.values()]
}
