import path from 'node:path'
import type { Database } from 'better-sqlite3'
import { getOrCreate } from '#shared/util/memo'
import { stampOf } from '../files/paths'
import { builtInName, type PackageKind } from '../installation'
import type { Cache, Environment } from '../store/cache'
import { Remembered } from '../store/remembered'
import { SessionStore } from '../store/session-store'
import { resolvePackageArgument, type PackageChoice } from '../workspace/loading/choose-packages'
import { Workspace } from '../workspace/loading/workspace'
import { Devices } from './running/devices'
import type { Session } from './sessions/session'
import { Sessions } from './sessions/sessions'
import { packageFiles } from './sessions/view'
import { warmUp } from './sessions/warm-up'
import { Traffic } from './traffic'

export interface ServerSetup {
  readonly cwd: string
  readonly env: Environment
  readonly cache: Cache
  /** The packages that were given at launch. */
  readonly choice: PackageChoice
  readonly specification?: string
  readonly appendsSubfolder: boolean
  /** Where running devices keep their state, if not beside the sessions. */
  readonly deviceStateFolder?: string
  /** Gets what is thrown by a bug. */
  readonly onFault: (error: unknown) => void
}

/** What the routes work with. */
export class Services {
  readonly setup: ServerSetup
  readonly store: SessionStore
  readonly sessions: Sessions
  readonly remembered: Remembered
  readonly devices: Devices
  readonly traffic = new Traffic()
  readonly #ending = new AbortController()
  #isWarm = false
  #workspace: Workspace
  /** Of every package file that has been read or missed. */
  readonly #stamps = new Map<string, string>()

  constructor(setup: ServerSetup, state: Database, launch: string) {
    this.setup = setup
    this.store = new SessionStore(state, launch)
    this.sessions = new Sessions(this.store)
    this.remembered = new Remembered(state)
    this.devices = new Devices({
      stateFolder: setup.deviceStateFolder ?? path.dirname(state.name),
      env: setup.env,
      workspace: () => this.#workspace,
    })
    this.#workspace = this.#newWorkspace()
  }

  /** All sessions share the packages that are loaded. */
  get workspace(): Workspace {
    return this.#workspace
  }

  resolve(given: string): string {
    return path.resolve(this.setup.cwd, given)
  }

  resolvePackage(kind: PackageKind, given: string): string {
    return resolvePackageArgument(kind, given, this.setup.cwd)
  }

  /** A package that the user named is trusted. One that only a file names is not, until the user says so. */
  trusts(session: Session, templates: string): boolean {
    const chosen = [...this.setup.choice.templates, ...session.state.choice.templates]
    return (
      builtInName(templates) !== undefined ||
      chosen.includes(templates) ||
      this.remembered.all('trusted').includes(templates)
    )
  }

  /** Follows what other programs have done to open files and to their packages. */
  followDisk(): void {
    const { live } = this.sessions
    for (const session of live) {
      session.followDisk()
      for (const file of packageFiles(this, session)) if (file !== undefined) this.#watch(file)
    }
    if ([...this.#stamps].some(([file, stamp]) => stampOf(file) !== stamp)) this.reload()
  }

  /** Reads every package again. */
  reload(): void {
    this.#stamps.clear()
    this.#workspace = this.#newWorkspace()
    for (const session of this.sessions.live) session.touch()
  }

  /** Only the first session needs it. */
  warmUp(session: Session): void {
    if (this.#isWarm) return
    this.#isWarm = true
    warmUp(this, session, this.#ending.signal).catch(this.setup.onFault)
  }

  async end(): Promise<void> {
    this.#ending.abort()
    await this.devices.stopAll()
  }

  #watch(file: string): void {
    getOrCreate(this.#stamps, file, stampOf)
  }

  #newWorkspace(): Workspace {
    return new Workspace(this.setup.cache, this.setup.env, {
      specification: this.setup.specification,
      onRead: (file) => {
        this.#watch(file)
      },
    })
  }
}
