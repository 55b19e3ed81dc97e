import type { DesktopTasks, Noticing } from '#shared/bridge'
import type { RendererApi } from '#shared/renderer-api'
import { browserHost } from './browser/host'
import { desktopHost } from './desktop'
import { vsCodeHost, type Webview } from './vscode'

/** What the hosts put on the window before the interface loads. */
interface Hosted {
  readonly zaplineDesktop?: DesktopTasks & Noticing
  readonly acquireVsCodeApi?: () => Webview
}

export async function currentHost(): Promise<RendererApi> {
  const { zaplineDesktop, acquireVsCodeApi } = window as Hosted
  if (zaplineDesktop) return desktopHost(zaplineDesktop)
  return acquireVsCodeApi ? vsCodeHost(acquireVsCodeApi()) : browserHost()
}
