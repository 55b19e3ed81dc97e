// All of a session that outlives its server, and what follows from it.
import path from 'node:path'
import { FILE_FORMAT, PACKAGE_TYPES, type Configuration } from '#shared/configuration/configuration'
import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import { Report } from '#shared/diagnostics/report'
import { isSameJson } from '#shared/util/json-diff'
import { derived } from '#shared/util/memo'
import type { Source } from '#electron/files/source'
import { movedPackages } from '#electron/formats/zap/package-paths'
import { parseZapFile, type ZapFile } from '#electron/formats/zap/read'
import { savedSource } from '#electron/formats/zap/write'
import type { HistoryStep } from '#electron/store/session-store'
import type { PackageChoice } from '#electron/workspace/loading/choose-packages'
import { History } from './history'

/** The text of a session that belongs to a code editor. */
export interface Hosted {
  readonly text: string
  /** The file as it is saved, for the preview to compare with. */
  readonly onDisk: ZapFile | undefined
  /** Why the text cannot be read. The session then shows the last one that could. */
  readonly faults: readonly Diagnostic[]
}

export interface SessionState {
  /** The history starts here. Package paths are relative to this file, wherever the session is saved. */
  readonly opened: ZapFile
  /** What the file held when it was last read or written. A new device has none. */
  readonly saved: Source | undefined
  /** The last text of another program's that was merged or taken. Saving keeps its layout. */
  readonly theirs?: Source
  readonly history: History
  /** Null if no state of the history is the saved one. */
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

export function nameOf({ saved, opened }: SessionState): string {
  return path.basename((saved ?? opened.source).file)
}

const parsed = derived((source: Source) => parseZapFile(source, new Report()))

const moved = (configuration: Configuration, from: Source, to: Source): Configuration => ({
  ...configuration,
  package: movedPackages(configuration.package, from.file, to.file),
})

/** A text of the session's file as a state of its history: in format 2, with paths that start where the history's do. */
export const configurationIn = derived((source: Source, opened: ZapFile): Configuration | undefined => {
  const read = parsed(source)
  const zap = read && !read.isModern ? parsed(savedSource(read, read.configuration)) : read
  return zap && moved(zap.configuration, source, opened.source)
})

/** A state as it would be read after saving, where the history started from a file in an older format. */
export function inFormat2({ opened }: SessionState, configuration: Configuration): Configuration {
  if (opened.isModern) return configuration
  return configurationIn(savedSource(opened, configuration), opened) ?? configuration
}

export function savedConfigurationOf(state: SessionState): Configuration | undefined {
  const { hosted, history, savedPosition, saved, opened } = state
  if (hosted) return hosted.onDisk?.configuration
  return history.stateAt(savedPosition) ?? (saved && configurationIn(saved, opened))
}

export const isDirty = derived(
  (state: SessionState) => !state.hosted && !isSameJson(savedConfigurationOf(state), state.history.current),
)

/** What saving to a file would write. Undoing every step gives back the text that was opened. */
export function sourceOf(
  { opened, theirs, history: { current } }: SessionState,
  file = opened.source.file,
): Source {
  const layout = theirs && parsed(theirs)
  return layout?.isModern && current.fileFormat === FILE_FORMAT && !isSameJson(current, opened.configuration)
    ? savedSource(layout, moved(current, opened.source, layout.source), file)
    : savedSource(opened, current, file)
}

export function withStep(
  state: SessionState,
  configuration: Configuration,
  label: string,
): { state: SessionState; step: HistoryStep } {
  const { history: before, savedPosition } = state
  const { history, step } = before.extended(configuration, label)
  const isSavedKept = savedPosition !== null && savedPosition <= before.position
  const choice = choiceAfter(state.choice, before.current, configuration)
  return { state: { ...state, history, choice, savedPosition: isSavedKept ? savedPosition : null }, step }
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
