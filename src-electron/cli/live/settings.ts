import { parseSmallInteger } from '#shared/values/numbers'
import type { DeviceSettings } from '#electron/live/messages'
import { UsageError } from '../usage-error'
import type { Invocation } from '../command'
import type { RunOptions } from './usage'

/** Matter forbids these, beside what is out of range. */
const TRIVIAL_PASSCODE = /^((\d)\2{7}|12345678|87654321)$/

export function settingsOf({ options }: Invocation<RunOptions>): Omit<DeviceSettings, 'folder'> {
  const within = (name: 'port' | 'passcode' | 'discriminator', min: number, max: number) => {
    const text = options[name]
    if (text === undefined) return undefined
    const value = parseSmallInteger(text) ?? NaN
    if (value >= min && value <= max) return value
    throw new UsageError(`--${name} takes a number from ${min} to ${max}, and not "${text}"`)
  }
  const passcode = within('passcode', 1, 99_999_998)
  if (TRIVIAL_PASSCODE.test(String(passcode)))
    throw new UsageError(`Matter does not allow the passcode ${passcode ?? ''}, which is too easy to guess`)
  return {
    passcode,
    port: within('port', 0, 0xffff),
    discriminator: within('discriminator', 0, 0xfff),
    reset: options.reset,
  }
}
