// Where the Matter SDK's scripts and west's commands look for ZAP.
import fs from 'node:fs'
import path from 'node:path'
import { isFile } from '#electron/files/paths'
import { MATTER_MODULES } from '#electron/workspace/sdk/sdk-folders'

/** The only folder that west runs ZAP from. The Matter SDK's own scripts take any, in ZAP_INSTALL_PATH. */
export const INSTALL_FOLDER = '.zap-install'
export const EXECUTION_SCRIPT = 'scripts/tools/zap/zap_execution.py'
export const WEST_SCRIPT = 'scripts/west/zap_common.py'

/** The Matter SDK that the folder is, or holds. */
export function matterSdkIn(folder: string): string | undefined {
  return ['.', ...MATTER_MODULES]
    .map((module) => path.resolve(folder, module))
    .find((sdk) => isFile(path.join(sdk, EXECUTION_SCRIPT)))
}

/** West's commands come with the Matter module, or with another project of its workspace. */
export function westScriptsOf(sdk: string): string[] {
  const workspace = path.resolve(sdk, '../../..')
  const isWorkspace = fs.existsSync(path.join(workspace, '.west'))
  const projects = isWorkspace ? fs.readdirSync(workspace).map((name) => path.join(workspace, name)) : []
  return [sdk, ...projects].map((project) => path.join(project, WEST_SCRIPT)).filter(isFile)
}

export function launcherNames(platform: NodeJS.Platform): string[] {
  if (platform === 'win32') return ['zap-cli.exe', 'zap.exe']
  return ['zap-cli', platform === 'darwin' ? 'zap.app/Contents/MacOS/zap' : 'zap']
}

/** The SDK whose folder for ZAP holds this program. */
export function sdkOfLauncher(program: string): string | undefined {
  const folder = path.resolve(program, '..').replace(/\/zap\.app\/Contents\/MacOS$/, '')
  return path.basename(folder).toLowerCase() === INSTALL_FOLDER ? path.dirname(folder) : undefined
}
