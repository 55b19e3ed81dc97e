import path from 'node:path'
import { homeFolder } from '../store/cache'
import { stateFolder } from '../store/state-folder'
import type { Host } from './terminal'

interface Chooser {
  readonly options: { readonly stateDirectory?: string }
  readonly host: Host
}

/**
 * The editor and `run` share it, so a device keeps its pairing from one to the other. ZAP keeps its own database in
 * the folder that it is given, so ours goes one below.
 */
export function chosenStateFolder({ options: { stateDirectory }, host: { cwd, env } }: Chooser): string {
  if (stateDirectory === undefined) return stateFolder(env)
  const given = stateDirectory.replace(/^~(?=$|[/\\])/, () => homeFolder(env))
  return path.resolve(cwd, given, 'zapline')
}
