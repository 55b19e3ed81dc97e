import path from 'node:path'
import { PACKAGE_TYPES, type Configuration } from '../../../src-shared/configuration/configuration'
import type { Protocol } from '../../../src-shared/configuration/protocols'
import type { Diagnostic } from '../../../src-shared/diagnostics/diagnostic'
import { Report } from '../../../src-shared/diagnostics/report'
import type { Applied } from '../../../src-shared/operations/apply'
import type { Change } from '../../../src-shared/operations/draft'
import type { SessionEvent } from '../../../src-shared/rest/routes'
import type { SessionSummary, SessionView } from '../../../src-shared/rest/session-views'
import { isSameJson } from '../../../src-shared/util/json-diff'
import { stampOf } from '../../files/paths'
import { readSource, type Source } from '../../files/source'
import { parseZapFile, type ZapFile } from '../../formats/zap/read'
import { writeZapFile } from '../../formats/zap/write'
import type { SessionStore } from '../../store/session-store'
import type { PackageChoice } from '../../workspace/choose-packages'
import { ZapDocument } from '../../workspace/document'
import type { Workspace } from '../../workspace/workspace'
import { orReject, reject } from '../rejection'
import { sourceToSave } from './examples'
import { History } from './history'
import type { Hosted } from './hosted'

/** All of a session that outlives its server. */
export interface SessionState {
  /** The history starts here. Package paths are relative to this file, wherever the session is saved. */
  readonly opened: ZapFile
  /** What the file held when it was last read or written. A new device has none. */
  readonly saved: Source | undefined
  readonly history: History
  readonly savedPosition: number | null
  readonly choice: PackageChoice
  readonly hosted?: Hosted
}

export function stateOf(opened: ZapFile, choice: PackageChoice, isOnDisk: boolean): SessionState {
  const history = History.startingAt(opened.configuration)
  return {
    opened,
    choice,
    history,
    saved: isOnDisk ? opened.source : undefined,
    savedPosition: isOnDisk ? 0 : null,
  }
}

/** One open file. A change is in the database before it is in memory, so what was acknowledged is never lost. */
export class Session {
  readonly id: string
  /** One for each window that shows it. */
  readonly listeners = new Set<(event: SessionEvent) => void>()
  usedAt = Date.now()
  /** What an import could not carry over. It is shown until the device is saved. */
  losses: readonly Diagnostic[] = []
  /** The one that it shows of a multi-protocol file, if not the first. */
  protocol: Protocol | undefined
  #revision = Date.now()
  #isRecovered = false
  #conflict: SessionView['conflict'] = null
  #diskStamp: string | undefined
  #state: SessionState
  readonly #store: SessionStore

  private constructor(id: string, state: SessionState, store: SessionStore) {
    this.id = id
    this.#state = state
    this.#store = store
  }

  static start(id: string, state: SessionState, store: SessionStore): Session {
    const session = new Session(id, state, store)
    session.restart(state)
    return session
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
    const { hosted, history, savedPosition } = this.#state
    return hosted ? hosted.onDisk?.configuration : history.stateAt(savedPosition)
  }

  get isDirty(): boolean {
    return !this.#state.hosted && !isSameJson(this.savedConfiguration, this.#state.history.current)
  }

