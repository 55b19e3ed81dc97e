import {
  EXTENSIONS,
  outputOption,
  PACKAGES,
  SCRIPT,
  STRICT,
  TRIAL,
  ZAP_FILE,
  type OptionSpecs,
  type Usage,
  type Values,
} from '../options'

const GENERATION = {
  ...EXTENSIONS,
  ...TRIAL,
  check: { type: 'switch', help: 'Write nothing; show how the outputs differ, and fail if any does' },
  ...STRICT,
  depfile: { type: 'text', value: 'FILE', help: 'Write the dependencies for Make or Ninja' },
  depfileTarget: {
    type: 'list',
    value: 'NAME',
    help: "The depfile's target, as the build file spells it, in place of all outputs; can be repeated",
  },
  depfileFormat: {
    type: 'text',
    value: 'TOOL',
    help: 'Escape names for make or ninja; the default is make only when Make runs the command',
  },
  appendGenerationSubdirectory: { type: 'switch', help: "Write into the template package's own subfolder" },
  genResultFile: { type: 'switch', help: 'List the generated files in genResult.json' },
  generationLog: {
    type: 'text',
    env: 'ZAP_GENERATION_LOG',
    value: 'FILE',
    help: 'Add a record of the run to a JSON file',
  },
  skipPostGeneration: { type: 'switch', help: "Do not run the template package's post-processing commands" },
  ...SCRIPT,
} as const satisfies OptionSpecs

export const GENERATE = {
  form: '[FILE...] -o FOLDER',
  summary: 'Run templates over configurations, or with no file over the data model alone',
  options: {
    ...ZAP_FILE,
    ...outputOption('FOLDER', 'Where to write; may use {dir}, {name}, {basename} and {index}'),
    ...PACKAGES,
    cluster: { type: 'list', value: 'CLUSTER', help: 'Only this cluster, by name or code; can be repeated' },
    endpoint: { type: 'text', value: 'ID', help: 'The endpoints for matter-bridge, with commas' },
    watch: { type: 'switch', help: 'Generate again whenever an input changes' },
    upgradeZapFile: { type: 'switch', help: 'Make an input whose packages are gone name the given ones' },
    ...GENERATION,
  },
  examples: ['light.zap -o generated', 'light.zap --gen matter-idl -o idl --dry-run'],
} as const satisfies Usage

export const REGENERATE_SDK = {
  form: '--sdk FILE',
  summary: 'Generate all that an sdk.json lists',
  options: { sdk: { type: 'text', value: 'FILE', help: "The SDK's sdk.json" }, ...GENERATION },
  examples: ['--sdk sdk.json'],
} as const satisfies Usage

/** What the two commands share. */
export type GenerationOptions = Values<typeof GENERATION>
export type GenerateOptions = Values<typeof GENERATE.options>
export type RegenerateSdkOptions = Values<typeof REGENERATE_SDK.options>
