import type { CommonTasks, Noticing, Welcome } from '#shared/bridge'
import type { ConnectionEvent, RendererApi } from '#shared/renderer-api'

/** What the desktop and VS Code have in common. */
export function bridgedHost(bridge: CommonTasks & Noticing, welcome: Welcome) {
  let onEvent: ((event: ConnectionEvent) => void) | undefined
  bridge.onNotice((notice) => {
    if (notice.kind === 'event') onEvent?.(notice.event)
  })
  return {
    packages: welcome.packages,
    send: (request) => bridge.send(request),
    pickPath: (request) => bridge.pickPath(request),
    watch(session, listener) {
      onEvent = listener
      void bridge.watch(session)
      return () => (onEvent = undefined)
    },
    onCommand(listener) {
      bridge.onNotice((notice) => {
        if (notice.kind === 'command') listener(notice.name)
      })
      if (welcome.command) listener(welcome.command)
    },
  } satisfies Partial<RendererApi>
}
