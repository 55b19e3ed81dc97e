// QR payloads and manual codes, by matter.js's codecs.
import type { QrCodeData } from '@matter/main/types'
import { messageOf } from '#shared/util/words'
import { hex } from '#shared/values/numbers'
import { jsonOf } from '../formats/dump/write'
import { CommissioningFlowType, ManualPairingCodeCodec, QrPairingCodeCodec, TlvAny, VendorId } from './codecs'
import { typedValueOf } from './typed-values'

export interface OnboardingValues {
  readonly passcode: number
  readonly discriminator: number
  readonly vendorId: number
  readonly productId: number
  readonly flow: number
  readonly discovery: number
  readonly serialNumber?: string
}

/** What a code says of one device. A manual code has only the discriminator's upper four bits, and no QR payload. */
export interface Payload extends Partial<Omit<OnboardingValues, 'serialNumber'>> {
  readonly qrCode?: string
  /** Undefined where the values are not allowed. */
  readonly manualCode?: string
  readonly passcode: number
  readonly shortDiscriminator: number
  /** The payload's TLV, by name, or by tag for a vendor's. */
  readonly optionalData?: Readonly<Record<string, unknown>>
}

/** A code that can be read and is not allowed has both. */
export interface Onboarding {
  readonly payloads: readonly Payload[]
  readonly problem?: string
}

const PREFIX = 'MT:'
const FLOW_TYPES = [
  CommissioningFlowType.Standard,
  CommissioningFlowType.UserIntent,
  CommissioningFlowType.Custom,
]
const OPTIONAL_DATA = [
  'serialNumber',
  'pbkdfIterations',
  'pbkdfSalt',
  'numberOfDevices',
  'commissioningTimeout',
]

/** matter.js says what is wrong with a code by throwing. */
function attempt<Value>(step: () => Value): { value?: Value; problem?: string } {
  try {
    return { value: step() }
  } catch (error) {
    return { problem: messageOf(error).replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase()) }
  }
}

function payloadOf(qrCode: string, data: QrCodeData): Payload {
  const {
    passcode,
    discriminator,
    vendorId = 0,
    productId = 0,
    flowType,
    discoveryCapabilities,
    tlvData,
  } = data
  const flow: number = flowType
  // Only another flow needs the long code, by whose IDs a controller finds the maker's instructions.
  const ids =
    flowType === CommissioningFlowType.Standard ? {} : { vendorId: VendorId(vendorId, false), productId }
  const typed = tlvData && typedValueOf(TlvAny.decode(tlvData))
  const fields = typed?.type === 'STRUCT' ? typed.value : undefined
  return {
    qrCode,
    manualCode: attempt(() => ManualPairingCodeCodec.encode({ discriminator, passcode, ...ids })).value,
    passcode,
    discriminator,
    shortDiscriminator: discriminator >> 8,
    vendorId,
    productId,
    flow,
    discovery: discoveryCapabilities,
    optionalData:
      fields && Object.fromEntries(fields.map(([tag, it]) => [OPTIONAL_DATA[tag] ?? hex(tag), jsonOf(it)])),
  }
}

function decodeQrCode(code: string): Onboarding {
  const parts = code.slice(PREFIX.length).split('*')
  // matter.js fills a payload that is too short with zeros.
  if (parts.some((it) => it.length < 19))
    return { payloads: [], problem: `a QR payload has at least 19 characters after ${PREFIX}` }
  const { value: payloads = [], problem } = attempt(() =>
    QrPairingCodeCodec.decode(code, false).map((it, index) => payloadOf(PREFIX + (parts[index] ?? ''), it)),
  )
  return { payloads, problem: problem ?? attempt(() => QrPairingCodeCodec.decode(code)).problem }
}

function decodeManualCode(manualCode: string): Onboarding {
  if (manualCode.length !== 11 && manualCode.length !== 21)
    return { payloads: [], problem: `a manual code has 11 or 21 digits, and this has ${manualCode.length}` }
  const { value, problem } = attempt(() => ManualPairingCodeCodec.decode(manualCode, false))
  if (!value)
    return {
      payloads: [],
      problem: problem?.replace('invalid checksum', 'its check digit is wrong, so a digit is mistyped'),
    }
  const { passcode, shortDiscriminator = 0, vendorId = 0, productId = 0 } = value
  return {
    payloads: [
      { manualCode, passcode, shortDiscriminator, ...(manualCode.length > 11 && { vendorId, productId }) },
    ],
    problem: attempt(() => ManualPairingCodeCodec.decode(manualCode)).problem,
  }
}

/** A scanned QR code can have other data around the payload, set off by percent signs. */
export function decodeOnboardingCode(code: string): Onboarding {
  const segments = code.trim().toUpperCase().split('%')
  const qrCode = segments.find((it) => it.startsWith(PREFIX))
  if (qrCode !== undefined) return decodeQrCode(qrCode)
  if (/^[\d\s-]+$/.test(code)) return decodeManualCode(code.replace(/\D/g, ''))
  return {
    payloads: [],
    problem: `it is neither a QR payload, which starts with ${PREFIX}, nor the digits of a manual code`,
  }
}

export function encodeOnboardingCodes({
  flow,
  discovery,
  serialNumber,
  ...values
}: OnboardingValues): Onboarding {
  const { value: qrCode, problem } = attempt(() => {
    const tlvData =
      serialNumber === undefined ? undefined : QrPairingCodeCodec.encodeTlvData({ serialNumber })
    return QrPairingCodeCodec.encode([
      {
        version: 0,
        flowType: FLOW_TYPES[flow] ?? CommissioningFlowType.Standard,
        discoveryCapabilities: discovery,
        tlvData,
        ...values,
      },
    ])
  })
  const made = qrCode === undefined ? undefined : decodeQrCode(qrCode)
  return made && made.problem === undefined ? made : { payloads: [], problem: problem ?? made?.problem }
}
