// A device's folder: a lock, its onboarding secrets, and matter.js's own storage.
import fs from 'node:fs'
import path from 'node:path'
import { Crypto, Environment, StorageLockError } from '@matter/main'
import { PaseClient } from '@matter/main/protocol'
import { isValidPasscode } from '@matter/main/types'
import { NodeJsFilesystem } from '@matter/nodejs'
import type { Report } from '#shared/diagnostics/report'
import { isRecord } from '#shared/util/collections'
import { makeFolder } from '#electron/files/paths'
import { reasonOf } from '#electron/files/system-error'
import type { DeviceSettings } from '../messages'

/** matter.js names its own folder after the node. */
export const NODE_ID = 'node'
const SECRETS = 'onboarding.json'

interface Secrets {
  readonly passcode: number
  readonly discriminator: number
}

export interface DeviceStorage extends Secrets {
  /** Whether nothing was stored before. */
  readonly isFresh: boolean
  readonly release: () => unknown
}

export async function openStorage(
  settings: DeviceSettings,
  report: Report,
): Promise<DeviceStorage | undefined> {
  const { folder } = settings
  let release = (): unknown => undefined
  try {
    // It holds the keys of every fabric.
    makeFolder(folder, 0o700)
    release = await new NodeJsFilesystem(folder).directory('.').lock()
    if (settings.reset)
      for (const name of [NODE_ID, SECRETS])
        fs.rmSync(path.join(folder, name), { recursive: true, force: true })
    const kept = keptSecrets(path.join(folder, SECRETS))
    return {
      passcode: settings.passcode ?? kept.passcode,
      discriminator: settings.discriminator ?? kept.discriminator,
      isFresh: !fs.existsSync(path.join(folder, NODE_ID)),
      release,
    }
  } catch (error) {
    await release()
    if (error instanceof StorageLockError)
      report.add('device-running', { file: path.join(folder, 'matter.lock') }, {})
    else report.add('unusable-device-state', { file: folder }, { reason: reasonOf(error) })
    return undefined
  }
}

/** They are random, and then stay, as a label does. matter.js would draw new ones when the last fabric is removed. */
function keptSecrets(file: string): Secrets {
  const { passcode, discriminator } = jsonIn(file)
  const isWhole = typeof passcode === 'number' && typeof discriminator === 'number'
  if (isWhole && isValidPasscode(passcode) && discriminator === (discriminator & 0xfff))
    return { passcode, discriminator }
  const crypto = Environment.default.get(Crypto)
  const drawn = {
    passcode: PaseClient.generateRandomPasscode(crypto),
    discriminator: PaseClient.generateRandomDiscriminator(crypto),
  }
  fs.writeFileSync(file, JSON.stringify(drawn), { mode: 0o600 })
  return drawn
}

function jsonIn(file: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(fs.readFileSync(file, 'utf8'))
    return isRecord(value) ? value : {}
  } catch {
    return {}
  }
}