  get summary(): SessionSummary {
    return { id: this.id, name: nameOf(this.#state), file: this.file, isDirty: this.isDirty }
  }

  get status(): Pick<SessionView, 'revision' | 'isRecovered' | 'conflict' | 'history'> {
    const fault = this.#state.hosted?.faults[0]
    const { position, undoLabel: undo, redoLabel: redo } = this.#state.history
    return {
      revision: this.#revision,
      isRecovered: this.#isRecovered,
      conflict: fault ? { kind: 'unreadable', detail: fault.message } : this.#conflict,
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
    change: (document: ZapDocument, report: Report) => Applied | undefined,
  ): readonly Change[] {
    if (this.#state.hosted?.faults.length)
      reject('not-allowed', { what: 'editing', reason: 'the text cannot be read' })
    const { configuration, changes, undo } = orReject((report) => change(this.document(workspace), report))
    if (undo.patches.length === 0) return changes
    const { history: before, savedPosition } = this.#state
    const { history, step } = before.extended(configuration, changes)
    const isSavedKept = savedPosition !== null && savedPosition <= before.position
    const choice = choiceAfter(this.#state.choice, before.current, configuration)
    this.#commit({ history, choice, savedPosition: isSavedKept ? savedPosition : null }, () => {
      this.#store.putStep(this.id, before.position, step)
    })
    return changes
  }

  moveTo(position: number): void {
    const history = this.#state.history.movedTo(position)
    if (!history) reject('not-allowed', { what: `position ${position}`, reason: 'the history is shorter' })
    if (position !== this.#state.history.position) this.#commit({ history })
  }

  choose(choice: PackageChoice): void {
    if (!isSameJson(choice, this.#state.choice)) this.#commit({ choice })
  }

  /** Starts the history again from this state. */
  restart(state: SessionState): void {
    ;[this.#isRecovered, this.#conflict] = [false, null]
    this.#commit(state, () => {
      this.#store.putStep(this.id, 0)
      this.#store.putSource(this.id, 'opened', state.opened.source)
      if (state.saved) this.#store.putSource(this.id, 'saved', state.saved)
    })
  }

  keepRecovered(): void {
    if (!this.#isRecovered) return
    this.#isRecovered = false
    this.touch()
  }

  save(file: string, overwrite: boolean): void {
    const { saved, history, hosted } = this.#state
    if (hosted) reject('not-allowed', { what: 'saving', reason: 'the text belongs to the caller' })
    const source = orReject((report) => sourceToSave(this.#state, file, report))
    const expected = overwrite ? 'anything' : saved?.file === file ? saved : 'absent'
    orReject((report) => writeZapFile(source, expected, report))
    ;[this.#isRecovered, this.#conflict, this.#diskStamp] = [false, null, undefined]
    this.#commit({ saved: source, savedPosition: history.position }, () => {
      this.#store.putSource(this.id, 'saved', source)
    })
  }

  revert(): void {
    const file =
      this.file ?? reject('not-allowed', { what: 'reverting', reason: 'this device was never saved' })
    const source = orReject((report) => readSource(file, report))
    this.restart(
      stateOf(
        orReject((report) => parseZapFile(source, report)),
        this.#state.choice,
        true,
      ),
    )
  }

  /** Takes over what another program wrote, unless that would lose unsaved work. */
  followDisk(): void {
    const { saved, choice } = this.#state
    const stamp = saved && stampOf(saved.file)
    // A conflict ends by itself once the user has undone what stood in the way.
    const isSettled = this.#conflict?.kind === 'changed' && !this.isDirty
    if (!saved || (stamp === this.#diskStamp && !isSettled)) return
    this.#diskStamp = stamp

    const report = new Report()
    const source = readSource(saved.file, report)
    const isSame =
      source?.text === saved.text &&
      source.encoding === saved.encoding &&
      source.hasByteOrderMark === saved.hasByteOrderMark
    const zap = source && !isSame ? parseZapFile(source, report) : undefined
    if (zap && !this.isDirty) {
      this.restart(stateOf(zap, choice, true))
      return
    }
    const kind = stamp === '' ? 'deleted' : zap ? 'changed' : 'unreadable'
    const conflict = isSame ? null : ({ kind, detail: report.diagnostics[0]?.message ?? null } as const)
    if (isSameJson(conflict, this.#conflict)) return
    this.#conflict = conflict
    this.touch()
  }

  /** Tells the windows that something they show has changed. */
  touch(): void {
    this.#revision = Math.max(this.#revision + 1, Date.now())
    this.emit({ type: 'changed', revision: this.#revision })
  }

  emit(event: SessionEvent): void {
    for (const listener of this.listeners) listener(event)
  }

  #commit(part: Partial<SessionState>, writeMore?: () => void): void {
    const state = { ...this.#state, ...part }
    const { saved, choice, history, savedPosition, hosted } = state
    // A code editor keeps its own unsaved work.
    if (!hosted)
      this.#store.transaction(() => {
        const named = { key: this.id, file: saved?.file ?? null, name: nameOf(state) }
        this.#store.put({
          ...named,
          choice: JSON.stringify(choice),
          position: history.position,
          savedPosition,
        })
        writeMore?.()
      })
    this.#state = state
    this.touch()
  }
}

function nameOf({ saved, opened }: SessionState): string {
  return path.basename((saved ?? opened.source).file)
}

/** Once the user names a package in the file, the one that was given at launch no longer stands in for it. */
function choiceAfter(choice: PackageChoice, before: Configuration, after: Configuration): PackageChoice {
  const kept = (kind: 'dataModel' | 'templates') => {
    const [was, is] = [before, after].map((it) =>
      it.package.flatMap(({ type, path }) => (type === PACKAGE_TYPES[kind] ? path : [])),
    )
    return isSameJson(was, is) ? choice[kind] : []
  }
  const next = { ...choice, dataModel: kept('dataModel'), templates: kept('templates') }
  // Bindings, and what was rendered from them, last as long as the choice is the same object.
  return isSameJson(next, choice) ? choice : next
}
