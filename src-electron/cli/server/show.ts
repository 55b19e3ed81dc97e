// Brings the editor before a person who asked for a window and gets a page.
import fs from 'node:fs'
import { editorUrl, ticketUrl } from '#electron/server/remote'
import type { ServerAddress } from '#electron/store/launches'
import type { Invocation } from '../command'
import { openBrowser } from './open-browser'

export type Showing = 'browser' | 'address'

export async function showEditor(
  { host, terminal }: Invocation,
  showing: Showing,
  address: ServerAddress,
  sessions: readonly (string | undefined)[],
): Promise<void> {
  for (const session of sessions) {
    if (showing === 'browser') {
      if (await openBrowser(ticketUrl(address, session), host.env)) continue
      terminal.remark('No browser was opened. Open the address yourself, or name a browser in BROWSER.')
    }
    if (!host.stdout.isTTY && !host.stderr.isTTY)
      tellTerminal(`The editor is at ${editorUrl(address, session)}\n`)
  }
}

/** Past a caller that captures the output until the end, as `west zap-gui` does. */
function tellTerminal(text: string): void {
  try {
    fs.writeFileSync(process.platform === 'win32' ? '\\\\.\\CONOUT$' : '/dev/tty', text, { flag: 'r+' })
  } catch {
    // There is no terminal, and the output has the address.
  }
}
