// Work that the first minute of editing would wait for, done while the browser starts and the user looks around.
import { setTimeout as pause } from 'node:timers/promises'
import { Report } from '#shared/diagnostics/report'
import { findCluster } from '#shared/model/lookup'
import { builtInPath } from '#electron/installation'
import type { Cache } from '#electron/store/cache'
import { codeDrivenNames } from '#electron/workspace/sdk/code-driven'
import type { Workspace } from '#electron/workspace/loading/workspace'
import type { Traffic } from '../traffic'
import { projectsOf } from './bound-projects'
import { outputsFor, render } from './rendering'
import type { Session } from './session'
import { contentsOf } from './view'

const LONGEST_SLICE = 15
/** A window that is open already asks for the page within this time. */
const FIRST_REQUEST = 35
const PAGE_LOAD = 400

interface Server {
  readonly workspace: Workspace
  readonly setup: { readonly cache: Cache }
  readonly traffic: Traffic
}

/** Each step says how long to wait after it. */
function* steps({ workspace, setup }: Server, session: Session): Generator<number> {
  yield FIRST_REQUEST
  const { current } = session.state.history
  const model = session.document(workspace).model(new Report())
  for (const entry of current.endpointTypes.flatMap(({ clusters }) => clusters))
    if (model && findCluster(model, entry)?.attributes) yield 0
  const binding = projectsOf(session, workspace, current)
  yield 0
  contentsOf(binding, current, false)
  yield 0
  if (model) codeDrivenNames(model, setup.cache)
  yield PAGE_LOAD

  // The preview starts with the IDL, and compares it with that of the saved file.
  const idl =
    model?.category === 'matter' && workspace.templates(builtInPath('templates', 'matter-idl'), new Report())
  if (idl) for (const output of outputsFor(binding, idl)) void render(workspace, binding, idl, output)
}

/** Requests come first: it pauses often, and goes on only while none is open or expected. */
export async function warmUp(server: Server, session: Session, signal: AbortSignal): Promise<void> {
  let since = 0
  for (const wait of steps(server, session)) {
    if (wait > 0 || Date.now() - since > LONGEST_SLICE) {
      await pause(wait)
      while (!server.traffic.isQuiet && !signal.aborted) await pause(2)
      since = Date.now()
    }
    if (signal.aborted) return
  }
}
