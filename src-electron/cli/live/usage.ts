import {
  DATA_MODEL,
  EXTENSIONS,
  PACKAGE_MATCH,
  SPECIFICATION,
  ZAP_FILE,
  type Usage,
  type Values,
} from '../options'
import { SERVER } from '../server/usage'

export const RUN = {
  form: 'FILE',
  summary: 'Run a Matter .zap or .matter file as a device on the local network, and print its pairing codes',
  options: {
    port: { type: 'text', value: 'PORT', help: 'The UDP port, if not 5540; 0 takes any free one' },
    passcode: { type: 'text', value: 'NUMBER', help: 'The setup passcode, if not a random one' },
    discriminator: { type: 'text', value: 'NUMBER', help: 'The discriminator, if not a random one' },
    reset: {
      type: 'switch',
      help: 'Forget the pairings, the stored attributes and the random passcode first',
    },
    stateDirectory: {
      ...SERVER.options.stateDirectory,
      help: 'Where pairings and stored attributes are kept',
    },
    tempState: { ...SERVER.options.tempState, help: 'Keep them only while the device runs' },
    dryRun: { type: 'switch', help: 'Start nothing, and say what would be started' },
    check: { type: 'switch', help: 'Start nothing, and fail, since a device always stores its state' },
    ...ZAP_FILE,
    ...EXTENSIONS,
    ...DATA_MODEL,
    ...PACKAGE_MATCH,
    ...SPECIFICATION,
  },
  examples: ['light.zap', 'light.zap --reset --passcode 20202021 --json'],
} as const satisfies Usage

export type RunOptions = Values<typeof RUN.options>
