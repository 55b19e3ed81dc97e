// The values that `onboarding` makes codes of, from its options.
import { randomInt } from 'node:crypto'
import { hex, parseSmallInteger, utf8Bytes } from '#shared/values/numbers'
import type { OnboardingValues } from '#electron/controller/onboarding'
import { oneOf, UsageError } from '../usage-error'
import type { OnboardingOptions } from './usage'

/** By their numbers in the payload. */
export const FLOWS = ['standard', 'user-intent', 'custom'] as const
/** By their bits in the payload. */
export const DISCOVERY = ['soft-ap', 'ble', 'on-network', 'wifi-paf', 'nfc'] as const

export const VALUE_OPTIONS = [
  'passcode',
  'discriminator',
  'vendorId',
  'productId',
  'flow',
  'discovery',
  'serialNumber',
] as const

const [MOST_PASSCODE, MOST_DISCRIMINATOR, LAST_VENDOR, MOST_SERIAL_BYTES] = [99_999_998, 0xfff, 0xfff4, 32]

const isTrivial = (passcode: number) =>
  passcode % 11_111_111 === 0 || [12_345_678, 87_654_321].includes(passcode)

function randomPasscode(): number {
  const passcode = randomInt(1, MOST_PASSCODE + 1)
  return isTrivial(passcode) ? randomPasscode() : passcode
}

function numberOf(
  option: string,
  text: string | undefined,
  most: number,
  show: (most: number) => string = String,
) {
  const value = text === undefined ? undefined : parseSmallInteger(text)
  if (text !== undefined && (value === undefined || value < 0 || value > most))
    throw new UsageError(`--${option} takes a number up to ${show(most)}, and not "${text}"`)
  return value
}

function discoveryOf(text = 'on-network'): number {
  if (/^\d/.test(text)) return numberOf('discovery', text, 2 ** DISCOVERY.length - 1) ?? 0
  const bits = text.split(',').map((it) => DISCOVERY.indexOf(oneOf('discovery', it.trim(), DISCOVERY)))
  return bits.reduce((mask, bit) => mask | (1 << bit), 0)
}

export function valuesFrom(options: OnboardingOptions): OnboardingValues {
  const { flow = 'standard', serialNumber } = options
  const passcode = numberOf('passcode', options.passcode, MOST_PASSCODE) ?? randomPasscode()
  if (isTrivial(passcode))
    throw new UsageError(`Matter does not allow the passcode ${options.passcode}`, 'it is too easy to guess')
  if (serialNumber !== undefined && utf8Bytes(serialNumber).length > MOST_SERIAL_BYTES)
    throw new UsageError(`--serialNumber takes at most ${MOST_SERIAL_BYTES} bytes`)
  return {
    passcode,
    discriminator:
      numberOf('discriminator', options.discriminator, MOST_DISCRIMINATOR) ??
      randomInt(MOST_DISCRIMINATOR + 1),
    vendorId: numberOf('vendorId', options.vendorId, LAST_VENDOR, hex) ?? 0xfff1,
    productId: numberOf('productId', options.productId, 0xffff, hex) ?? 0x8000,
    flow: FLOWS.indexOf(oneOf('flow', FLOWS[Number(flow)] ?? flow, FLOWS)),
    discovery: discoveryOf(options.discovery),
    serialNumber,
  }
}
