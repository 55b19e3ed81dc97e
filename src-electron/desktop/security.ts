import fs from 'node:fs/promises'
import path from 'node:path'
import { app, protocol, session } from 'electron'
import { installedPath } from '../installation'
import { SECURITY_HEADERS } from '../server/guards'

const SCHEME = 'zapline'
export const PAGE = `${SCHEME}://editor/index.html`

const TYPES = new Map(
  Object.entries({
    '.html': 'text/html',
    '.js': 'text/javascript',
    '.css': 'text/css',
    '.svg': 'image/svg+xml',
  }),
)

export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

/** A window shows the interface and nothing else, and reaches the back end only through its preload. */
export function lockDown(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    // The URL's path has no dots left to climb with, and is not decoded.
    const file = installedPath('dist', 'ui', new URL(url).pathname)
    const type = TYPES.get(path.extname(file))
    const content = type && (await fs.readFile(file, 'utf8').catch(() => undefined))
    return content
      ? new Response(content, { headers: { ...SECURITY_HEADERS, 'Content-Type': type } })
      : new Response(null, { status: 404 })
  })
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => {
    answer(false)
  })
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-navigate', (event) => {
      event.preventDefault()
    })
    contents.on('will-attach-webview', (event) => {
      event.preventDefault()
    })
  })
}
