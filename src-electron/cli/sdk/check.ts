// Starts the launchers, and then lets the SDK's own code judge them.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process'
import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import { reasonOf } from '#electron/files/system-error'
import { VERSION } from '#electron/installation'
import type { Environment } from '#electron/store/cache'
import { EXECUTION_SCRIPT, INSTALL_FOLDER, launcherNames, westScriptsOf } from './layout'
import { pinnedVersion } from './pinned-version'

export interface Check {
  /** A launcher, or a script of the SDK. */
  readonly path: string
  readonly result: 'passed' | 'failed' | 'skipped'
}

const LONGEST_CHECK = 60_000
const LOADED = 'zapline: the script is loaded'

// West's libraries need not be installed in this Python. Without wget nothing can be downloaded, either.
const ASK_SCRIPT = `
import importlib, pathlib, sys, unittest.mock
script, sdk = map(pathlib.Path, sys.argv[1:])
sys.path.insert(0, str(script.parent))
sys.modules.update({name: unittest.mock.MagicMock() for name in ('wget', 'west')})
module = importlib.import_module(script.stem)
if script.stem == 'zap_execution':
    check = module.ZapTool().version_check
else:
    installer = module.ZapInstaller(sdk)
    installer.install_zap = lambda version: sys.exit(f'west would download ZAP {version}')
    check = installer.update_zap_if_needed
print('${LOADED}', flush=True)
check()
`

export function checkSetUp(sdk: string, given: Environment, report: Report): Check[] {
  const folder = path.join(sdk, INSTALL_FOLDER)
  const env = { ...process.env, ...given, ZAP_INSTALL_PATH: folder, ZAP_DEVELOPMENT_PATH: undefined }
  const start = (program: string, ...args: string[]) =>
    spawnSync(program, args, {
      cwd: folder,
      env,
      encoding: 'utf8',
      timeout: LONGEST_CHECK,
      windowsHide: true,
    })
  const judged = (file: string, isGood: boolean, run: SpawnSyncReturns<string>): Check => {
    if (!isGood) report.add('sdk-check-failed', { file }, { problem: problemOf(run) })
    return { path: file, result: isGood ? 'passed' : 'failed' }
  }

  const firstLine = `Version: ${pinnedVersion(sdk) ?? VERSION.version}\n`
  const launchers = launcherNames(process.platform).map((name) => {
    const file = path.join(folder, name)
    const run = start(file, '--version')
    return judged(file, run.status === 0 && run.stdout.startsWith(firstLine), run)
  })
  if (report.failed) return launchers

  const python = ['python3', 'python', 'py'].find((it) => start(it, '-c', 'import pathlib').status === 0)
  const scripts = [path.join(sdk, EXECUTION_SCRIPT), ...westScriptsOf(sdk)].map((file): Check => {
    const run = python === undefined ? undefined : start(python, '-B', '-c', ASK_SCRIPT, file, sdk)
    if (run && (run.error || run.stdout.includes(LOADED))) return judged(file, run.status === 0, run)
    const reason = run ? `Python cannot load it: ${problemOf(run)}` : 'Python 3 is not on PATH'
    report.add('sdk-check-skipped', { file }, { reason })
    return { path: file, result: 'skipped' }
  })
  return [...launchers, ...scripts]
}

function problemOf({ error, status, stdout, stderr }: SpawnSyncReturns<string>): string {
  if (error) return reasonOf(error)
  const lastLine = stderr.trim().split('\n').at(-1)
  return lastLine || stdout.replace(LOADED, '').replace(/\s+/g, ' ').trim() || `exit status ${status}`
}
