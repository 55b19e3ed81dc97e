// What `edit` and `init` accept. The help reads this without loading them.
import {
  DATA_MODEL,
  PACKAGES,
  SPECIFICATION,
  TEMPLATES,
  TRIAL,
  ZAP_FILE,
  type Usage,
  type Values,
} from '../options'
import { PROTOCOL, SETTINGS, type SettingName } from './options'

export interface ActionUsage {
  /** One for each word that the action takes; those in brackets can be left out. */
  readonly words: readonly string[]
  readonly options: readonly SettingName[]
  readonly summary: string
}

export const ENDPOINT_OPTIONS = ['parent', 'profile', 'network'] as const
export const ATTRIBUTE_OPTIONS = [
  'default',
  'null',
  'storage',
  'reportable',
  'minInterval',
  'maxInterval',
  'reportableChange',
  'bounded',
  'singleton',
] as const

const action = (words: string, summary: string, options: readonly SettingName[] = []): ActionUsage => ({
  words: words.split(' '),
  options,
  summary,
})

const DEVICE_OPTIONS = ['deviceVersion', 'primary'] as const

export const ACTION_USAGE = {
  set: action('ADDRESS', 'Change an endpoint (1) or an attribute (1/OnOff/OnTime)', [
    ...ENDPOINT_OPTIONS,
    ...ATTRIBUTE_OPTIONS,
    'side',
  ]),
  enable: action('ADDRESS', 'Turn on a cluster (1/OnOff) or one of its elements', ['side', 'direction']),
  disable: action('ADDRESS', 'Turn it off', ['side', 'direction']),
  'copy-cluster': action(
    'ADDRESS [TO]',
    "Give a cluster's settings to these endpoints, or to those with the same device types",
    ['side'],
  ),
  'add-endpoint': action('[ENDPOINT]', 'Add an endpoint, with all that its device types require', [
    'device',
    'parent',
  ]),
  'duplicate-endpoint': action('ENDPOINT [NEW]', 'Copy an endpoint', ['count']),
  'renumber-endpoint': action('ENDPOINT NEW', 'Give an endpoint another number'),
  'delete-endpoint': action('ENDPOINT', 'Delete an endpoint; its children move up'),
  'add-device': action('ENDPOINT TYPE', 'Add a device type, with all that it requires', DEVICE_OPTIONS),
  'set-device': action('ENDPOINT TYPE', "Change a device type's version, or make it primary", DEVICE_OPTIONS),
  'remove-device': action('ENDPOINT TYPE', 'Remove a device type; its clusters stay'),
  'set-option': action('KEY VALUE', "Set one of the file's options"),
  'remove-option': action('KEY', 'Remove it'),
  'add-package': action('PATH', 'Name a data model, a template package or a custom XML file'),
  'remove-package': action('PATH', 'Stop naming it'),
}

export type ActionName = keyof typeof ACTION_USAGE

export const ACTION_OPTIONS = [...new Set(Object.values(ACTION_USAGE).flatMap(({ options }) => options))]

export const EDIT = {
  form: 'FILE ACTION',
  summary: 'Change a configuration, and only the lines that the change needs',
  actions: Object.entries(ACTION_USAGE).map(
    ([name, { words, summary }]) => [[name, ...words].join(' '), summary] as const,
  ),
  options: {
    ...SETTINGS,
    ...PROTOCOL,
    batch: { type: 'text', value: 'FILE', help: 'Apply a JSON array of operations: all of them, or none' },
    ...TRIAL,
    ...ZAP_FILE,
    ...PACKAGES,
    ...SPECIFICATION,
  },
  examples: [
    'light.zap enable 1/LevelControl',
    'light.zap set 1/OnOff/OnTime --default 5 --dry-run',
    "light.zap set '*/OnOff/OnTime' --default 5",
  ],
} as const satisfies Usage

export const INIT = {
  form: 'FILE --device TYPE',
  summary: 'Create a configuration with all that its device types require',
  options: {
    device: SETTINGS.device,
    force: { type: 'switch', help: 'Replace a file that exists' },
    ...TRIAL,
    ...ZAP_FILE,
    ...DATA_MODEL,
    ...TEMPLATES,
    ...SPECIFICATION,
  },
  examples: ['dimmer.zap --device "Dimmable Light"'],
} as const satisfies Usage

export type EditOptions = Values<typeof EDIT.options>
export type InitOptions = Values<typeof INIT.options>
