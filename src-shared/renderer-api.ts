// All that the interface needs from what hosts it.
import type { Send } from './rest/client'
import type { Input } from './rest/contract'
import type { SessionEvent } from './rest/routes'

export type ConnectionEvent =
  SessionEvent | { readonly type: 'connected' } | { readonly type: 'disconnected' }

export interface PathRequest {
  readonly purpose: 'open' | 'save' | 'folder'
  readonly title: string
  /** Such as `.zap`. */
  readonly suffixes: readonly string[]
  /** A folder; when saving, also the name to propose. */
  readonly folder?: string
  readonly name?: string
}

export interface DocumentState {
  readonly session: string
  readonly name: string
  readonly file: string | null
  readonly isDirty: boolean
  /** Whether a dialog holds work that is in no session, so that closing the window would lose it. */
  readonly hasUnsavedDesign?: boolean
}

export type LaunchPackages = Pick<Input<'open'>, 'zcl' | 'gen' | 'packageMatch'>

/** What a host's own menus can ask of the interface. */
export type CommandName =
  | 'new'
  | 'open'
  | 'save'
  | 'saveAs'
  | 'revert'
  | 'close'
  | 'undo'
  | 'redo'
  | 'goTo'
  | 'addEndpoint'
  | 'generate'
  | 'exportPics'
  | 'togglePreview'
  | 'toggleProblems'
  | 'project'
  | 'footprint'
  | 'run'
  | 'device'
  | 'addChildEndpoint'
  | 'addDeviceType'
  | 'duplicateEndpoint'
  | 'design'
  | 'applyToSimilar'
  | 'reviewFixes'
  | 'reviewUnsaved'
  | 'reviewSdk'
  | 'locateSdk'
  | 'help'

export interface RendererApi {
  readonly send: Send
  /** Follows a session, or with none only the connection, until the result is called. */
  watch(session: string | undefined, listener: (event: ConnectionEvent) => void): () => void

  /** Which session and page the window shows, as text that the host can keep in its history. */
  readonly place: {
    read(): string
    write(place: string, replaces: boolean): void
    onChange(listener: () => void): void
  }
  /** True if the host has shown the session in a window of its own. */
  showElsewhere?(session: string): Promise<boolean>
  /** Closes the window. A host without this goes back to the start page. */
  closeWindow?(): void

  /** When saving, the host has asked before it gives a file that exists. */
  pickPath(request: PathRequest): Promise<string | undefined>
  /** For the title, the unsaved marker and the guard against closing. */
  showDocument(state: DocumentState | undefined): void
  onCommand?(listener: (name: CommandName) => void): void

  readonly theme: {
    /** Whether the host's theme is the only one. */
    readonly isFixed: boolean
    isDark(): boolean
    onChange(listener: () => void): void
  }
  /** Whether the host has its own menus for the commands. */
  readonly hasMenus: boolean
  /** Given where the host opens, saves and undoes by its own means, as a code editor does. */
  readonly document?: { save(): Promise<void> }
  /** Those that this window was launched with. */
  readonly packages?: LaunchPackages
}
