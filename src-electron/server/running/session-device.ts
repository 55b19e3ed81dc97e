// One session's device: its process, and all that the editor shows of it.
import fs from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import { Report } from '#shared/diagnostics/report'
import type { RunView } from '#shared/rest/running/views'
import { isSameJson } from '#shared/util/json-diff'
import { pathKey, type DeviceEvent, type Started } from '#electron/live/messages'
import { planOfProjects } from '#electron/live/plan/of-project'
import type { DevicePlan, PlannedValue } from '#electron/live/plan/plan'
import { resolveRequest, type Asked } from '#electron/live/requests'
import { deviceFolder } from '#electron/live/start'
import { eventText } from '#electron/live/wording'
import type { Environment } from '#electron/store/cache'
import type { Workspace } from '#electron/workspace/loading/workspace'
import { orReject, reject } from '../rejection'
import { projectsOf } from '../sessions/bound-projects'
import type { Session } from '../sessions/session'
import { DeviceProcess } from './device-process'
import { shownOf } from './view'

const LOG_LENGTH = 200
/** A light that dims changes many times a second. */
const NOTICE_INTERVAL = 50

export interface DeviceSetup {
  readonly stateFolder: string
  readonly env: Environment
  readonly workspace: () => Workspace
}

export class SessionDevice {
  readonly #session: Session
  readonly #setup: DeviceSetup
  /** It is there from the order to run until the device is stopped or fails. */
  #run:
    { readonly process: DeviceProcess; readonly folder: string; plan: DevicePlan; starts: number } | undefined
  #stopping: Promise<void> | undefined
  /** Of the session, when the device was last planned. */
  #revision = 0
  #started: Started | undefined
  #values = new Map<string, PlannedValue>()
  #diagnostics: readonly Diagnostic[] = []
  #log: RunView['log'] = []
  #isNoticeDue = false

  constructor(session: Session, setup: DeviceSetup) {
    this.#session = session
    this.#setup = setup
  }

  view(endpoint: number | undefined): RunView {
    const run = this.#run
    return {
      status: run ? (run.starts > 0 ? 'starting' : 'running') : 'stopped',
      diagnostics: this.#diagnostics,
      ...shownOf(run?.plan, this.#started, this.#values, endpoint),
      log: this.#log,
    }
  }

  run(reset: boolean): void {
    if (this.#stopping) reject('device-refusal', { problem: 'the device is still stopping' })
    const plan = orReject((report) => this.#plan(report))
    if (!this.#run) {
      const process = new DeviceProcess(this.#setup.env, (message) => {
        if (this.#run?.process !== process) return
        if ('event' in message) this.#take(message.event)
        else this.#values = new Map(message.values.map((it) => [pathKey(it), it.value]))
        this.#tellWindows()
      })
      this.#run = { process, plan, starts: 0, folder: this.#folder() }
      void process.ended.then((fault) => (this.#run?.process === process ? this.stop([fault]) : undefined))
    }
    void this.#start(plan, reset)
  }

  /** An edit that cannot run leaves the device as it is. */
  followEdits(): void {
    if (!this.#run || this.#run.starts > 0 || this.#revision === this.#session.status.revision) return
    const report = new Report()
    const plan = this.#plan(report)
    if (plan && !isSameJson(plan, this.#run.plan)) void this.#start(plan, false)
    else {
      this.#diagnostics = plan ? [] : report.diagnostics
      this.#tellWindows()
    }
  }

  async ask(asked: Asked): Promise<void> {
    const { plan, process } = this.#run ?? reject('device-not-running', {})
    const diagnostics = await process.order({
      request: orReject((report) => resolveRequest(plan, asked, report)),
    })
    orReject((report) => {
      report.include(diagnostics)
      return !report.failed
    })
  }

  async stop(faults: readonly Diagnostic[] = []): Promise<void> {
    const run = this.#run
    if (run) {
      if (this.#started) this.#take({ event: 'stopped' })
      ;[this.#run, this.#started, this.#diagnostics] = [undefined, undefined, faults]
      this.#stopping = run.process.stop().then(() => {
        this.#stopping = undefined
        this.#tellWindows()
      })
    }
    await this.#stopping
    // It may have been saved since it last ran.
    if (!this.#run) this.#folder()
  }

  /** For a session that is closed. No one could run a device again that was never saved. */
  async discard(): Promise<void> {
    await this.stop()
    await fs.promises.rm(this.#unsavedFolder, { recursive: true, force: true }).catch(() => undefined)
  }

  get #unsavedFolder(): string {
    return path.join(this.#setup.stateFolder, 'devices', `unsaved-${this.#session.id}`)
  }

  /** A device that was paired before it was first saved takes its state along. */
  #folder(): string {
    const { file } = this.#session
    if (file === null) return this.#unsavedFolder
    const folder = deviceFolder(this.#setup.stateFolder, file)
    try {
      if (fs.existsSync(this.#unsavedFolder) && !fs.existsSync(folder))
        fs.renameSync(this.#unsavedFolder, folder)
      return folder
    } catch {
      return this.#unsavedFolder
    }
  }

  #plan(outer: Report): DevicePlan | undefined {
    const session = this.#session
    this.#revision = session.status.revision
    const { projects, diagnostics } = projectsOf(session, this.#setup.workspace())
    return outer.attempt((report) => {
      report.include(diagnostics.filter(({ severity }) => severity === 'error'))
      return planOfProjects(projects, session.file ?? session.summary.name, report)
    })
  }

  async #start(plan: DevicePlan, reset: boolean): Promise<void> {
    const run = this.#run
    if (!run) return
    ;[run.plan, this.#diagnostics] = [plan, []]
    run.starts++
    this.#tellWindows()
    // Controllers know the port that it had.
    const settings = { folder: run.folder, reset, port: this.#started?.port }
    const diagnostics = await run.process.order({ start: { plan, settings } })
    run.starts--
    if (this.#run === run && diagnostics.some(({ severity }) => severity === 'error'))
      await this.stop(diagnostics)
    this.#tellWindows()
  }

  #take(event: DeviceEvent): void {
    if (event.event === 'changed') {
      this.#values.set(pathKey(event), event.value)
      return
    }
    if (event.event === 'started') this.#started = event
    else if ('fabrics' in event) this.#started &&= { ...this.#started, fabrics: event.fabrics }
    const number = (this.#log[0]?.number ?? 0) + 1
    const isRefusal = 'status' in event && event.status !== 'Success'
    this.#log = [
      { number, time: Date.now(), text: eventText(event), isRefusal },
      ...this.#log.slice(0, LOG_LENGTH - 1),
    ]
  }

  #tellWindows(): void {
    if (this.#isNoticeDue) return
    this.#isNoticeDue = true
    setTimeout(() => {
      this.#isNoticeDue = false
      this.#session.emit({ type: 'device' })
    }, NOTICE_INTERVAL).unref()
  }
}
