import { outputOption, TRIAL, type Usage, type Values } from '../options'

export const INSPECT = {
  form: 'CODE -o FILE',
  summary:
    'Read every attribute of a Matter device on the network into a dump, and leave the device as it was',
  options: {
    ...outputOption('FILE', 'Where to write the dump'),
    keepPrivate: {
      type: 'switch',
      help: 'Keep certificates, network details and serial numbers in the dump',
    },
    timeout: {
      type: 'text',
      value: 'SECONDS',
      help: 'How long to search and to wait for the device, if not 20',
    },
    ...TRIAL,
    dryRun: { type: 'switch', help: 'Check the code and say what would be written, and contact no device' },
    check: { type: 'switch', help: 'Contact no device, and fail, since no two dumps are alike' },
  },
  examples: [
    '3497-011-2332 -o dump.json --dry-run',
    'MT:Y.K90AFN00KA0648G00 -o dump.json --keep-private --dry-run',
  ],
} as const satisfies Usage

export const ONBOARDING = {
  form: '[CODE]',
  summary: "Make a Matter device's QR payload and manual code, or decode either, as text, svg or json",
  options: {
    passcode: { type: 'text', value: 'NUMBER', help: 'The setup passcode, if not a random one' },
    discriminator: { type: 'text', value: 'NUMBER', help: 'The discriminator, if not a random one' },
    vendorId: { type: 'text', value: 'ID', help: "The vendor's ID, if not the test vendor 0xFFF1" },
    productId: { type: 'text', value: 'ID', help: "The product's ID, if not 0x8000" },
    flow: { type: 'text', value: 'FLOW', help: 'The commissioning flow: standard, user-intent or custom' },
    discovery: {
      type: 'text',
      value: 'WAYS',
      help: 'How the device is found, if not on-network: ble, on-network, wifi-paf, nfc or soft-ap, with commas',
    },
    serialNumber: { type: 'text', value: 'TEXT', help: 'A serial number to put in the QR payload' },
    format: { type: 'text', value: 'FORMAT', help: 'The form of the result: text, svg or json' },
    ...outputOption('FILE', 'Write the result to a .txt, .svg or .json file'),
    ...TRIAL,
  },
  examples: ['--passcode 20202021 --discriminator 3840 -o label.svg', 'MT:Y.K90AFN00KA0648G00 --json'],
} as const satisfies Usage

export type InspectOptions = Values<typeof INSPECT.options>
export type OnboardingOptions = Values<typeof ONBOARDING.options>
