import { Report } from '../../../src-shared/diagnostics/report'
import { Rejection } from '../../../src-shared/rest/client'
import type { Input } from '../../../src-shared/rest/contract'
import { parseSmallInteger } from '../../../src-shared/values/numbers'
import { clientOf, editorUrl } from '../../server/remote'
import { startServer } from '../../server/server'
import type { Address } from '../../store/launches'
import { UsageError } from '../arguments'
import { chosenCache, inputFiles, packageChoice, type Invocation, type Run } from '../command'
import { EXIT, type ExitStatus } from '../terminal'
import { announce } from './announce'
import { findServers, openChosenState } from './state'

/** ZAP's. An open window counts as activity. */
const USUAL_WATCHDOG = 300_000

export const run: Run = async (invocation) => {
  const { options, host, terminal } = invocation
  const port = numberOf('httpPort', options.httpPort, 0xffff)
  const watchdog = numberOf('watchdogTimer', options.watchdogTimer, Infinity) ?? USUAL_WATCHDOG
  const [files, choice] = [inputFiles(invocation), packageChoice(invocation)]
  const [running] = options.reuseZapInstance ? findServers(invocation) : []
  if (running)
    return openFiles(
      invocation,
      running,
      files,
      async (request) => (await clientOf(running).open(request)).id,
    )

  const report = new Report()
  const state = openChosenState(invocation, report)
  const onFault = (error: unknown) => {
    terminal.remark(error instanceof Error ? String(error.stack) : String(error))
  }
  const surroundings = {
    cwd: host.cwd,
    env: host.env,
    cache: chosenCache(invocation),
    choice,
    appendsSubfolder: options.appendGenerationSubdirectory,
  }
  const server = await startServer(
    { ...surroundings, state: state.database, port, watchdog, allowsCors: options.allowCors, onFault },
    report,
  )
  terminal.printDiagnostics(report.diagnostics)

  if (server) host.onInterrupt?.(server.stop)
  const status = server ? await openFiles(invocation, server, files, server.open) : EXIT.failure
  if (status !== EXIT.success) server?.stop()
  if ((await server?.stopped) === 'idle')
    terminal.remark(`Stopped, since nothing used the server for ${watchdog} ms.`)
  state.close()
  return status
}

async function openFiles(
  invocation: Invocation,
  address: Address,
  files: readonly string[],
  open: (request: Input<'open'>) => string | Promise<string>,
): Promise<ExitStatus> {
  const { dataModel: zcl, templates: gen, match: packageMatch } = packageChoice(invocation)
  try {
    const urls: string[] = []
    for (const file of files) urls.push(editorUrl(address, await open({ file, zcl, gen, packageMatch })))
    announce(invocation, urls.length > 0 ? urls : [editorUrl(address)])
    return EXIT.success
  } catch (error) {
    if (!(error instanceof Rejection)) throw error
    invocation.terminal.printDiagnostics(error.diagnostics)
    return EXIT.failure
  }
}

function numberOf(option: string, given: string | undefined, most: number): number | undefined {
  const value = given === undefined ? undefined : (parseSmallInteger(given) ?? -1)
  if (value === undefined || (value >= 0 && value <= most)) return value
  throw new UsageError(
    `--${option} is a whole number${most === Infinity ? '' : ` up to ${most}`}, not "${given}"`,
  )
}
