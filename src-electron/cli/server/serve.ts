import { Report } from '#shared/diagnostics/report'
import { Rejection } from '#shared/rest/client'
import type { Input } from '#shared/rest/contract'
import { parseSmallInteger } from '#shared/values/numbers'
import { clientOf, editorUrl } from '#electron/server/remote'
import { startServer } from '#electron/server/server'
import { rescueUnsaved } from '#electron/server/sessions/rescue'
import { specificationAt } from '#electron/specification/find-authority'
import type { ServerAddress } from '#electron/store/launches'
import { UsageError } from '../usage-error'
import { chosenCache, inputFiles, packageChoice, type Invocation, type Run } from '../command'
import { chosenStateFolder } from '../state-folder'
import { EXIT, type ExitStatus } from '../terminal'
import { isTrial } from '../trial'
import { announce } from './announce'
import { statusOf } from './reach'
import { showEditor, type Showing } from './show'
import { findServers, openChosenState } from './state'
import { tellOfEditor } from './trial'
import type { ServeOptions } from './usage'

/** ZAP's. An open window counts as activity. */
const USUAL_WATCHDOG = 300_000

export const run: Run<ServeOptions> = (invocation) =>
  isTrial(invocation) ? tellOfEditor(invocation) : serve(invocation)

/** With `showing`, the server stands in for the desktop application. */
export async function serve(invocation: Invocation<ServeOptions>, showing?: Showing): Promise<ExitStatus> {
  const { options, host, terminal } = invocation
  const port = numberOf('httpPort', options.httpPort, 0xffff)
  const watchdog = numberOf('watchdogTimer', options.watchdogTimer, Infinity) ?? USUAL_WATCHDOG
  const [files, choice] = [inputFiles(invocation), packageChoice(invocation)]
  const running = options.reuseZapInstance ? await reachableServer(invocation) : undefined
  if (running)
    return openFiles(
      invocation,
      running,
      { files, showing },
      async (request) => (await clientOf(running).open(request)).id,
    )

  const report = new Report()
  const state = openChosenState(invocation, report)
  const onFault = (error: unknown) => {
    terminal.remark(error instanceof Error ? String(error.stack) : String(error))
  }
  const setup = {
    cwd: host.cwd,
    env: host.env,
    cache: chosenCache(invocation),
    choice,
    specification: specificationAt(options.spec, host.cwd),
    deviceStateFolder: options.keepPairings ? chosenStateFolder(invocation) : undefined,
    appendsSubfolder: options.appendGenerationSubdirectory,
  }
  const endsWithLastPage = showing === 'browser' && options.watchdogTimer === undefined
  const server = await startServer(
    {
      ...setup,
      state: state.database,
      port,
      watchdog,
      endsWithLastPage,
      allowsCors: options.allowCors,
      onFault,
    },
    report,
  )
  terminal.printDiagnostics(report.diagnostics)

  if (server) host.onInterrupt?.(server.stop)
  const status = server ? await openFiles(invocation, server, { files, showing }, server.open) : EXIT.failure
  if (status !== EXIT.success) server?.stop()
  if ((await server?.stopped) === 'idle')
    terminal.remark(`Stopped, since nothing used the server for ${watchdog} ms.`)
  if (server && showing && state.isTemporary) {
    const rescue = new Report()
    rescueUnsaved(server.sessions(), host.cwd, rescue)
    terminal.printDiagnostics(rescue.diagnostics)
  }
  state.close()
  return status
}

async function reachableServer(invocation: Invocation<ServeOptions>): Promise<ServerAddress | undefined> {
  for (const address of findServers(invocation)) {
    const reached = await statusOf(address)
    if ('answer' in reached) return address
    invocation.terminal.printDiagnostics([reached.problem])
  }
  return undefined
}

async function openFiles(
  invocation: Invocation<ServeOptions>,
  address: ServerAddress,
  { files, showing }: { readonly files: readonly string[]; readonly showing: Showing | undefined },
  open: (request: Input<'open'>) => string | Promise<string>,
): Promise<ExitStatus> {
  const { dataModel: zcl, templates: gen, match: packageMatch } = packageChoice(invocation)
  try {
    // The start page has no session.
    const sessions: (string | undefined)[] = files.length > 0 ? [] : [undefined]
    for (const file of files) sessions.push(await open({ file, zcl, gen, packageMatch }))
    announce(
      invocation,
      sessions.map((session) => editorUrl(address, session)),
    )
    if (showing) await showEditor(invocation, showing, address, sessions)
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
