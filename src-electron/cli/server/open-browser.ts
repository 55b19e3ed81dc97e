import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { isFile } from '#electron/files/paths'
import type { Environment } from '#electron/store/cache'

/** An opener hands the address over and ends. A program that is still running after this long is the browser itself. */
const LONGEST_HANDOVER = 3000

type Command = readonly string[]

/** The commands to try, in order. `BROWSER` is a list like `PATH`, in which `%s` stands for the address. */
export function browserCommands(url: string, env: Environment, platform = process.platform): Command[] {
  if (env.BROWSER === 'none') return []
  const chosen = (env.BROWSER ?? '')
    .split(platform === 'win32' ? ';' : /:(?!\/\/)/)
    .map(wordsOf)
    .filter((words) => words.length > 0)
  return [...chosen, ...systemOpeners(platform)].map((words) =>
    words.some((word) => word.includes('%s'))
      ? words.map((word) => word.replaceAll('%s', () => url))
      : [...words, url],
  )
}

function systemOpeners(platform: NodeJS.Platform): Command[] {
  // `start` is a command of the shell.
  if (platform === 'win32') return [['rundll32.exe', 'url.dll,FileProtocolHandler']]
  if (platform === 'darwin') return [['open']]
  return [['xdg-open'], ['wslview'], ['x-www-browser']]
}

/** A path may have spaces in it. In anything else they divide words, except between quotes. */
function wordsOf(entry: string): string[] {
  if (isFile(entry)) return [entry]
  return (entry.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => word.replace(/(["'])(.*?)\1/g, '$2'))
}

/** Whether some program took the address. */
export async function openBrowser(url: string, env: Environment): Promise<boolean> {
  for (const command of browserCommands(url, env)) if (await starts(command, env)) return true
  return false
}

async function starts([program = '', ...args]: Command, env: Environment): Promise<boolean> {
  try {
    // The browser outlives this command. With our streams it would keep a caller that reads them waiting.
    const child = spawn(program, args, { env, detached: true, stdio: 'ignore' })
    child.unref()
    const [status] = await Promise.race([
      once(child, 'exit') as Promise<unknown[]>,
      sleep(LONGEST_HANDOVER, [0]),
    ])
    return status === 0
  } catch {
    return false
  }
}
