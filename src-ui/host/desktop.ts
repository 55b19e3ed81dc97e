import type { DesktopTasks, Noticing } from '#shared/bridge'
import type { RendererApi } from '#shared/renderer-api'
import { bridgedHost } from './bridged'
import { systemTheme } from './browser/window'

export async function desktopHost(bridge: DesktopTasks & Noticing): Promise<RendererApi> {
  const welcome = await bridge.welcome()
  let place = `/${welcome.session ?? ''}`
  return {
    ...bridgedHost(bridge, welcome),
    place: { read: () => place, write: (text) => (place = text), onChange: () => undefined },
    theme: systemTheme(),
    hasMenus: true,
    showDocument: (state) => void bridge.showDocument(state),
    showElsewhere: (session) => bridge.showElsewhere(session),
    closeWindow: () => void bridge.closeWindow(),
  }
}
