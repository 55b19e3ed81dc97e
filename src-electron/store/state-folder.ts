import path from 'node:path'
import { homeFolder, type Environment } from './cache'

export function stateFolder(env: Environment, platform = process.platform): string {
  if (env.ZAPLINE_STATE_DIR) return path.resolve(env.ZAPLINE_STATE_DIR)
  if (platform === 'win32' && env.LOCALAPPDATA) return path.join(env.LOCALAPPDATA, 'zapline', 'State')
  if (platform === 'darwin') return path.join(homeFolder(env), 'Library', 'Application Support', 'zapline')
  return path.join(env.XDG_STATE_HOME || path.join(homeFolder(env), '.local', 'state'), 'zapline')
}
