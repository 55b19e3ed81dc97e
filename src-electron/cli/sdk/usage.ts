import { TRIAL, type Usage, type Values } from '../options'

export const SETUP_SDK = {
  form: 'FOLDER',
  summary: "Make a Matter SDK or a west workspace run Zapline in ZAP's place",
  options: {
    undo: { type: 'switch', help: 'Take Zapline out of the SDK, and put back what was there' },
    ...TRIAL,
  },
  examples: ['connectedhomeip --dry-run', 'connectedhomeip --undo'],
} as const satisfies Usage

export type SetupSdkOptions = Values<typeof SETUP_SDK.options>
