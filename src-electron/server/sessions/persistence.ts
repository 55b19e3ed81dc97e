// A session's state in the database.
import { Report } from '#shared/diagnostics/report'
import { parseZapFile } from '#electron/formats/zap/read'
import type { SessionRow, SessionStore, HistoryStep } from '#electron/store/session-store'
import type { PackageChoice } from '#electron/workspace/loading/choose-packages'
import { History } from './history'
import { isDirty, nameOf, type SessionState } from './state'

/** Writes what differs from `before`, in one transaction. `step` is the one that has led to the state. */
export function storeState(
  store: SessionStore,
  key: string,
  state: SessionState,
  before: SessionState | undefined,
  step?: HistoryStep,
): void {
  const { opened, saved, choice, history, hosted } = state
  // A code editor keeps its own unsaved work.
  if (hosted) return
  const { position } = history
  // Other servers tell unsaved work by the two positions alone.
  const savedPosition = isDirty(state) ? state.savedPosition : position
  store.transaction(() => {
    const file = saved?.file ?? null
    store.put({ key, file, name: nameOf(state), choice: JSON.stringify(choice), position, savedPosition })
    if (opened !== before?.opened) {
      store.putStep(key, 0)
      store.putSource(key, 'opened', opened.source)
    }
    if (step) store.putStep(key, position - 1, step)
    for (const role of ['saved', 'theirs'] as const) {
      const source = state[role]
      if (source === before?.[role]) continue
      if (source) store.putSource(key, role, source)
      else store.deleteSource(key, role)
    }
  })
}

/** Undefined if what is stored does not fit together. */
export function storedState(store: SessionStore, row: SessionRow): SessionState | undefined {
  const { key, position, savedPosition } = row
  const source = store.source(key, 'opened')
  const opened = source && parseZapFile(source, new Report())
  const history = opened && History.replay(opened.configuration, store.steps(key), position)
  if (!history) return undefined
  const [saved, theirs] = [store.source(key, 'saved'), store.source(key, 'theirs')]
  return { opened, saved, theirs, history, savedPosition, choice: JSON.parse(row.choice) as PackageChoice }
}
