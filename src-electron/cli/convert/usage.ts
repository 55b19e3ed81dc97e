import {
  DATA_MODEL,
  outputOption,
  PACKAGES,
  SCRIPT,
  SPECIFICATION,
  STRICT,
  TEMPLATES,
  TRIAL,
  ZAP_FILE,
  type OptionSpecs,
  type Usage,
  type Values,
} from '../options'

const CONVERSION = {
  ...ZAP_FILE,
  ...PACKAGES,
  ...SPECIFICATION,
  ...SCRIPT,
  results: { type: 'text', value: 'FILE', help: 'Write what was done as YAML' },
  saveFileFormat: {
    type: 'text',
    mayBeBare: true,
    env: 'ZAP_SAVE_FILE_FORMAT',
    value: 'N',
    help: 'Only format 2 is written, so any other gets a warning',
  },
  ...STRICT,
  ...TRIAL,
} as const satisfies OptionSpecs

export const CONVERT = {
  form: 'FILE... -o FILE',
  summary: 'Save configurations in the current format, with another SDK if one is given',
  options: {
    ...outputOption('FILE', 'Where to write; may use {dir}, {name}, {basename} and {index}'),
    noop: { type: 'switch', help: 'Do nothing, and report success' },
    ...CONVERSION,
  },
  examples: ['light.zap -o copy.zap', 'light.zap --zcl matter -o light.zap --dry-run'],
} as const satisfies Usage

export const UPGRADE = {
  form: '[FILE...] [-d FOLDER]',
  summary: 'Convert configurations in place',
  options: {
    directory: {
      type: 'text',
      aliases: ['d'],
      value: 'FOLDER',
      help: 'Take every .zap file below this folder',
    },
    ...CONVERSION,
  },
  examples: ['light.zap', '-d . --dry-run'],
} as const satisfies Usage

export const SELF_CHECK = {
  form: '[--zcl PACK] [--gen PACKAGE]',
  summary: 'Check the given packages, or this installation and its built-in ones',
  options: { ...DATA_MODEL, ...TEMPLATES, ...STRICT },
  examples: ['--zcl zigbee --gen c-firmware'],
} as const satisfies Usage

/** What `convert` and `upgrade` share. */
export type ConversionOptions = Values<typeof CONVERSION>
export type ConvertOptions = Values<typeof CONVERT.options>
export type UpgradeOptions = Values<typeof UPGRADE.options>
export type SelfCheckOptions = Values<typeof SELF_CHECK.options>
