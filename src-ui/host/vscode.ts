import type { BridgeCall, Notice, Noticing, Reply, VsCodeTasks } from '#shared/bridge'
import type { RendererApi } from '#shared/renderer-api'
import { bridgedHost } from './bridged'
import './vscode.css'

export interface Webview {
  postMessage(call: BridgeCall): void
  getState(): string | undefined
  setState(state: string): void
}

function bridgeOver(webview: Webview): VsCodeTasks & Noticing {
  const waiting = new Map<number, (reply: Reply) => void>()
  const listeners: ((notice: Notice) => void)[] = []
  addEventListener('message', ({ data }: MessageEvent<Reply | Notice>) => {
    if (data.kind === 'reply') waiting.get(data.id)?.(data)
    else for (const listener of listeners) listener(data)
  })
  let lastId = 0
  const task = (name: BridgeCall['task']) => (argument?: unknown) =>
    new Promise<never>((resolve, reject) => {
      const id = ++lastId
      waiting.set(id, ({ result, failure }) => {
        waiting.delete(id)
        if (failure === undefined) resolve(result as never)
        else reject(new Error(failure))
      })
      webview.postMessage({ id, task: name, argument })
    })
  return {
    welcome: task('welcome'),
    send: task('send'),
    watch: task('watch'),
    pickPath: task('pickPath'),
    save: task('save'),
    onNotice: (listener) => listeners.push(listener),
  }
}

export async function vsCodeHost(webview: Webview): Promise<RendererApi> {
  const bridge = bridgeOver(webview)
  const welcome = await bridge.welcome()
  const { classList } = document.body
  const isDark = () =>
    !classList.contains('vscode-light') && !classList.contains('vscode-high-contrast-light')
  return {
    ...bridgedHost(bridge, welcome),
    // The page outlives a reload of the window, and the session does not.
    place: {
      read: () => `/${welcome.session ?? ''}${webview.getState() ?? ''}`,
      write: (place) => {
        webview.setState(place.replace(/^\/[^/]*/, ''))
      },
      onChange: () => undefined,
    },
    theme: {
      isFixed: true,
      isDark,
      onChange(listener) {
        new MutationObserver(listener).observe(document.body, { attributeFilter: ['data-vscode-theme-kind'] })
      },
    },
    hasMenus: true,
    document: { save: () => bridge.save() },
    showDocument: () => undefined,
  }
}
