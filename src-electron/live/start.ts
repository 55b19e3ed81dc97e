import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import { isFile, pathKey } from '../files/paths'
import type * as Live from './index'
import { hasIpv6 } from './ipv6'
import { hasMatterJs, loadWithMatterJs } from './load'
import type { DeviceEvent, DeviceSettings, RunningDevice } from './messages'
import type { DevicePlan } from './plan/plan'
import { freePort } from './ports'

/** Where a file's device keeps its state, so that the editor and the command line share it. */
export function deviceFolder(stateFolder: string, file: string): string {
  const real = isFile(file) ? fs.realpathSync.native(file) : file
  const digest = createHash('sha256').update(pathKey(real)).digest('hex').slice(0, 12)
  const name = path
    .basename(real)
    .replace(/[^\w-]+/g, '_')
    .slice(0, 40)
  return path.join(stateFolder, 'devices', `${name}-${digest}`)
}

/** Runs the device in this process. The first event is `started`. */
export async function startDevice(
  plan: DevicePlan,
  settings: DeviceSettings,
  tell: (event: DeviceEvent) => void,
  report: Report,
): Promise<RunningDevice | undefined> {
  if (!hasMatterJs(report) || !hasIpv6(report)) return undefined
  const port = await freePort(settings.port, report)
  if (port === undefined) return undefined
  const live = loadWithMatterJs('live', report) as typeof Live | undefined
  return live?.runDevice(plan, { ...settings, port }, tell, report)
}
