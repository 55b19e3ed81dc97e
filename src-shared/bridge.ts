// How the interface talks to a host in another process: named tasks one way, and notices the other.
import type { CommandName, ConnectionEvent, DocumentState, LaunchPackages, PathRequest } from './renderer-api'
import type { ApiRequest, ApiResponse } from './rest/client'

export interface Welcome {
  /** The session that the window shows, if any. */
  readonly session?: string
  readonly packages?: LaunchPackages
  /** What the window was opened to do. */
  readonly command?: CommandName
}

export interface CommonTasks {
  welcome(): Promise<Welcome>
  send(request: ApiRequest): Promise<ApiResponse>
  /** Replaces what was being watched. */
  watch(session: string | undefined): Promise<void>
  pickPath(request: PathRequest): Promise<string | undefined>
}

export interface DesktopTasks extends CommonTasks {
  showDocument(state: DocumentState | undefined): Promise<void>
  showElsewhere(session: string): Promise<boolean>
  closeWindow(): Promise<void>
}

export interface VsCodeTasks extends CommonTasks {
  save(): Promise<void>
}

export type Notice =
  | { readonly kind: 'event'; readonly event: ConnectionEvent }
  | { readonly kind: 'command'; readonly name: CommandName }

export interface Noticing {
  onNotice(listener: (notice: Notice) => void): void
}

/** Over a plain message channel, a task is a call and its reply. */
export interface BridgeCall {
  readonly id: number
  readonly task: keyof VsCodeTasks
  readonly argument: unknown
}

export interface Reply {
  readonly kind: 'reply'
  readonly id: number
  readonly result?: unknown
  readonly failure?: string
}
