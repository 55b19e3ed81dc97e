// Opens the desktop application, or where that cannot be, serves the editor to a browser.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { isFile } from '../files/paths'
import { installedPath, packagedProgram } from '../installation'
import { inputFiles, packageChoice, type Invocation, type Run } from './command'
import { tellOfEditor } from './server/trial'
import type { NewOptions } from './server/usage'
import { EXIT, programOf } from './terminal'
import { isTrial } from './trial'

const LONGEST_DOWNLOAD = 600_000

export const run: Run<NewOptions> = (invocation) => openDesktop(invocation, [])
export const openNewDevice: Run<NewOptions> = (invocation) => openDesktop(invocation, ['new'])

async function openDesktop(invocation: Invocation<NewOptions>, words: readonly string[]) {
  if (isTrial(invocation)) return tellOfEditor(invocation)
  const { host, options, terminal, chromiumSwitches = [] } = invocation
  const args = [...chromiumSwitches, ...words, ...launchArguments(invocation)]
  const isHeadless = options.noUi || programOf(host) === 'zap-cli'
  const hasDisplay = process.platform !== 'linux' || Boolean(host.env.DISPLAY || host.env.WAYLAND_DISPLAY)
  const [program, ...app] = !isHeadless && hasDisplay ? electronCommand(invocation) : []
  if (program === undefined) {
    const { serve } = await import('./server/serve')
    if (isHeadless) return serve(invocation)
    terminal.remark(
      `${hasDisplay ? 'Electron is not installed' : 'There is no display'}, so the editor is served to a browser.`,
    )
    return serve(invocation, hasDisplay ? 'browser' : 'address')
  }

  // Chromium refuses to start as root with its sandbox.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const env = { ...host.env, ZAPLINE_NODE: process.execPath, ELECTRON_RUN_AS_NODE: undefined }
  const child = spawn(program, [...app, ...sandbox, ...args], { cwd: host.cwd, env, stdio: 'inherit' })
  host.onInterrupt?.(() => child.kill())
  const [status] = (await once(child, 'exit')) as [number | null]
  return status === 0 ? EXIT.success : EXIT.failure
}

/** With absolute paths, and only what the application acts on. */
function launchArguments(invocation: Invocation<NewOptions>): string[] {
  const { dataModel, templates, match } = packageChoice(invocation)
  const { tempState, stateDirectory, showUrl } = invocation.options
  return [
    ...inputFiles(invocation),
    ...dataModel.map((file) => `--zcl=${file}`),
    ...templates.map((file) => `--gen=${file}`),
    `--packageMatch=${match}`,
    ...(tempState ? ['--tempState'] : []),
    ...(showUrl ? ['--showUrl'] : []),
    ...(stateDirectory === undefined ? [] : [`--stateDirectory=${stateDirectory}`]),
  ]
}

function electronCommand({ host }: Invocation<NewOptions>): string[] {
  const packaged = packagedProgram('desktop')
  if (packaged !== undefined) return [packaged]
  const program = host.env.ZAPLINE_ELECTRON ?? installedElectron()
  return program !== undefined && isFile(program) ? [program, installedPath('dist', 'desktop-app')] : []
}

/** The package fetches its binary on first use, and prints a stack trace if it cannot. */
function installedElectron(): string | undefined {
  try {
    const script = `console.log(require(${JSON.stringify(createRequire(installedPath('package.json')).resolve('electron'))}))`
    const { status, stdout } = spawnSync(process.execPath, ['-e', script], {
      encoding: 'utf8',
      timeout: LONGEST_DOWNLOAD,
    })
    return status === 0 ? stdout.trim().split('\n').at(-1) : undefined
  } catch {
    return undefined
  }
}
