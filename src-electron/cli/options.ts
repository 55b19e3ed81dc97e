import { CLUSTER_OPTIONS } from './cluster/usage'
import { EDIT_OPTIONS } from './edit/options'
import { CHEF_OPTIONS, INSPECT_OPTIONS } from './inspect/usage'
import { PICS_OPTIONS } from './pics/options'
import { SERVER_OPTIONS } from './server/options'
import { VALIDATE_OPTIONS } from './validate/options'

export interface OptionSpec {
  /** A `toggle` is a switch that is undefined unless it is given. A `list` can be repeated. */
  readonly type: 'switch' | 'toggle' | 'text' | 'list'
  /** Whether a list takes several values in a row. */
  readonly isGreedy?: boolean
  readonly mayBeEmpty?: boolean
  /** Without a value it gives the empty text. */
  readonly mayBeBare?: boolean
  readonly aliases?: readonly string[]
  /** The environment variable that gives the default. */
  readonly env?: string
  /** Stands for the value in the help. */
  readonly value?: string
  /** Options without help are ZAP's, which are accepted so that scripts keep working, and have no effect. */
  readonly help?: string
}

export const OPTIONS = {
  zapFile: {
    type: 'list',
    aliases: ['i', 'in', 'zap'],
    value: 'FILE',
    help: 'An input file, or a folder of them',
  },
  zapExtensionFile: {
    type: 'list',
    aliases: ['inE', 'iE', 'zapExtension', 'zapFileExtension'],
    value: 'FILE',
    help: 'A .zapExtension to lay over each input, or a folder of them',
  },
  zclProperties: {
    type: 'list',
    isGreedy: true,
    aliases: ['z', 'zcl'],
    value: 'PACK',
    help: "The data model: an SDK's folder, a zcl.json, matter or zigbee",
  },
  generationTemplate: {
    type: 'list',
    isGreedy: true,
    aliases: ['g', 'gen', 'genTemplateJson'],
    value: 'PACKAGE',
    help: "The templates: an SDK's folder, a manifest, c-firmware, matter-idl, matter-bridge or matter-cluster-ids",
  },
  output: {
    type: 'text',
    aliases: ['o', 'out'],
    value: 'PATH',
    help: 'Where to write; may use {dir}, {name}, {basename} and {index}',
  },
  packageMatch: {
    type: 'text',
    value: 'MODE',
    help: "When the file's own packages win: ignore (never), fuzzy (if they exist) or strict",
  },
  spec: {
    type: 'text',
    value: 'VERSION',
    help: 'The Matter specification to go by, if not the one that the SDK declares: a version in its data_model, or a folder',
  },
  noLoadingFailure: { type: 'switch', help: 'Pass over --zcl and --gen files that do not exist' },
  check: { type: 'switch', help: 'Write nothing; show what differs, and fail if anything does' },
  strict: { type: 'switch', env: 'ZAPLINE_STRICT', help: 'Treat warnings as errors' },
  watch: { type: 'switch', help: 'Generate again whenever an input changes' },
  depfile: { type: 'text', value: 'FILE', help: 'Write the dependencies for Make or Ninja' },
  appendGenerationSubdirectory: { type: 'switch', help: "Write into the template package's own subfolder" },
  genResultFile: { type: 'switch', help: 'List the generated files in genResult.json' },
  generationLog: {
    type: 'text',
    env: 'ZAP_GENERATION_LOG',
    value: 'FILE',
    help: 'Add a record of the run to a JSON file',
  },
  skipPostGeneration: { type: 'switch', help: "Do not run the template package's post-processing commands" },
  postImportScript: {
    type: 'text',
    value: 'FILE',
    help: 'A script that changes each configuration after it is read',
  },
  sdk: { type: 'text', value: 'PATH', help: 'The SDK: its sdk.json, or for cluster check its folder' },
  upgradeZapFile: { type: 'switch', help: 'Make an input whose packages are gone name the given ones' },
  ...EDIT_OPTIONS,
  ...VALIDATE_OPTIONS,
  format: { type: 'text', value: 'FORMAT', help: 'The form of the report' },
  ...INSPECT_OPTIONS,
  undo: { type: 'switch', help: 'Take Zapline out of the SDK, and put back what was there' },
  ...PICS_OPTIONS,
  ...CHEF_OPTIONS,
  ...CLUSTER_OPTIONS,
  directory: {
    type: 'text',
    aliases: ['d'],
    value: 'FOLDER',
    help: 'Take every .zap file below this folder',
  },
  results: { type: 'text', value: 'FILE', help: 'Write what was done as YAML' },
  noop: { type: 'switch', help: 'Do nothing, and report success' },
  ...SERVER_OPTIONS,
  noCache: { type: 'switch', help: 'Neither read nor write the cache' },
  json: { type: 'switch', help: 'Report in JSON' },
  version: { type: 'switch', help: 'Show the version' },
  help: { type: 'switch', aliases: ['h', '?'], help: 'Show this help' },

  cleanupDelay: { type: 'text' },
  clearDb: { type: 'text' },
  debugNavBar: { type: 'switch', aliases: ['embed'] },
  disableDbCaching: { type: 'switch' },
  jenkins: { type: 'switch' },
  logToStdout: { type: 'switch' },
  noEmoji: { type: 'switch' },
  noServer: { type: 'switch' },
  noUi: { type: 'switch' },
  noZapFileLog: { type: 'switch' },
  saveFileFormat: { type: 'text', env: 'ZAP_SAVE_FILE_FORMAT' },
  studioHttpPort: { type: 'text' },
  uiMode: { type: 'text', aliases: ['ui'] },
} as const satisfies Record<string, OptionSpec>

export type OptionName = keyof typeof OPTIONS

interface ValueTypes {
  switch: boolean
  toggle: boolean | undefined
  text: string | undefined
  list: readonly string[]
}

export type Options = { readonly [Name in OptionName]: ValueTypes[(typeof OPTIONS)[Name]['type']] }
