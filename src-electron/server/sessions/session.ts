import type { Configuration } from '#shared/configuration/configuration'
import type { Protocol } from '#shared/configuration/protocols'
import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import type { Applied } from '#shared/operations/apply'
import type { Change } from '#shared/operations/draft'
import type { SessionEvent } from '#shared/rest/routes'
import type { SessionSummary, SessionView } from '#shared/rest/session-views'
import { isSameJson } from '#shared/util/json-diff'
import type { Source } from '#electron/files/source'
import { writeZapFile } from '#electron/formats/zap/write'
import type { SessionStore, HistoryStep } from '#electron/store/session-store'
import type { PackageChoice } from '#electron/workspace/loading/choose-packages'
import { ZapDocument } from '#electron/workspace/documents/document'
import type { Workspace } from '#electron/workspace/loading/workspace'
import { orReject, reject } from '../rejection'
import { DiskWatch, readTheirs } from './disk'
import { sourceToSave } from './examples'
import { labelOf } from './history'
import { hostedConflict, requireOwnFile, requireReadableText } from './hosted'
import { storeState } from './persistence'
import { isDirty, nameOf, savedConfigurationOf, stateOf, withStep, type SessionState } from './state'

export interface SessionEdit extends Applied {
  /** What undo calls the step, if not by its first change. */
  readonly label?: string
  /** The text on disk that the step has taken into account, which ends the conflict with it. */
  readonly theirs?: Source
}

/** One open file. A change is in the database before it is in memory, so what was acknowledged is never lost. */
export class Session {
  readonly id: string
  /** One for each window that shows it. */
  readonly listeners = new Set<(event: SessionEvent) => void>()
  usedAt = Date.now()
  /** The file that an import read, and what it could not carry over. It is shown until the device is saved. */
  imported: { readonly file: string; readonly losses: readonly Diagnostic[] } | undefined
  /** The one that it shows of a multi-protocol file, if not the first. */
  protocol: Protocol | undefined
  #revision = Date.now()
  #isRecovered = false
  #state: SessionState
  readonly #disk = new DiskWatch()
  readonly #store: SessionStore

  private constructor(id: string, state: SessionState, store: SessionStore) {
    this.id = id
    this.#state = state
    this.#store = store
  }

  static start(id: string, state: SessionState, store: SessionStore): Session {
    storeState(store, id, state, undefined)
    return new Session(id, state, store)
  }

  static recover(id: string, state: SessionState, store: SessionStore): Session {
    const session = new Session(id, state, store)
    session.#isRecovered = session.isDirty
    session.followDisk()
    return session
  }

  get state(): SessionState {
    return this.#state
  }

  get file(): string | null {
    const { hosted, opened, saved } = this.#state
    return (hosted ? opened.source : saved)?.file ?? null
  }

  get savedConfiguration(): Configuration | undefined {
    return savedConfigurationOf(this.#state)
  }

  get isDirty(): boolean {
    return isDirty(this.#state)
  }

  get summary(): SessionSummary {
    return { id: this.id, name: nameOf(this.#state), file: this.file, isDirty: this.isDirty }
  }

  get status(): Pick<SessionView, 'revision' | 'isRecovered' | 'conflict' | 'history'> {
    const { position, undoLabel: undo, redoLabel: redo } = this.#state.history
    return {
      revision: this.#revision,
      isRecovered: this.#isRecovered,
      conflict: hostedConflict(this.#state) ?? this.#disk.conflict,
      history: { position, undo, redo },
    }
  }

  /** A scratch copy of the present state. */
  document(workspace: Workspace): ZapDocument {
    const { opened, choice, history } = this.#state
    return new ZapDocument(workspace, opened, choice).at(history.current)
  }

  /** Makes one step of whatever `change` does to the document. */
  edit(
    workspace: Workspace,
    change: (document: ZapDocument, report: Report) => SessionEdit | undefined,
  ): readonly Change[] {
    requireReadableText(this.#state)
    const edit = orReject((report) => change(this.document(workspace), report))
    const { configuration, changes, theirs } = edit
    const stepped = withStep(this.#state, configuration, edit.label ?? labelOf(changes))
    const { state, step } =
      stepped.step.patches.length > 0 ? stepped : { state: this.#state, step: undefined }
    if (theirs) this.#settle({ ...state, saved: theirs, theirs, savedPosition: null }, step)
    else if (step) this.#commit(state, step)
    return changes
  }

  moveTo(position: number): void {
    const history = this.#state.history.movedTo(position)
    if (!history) reject('not-allowed', { what: `position ${position}`, reason: 'the history is shorter' })
    if (position !== this.#state.history.position) this.#commit({ ...this.#state, history })
  }

  choose(choice: PackageChoice): void {
    if (!isSameJson(choice, this.#state.choice)) this.#commit({ ...this.#state, choice })
  }

  /** Starts the history again from this state. */
  restart(state: SessionState): void {
    this.#settle(state)
  }

  keepRecovered(): void {
    if (!this.#isRecovered) return
    this.#isRecovered = false
    this.touch()
  }

  save(file: string, overwrite: boolean): void {
    const state = this.#state
    requireOwnFile(state, 'saving')
    const source = orReject((report) => sourceToSave(state, file, report))
    const expected = overwrite ? 'anything' : state.saved?.file === file ? state.saved : 'absent'
    orReject((report) => writeZapFile(source, expected, report))
    this.imported = undefined
    this.#settle({ ...state, saved: source, savedPosition: state.history.position })
  }

  revert(): void {
    requireOwnFile(this.#state, 'reverting')
    this.restart(stateOf(readTheirs(this.#state, 'reverting').zap, this.#state.choice, true))
  }

  /** Takes over what another program wrote, unless that would lose unsaved work. */
  followDisk(): void {
    const { conflict } = this.#disk
    const zap = this.#disk.look(this.#state)
    if (zap) this.restart(stateOf(zap, this.#state.choice, true))
    else if (!isSameJson(conflict, this.#disk.conflict)) this.touch()
  }

  /** Tells the windows that something they show has changed. */
  touch(): void {
    this.#revision = Math.max(this.#revision + 1, Date.now())
    this.emit({ type: 'changed', revision: this.#revision })
  }

  emit(event: SessionEvent): void {
    for (const listener of this.listeners) listener(event)
  }

  /** For a state that knows what the file holds. */
  #settle(state: SessionState, step?: HistoryStep): void {
    this.#commit(state, step)
    this.#isRecovered = false
    this.#disk.reset()
  }

  #commit(state: SessionState, step?: HistoryStep): void {
    storeState(this.#store, this.id, state, this.#state, step)
    this.#state = state
    this.touch()
  }
}
