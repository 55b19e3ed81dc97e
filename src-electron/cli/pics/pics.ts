import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import type { EndpointPics } from '#shared/pics/answers'
import { parseSmallInteger } from '#shared/values/numbers'
import { dumpSourceAt } from '#electron/workspace/loading/open-dump'
import { openProjects } from '#electron/workspace/loading/open-projects'
import { expandOutputPattern } from '#electron/workspace/generating/output'
import { checkPics, planPics, writePics, type PicsRequest } from '#electron/workspace/certifying/pics-folder'
import { picsOfDump, picsOfProjects } from '#electron/workspace/certifying/pics-of-project'
import { UsageError } from '../usage-error'
import {
  applyStrict,
  inputFiles,
  newWorkspace,
  packageChoice,
  readInput,
  type Invocation,
  type Run,
} from '../command'
import { EXIT } from '../terminal'
import type { PicsOptions } from './usage'
import { checkText, filesText, questionsText } from './wording'

export const run: Run<PicsOptions> = (invocation) => {
  const { options, terminal } = invocation
  const [file, ...others] = inputFiles(invocation)
  if (file === undefined || others.length > 0)
    throw new UsageError('pics needs one .zap or .matter file, or a dump')
  const [request, report] = [requestOf(invocation, file), new Report()]

  const device = deviceOf(invocation, file, report)
  const outcome = device && (options.check ? checkPics : planPics)(device, request, report)
  applyStrict(invocation, report)
  if (outcome && !report.failed && !options.check && !options.dryRun) writePics(outcome, report)

  const shown = options.check || !report.failed ? outcome : undefined
  terminal.printDiagnostics(report.diagnostics)
  if (options.json) {
    terminal.printJson({
      files: shown?.files.map(({ file, state, changes }) => ({ file, state, changes })) ?? [],
      endpoints: shown?.endpoints ?? [],
      diagnostics: report.diagnostics,
    })
  } else if (shown && options.check) terminal.print(checkText(shown, report.failed))
  else if (shown) {
    const parts = [filesText(shown, options.dryRun, terminal.path), questionsText(shown, terminal.path)]
    terminal.printPlain(parts.join('\n\n'))
  }
  return report.failed ? EXIT.failure : EXIT.success
}

function requestOf({ options, host }: Invocation<PicsOptions>, file: string): PicsRequest {
  if (options.output === undefined) throw new UsageError('pics needs a folder, with -o')
  const endpoint = options.endpoint === undefined ? undefined : parseSmallInteger(options.endpoint)
  if (options.endpoint !== undefined && endpoint === undefined)
    throw new UsageError(`--endpoint takes the ID of one endpoint, and not "${options.endpoint}"`)
  return {
    folder: expandOutputPattern(options.output, file, 0, host.cwd),
    templates: options.templates === undefined ? undefined : path.resolve(host.cwd, options.templates),
    endpoint,
  }
}

function deviceOf(
  invocation: Invocation<PicsOptions>,
  file: string,
  report: Report,
): EndpointPics[] | undefined {
  const [workspace, reading] = [newWorkspace(invocation), new Report()]
  const dump = dumpSourceAt(file)
  if (dump) return picsOfDump(workspace, dump, packageChoice(invocation), report)
  const zap = readInput(invocation, workspace, file, reading)
  const projects = zap && openProjects(workspace, zap, packageChoice(invocation), reading)
  // PICS need nothing that IDL leaves out.
  report.include(reading.diagnostics.filter(({ code }) => code !== 'lossy-idl'))
  return projects && !report.failed ? picsOfProjects(workspace, projects, report) : undefined
}
