import { PACKAGES, SPECIFICATION, ZAP_FILE, type OptionSpecs, type Usage, type Values } from '../options'

const STATE = {
  stateDirectory: {
    type: 'text',
    env: 'ZAP_DIR',
    value: 'FOLDER',
    help: 'Where sessions and settings are kept',
  },
  tempState: { type: 'switch', env: 'ZAP_TEMPSTATE', help: 'Keep them only while the server runs' },
} as const satisfies OptionSpecs

export const SERVER = {
  form: '[FILE...]',
  summary: 'Serve the editor to a browser on this machine',
  options: {
    ...ZAP_FILE,
    ...PACKAGES,
    ...SPECIFICATION,
    httpPort: {
      type: 'text',
      aliases: ['p'],
      value: 'PORT',
      help: 'The port on loopback; 0 takes any free one',
    },
    showUrl: { type: 'switch', help: "Print the address in ZAP's form too, as for a script" },
    reuseZapInstance: {
      type: 'switch',
      env: 'ZAP_REUSE_INSTANCE',
      help: 'Use a server that is running, if there is one',
    },
    watchdogTimer: {
      type: 'text',
      value: 'MS',
      help: 'Stop after this long with no request and no window; 0 is never',
    },
    allowCors: { type: 'switch', help: 'Answer pages from other origins, if they have the token' },
    ...STATE,
    keepPairings: {
      type: 'switch',
      help: "With --tempState, still keep running devices' pairings in the state directory",
    },
    jenkins: { type: 'switch', help: 'The same as --tempState' },
    appendGenerationSubdirectory: {
      type: 'switch',
      help: "Generate into the template package's own subfolder",
    },
    dryRun: { type: 'switch', help: 'Start nothing, and say what would be opened' },
    check: { type: 'switch', help: 'Start nothing, and fail, since the editor always stores its sessions' },
  },
  examples: ['light.zap', '--httpPort 9070 --tempState'],
} as const satisfies Usage

/** Without a window it serves the editor, so it has the server's options. */
export const NEW = {
  form: '[--zcl PACK] [--gen PACKAGE]',
  summary: 'Open a window of the desktop application on a new device; "zap FILE" opens one on a file',
  options: { ...SERVER.options, noUi: { type: 'switch', help: 'Open no window, and only serve the editor' } },
  examples: ['--zcl zigbee --gen c-firmware'],
} as const satisfies Usage

export const STATUS = {
  form: '',
  summary: 'Show the servers that are running, and their files',
  options: { ...STATE, showUrl: SERVER.options.showUrl },
  examples: ['--json'],
} as const satisfies Usage

export const STOP = {
  form: '[--httpPort PORT]',
  summary: 'Stop them, or the one on a port; unsaved work is kept',
  options: {
    httpPort: { ...SERVER.options.httpPort, help: 'Only the server on this port' },
    ...STATE,
    dryRun: { type: 'switch', help: 'Stop nothing, and say what would be stopped' },
    check: { type: 'switch', help: 'Stop nothing, and fail if a server would be stopped' },
  },
  examples: ['--httpPort 9070'],
} as const satisfies Usage

export type StateOptions = Values<typeof STATE>
export type ServeOptions = Values<typeof SERVER.options>
export type NewOptions = Values<typeof NEW.options>
export type StatusOptions = Values<typeof STATUS.options>
export type StopOptions = Values<typeof STOP.options>
