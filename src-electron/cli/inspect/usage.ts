// What the commands that read and compare files accept. The help reads this without loading them.
import {
  DATA_MODEL,
  EXTENSIONS,
  outputOption,
  PACKAGE_MATCH,
  PACKAGES,
  TRIAL,
  ZAP_FILE,
  type Usage,
  type Values,
} from '../options'

/** The word that each takes before its files, and what it lists. */
export const QUERIES = {
  endpoints: ['', 'The endpoints, with their parents and device types'],
  cluster: ['CLUSTER', 'Where a cluster is enabled, by its name or code'],
  attributes: ['CLUSTER', 'Its enabled attributes'],
  commands: ['CLUSTER', 'Its enabled commands'],
  events: ['CLUSTER', 'Its enabled events'],
  servers: ['ENDPOINT', "An endpoint's server clusters"],
  bindings: ['ENDPOINT', 'Its client clusters'],
} as const

export const ANALYZE = {
  form: 'FILE...',
  summary: 'Show the endpoints of configurations or dumps, or the bytes that their attributes take',
  options: {
    format: {
      type: 'text',
      value: 'FORMAT',
      help: 'text or json; or svg or mermaid, for a picture of the device',
    },
    footprint: { type: 'switch', help: 'Show RAM and persistent bytes, by endpoint and cluster' },
    ...ZAP_FILE,
    ...EXTENSIONS,
    ...PACKAGES,
  },
  examples: ['light.zap', 'light.zap --footprint', 'light.zap --format mermaid'],
} as const satisfies Usage

export const QUERY = {
  form: 'QUESTION FILE_OR_FOLDER...',
  summary: 'Look things up in .zap and .matter files and dumps, with no SDK',
  actions: Object.entries(QUERIES).map(([name, [word, summary]]) => [`${name} ${word}`, summary] as const),
  options: { endpoint: { type: 'text', value: 'ID', help: 'Only this endpoint' }, ...ZAP_FILE },
  examples: ['cluster OnOff .', 'attributes OnOff light.zap --endpoint 1'],
} as const satisfies Usage

export const DIFF = {
  form: 'BEFORE AFTER',
  summary: 'Show what differs between two devices, each a configuration or a dump, as text, markdown or json',
  options: {
    format: { type: 'text', value: 'FORMAT', help: 'The form of the report: text, markdown or json' },
    breaking: { type: 'switch', help: 'Only the changes that can break a controller' },
    check: { type: 'switch', help: 'Fail if there is a difference' },
    git: { type: 'switch', help: 'Take the arguments that git gives an external diff' },
    ...DATA_MODEL,
    ...PACKAGE_MATCH,
  },
  examples: ['base.zap light.zap --format markdown', 'base.zap light.zap --breaking --check'],
} as const satisfies Usage

export const MERGE = {
  form: 'BASE OURS THEIRS',
  summary: 'Merge the changes of two branches into OURS',
  options: {
    ...outputOption('FILE', 'Write the result here, and leave OURS as it is'),
    prefer: { type: 'text', value: 'SIDE', help: 'Settle every conflict for ours or theirs' },
    name: {
      type: 'text',
      value: 'NAME',
      help: "The file's name in the repository, when git gives temporary ones",
    },
    ...DATA_MODEL,
    ...TRIAL,
  },
  examples: ['base.zap light.zap theirs.zap', 'base.zap light.zap theirs.zap --prefer ours -o merged.zap'],
} as const satisfies Usage

export const SETUP_GIT = {
  form: '[FOLDER]',
  summary: 'Make git merge devices with Zapline, and add git device-diff',
  options: TRIAL,
  examples: ['.'],
} as const satisfies Usage

export const CHEF = {
  form: 'FILE',
  summary: "Name and describe a sample app as the Matter SDK's Chef does",
  options: {
    generateName: { type: 'switch', help: "Print the sample app's name" },
    renameFile: { type: 'switch', help: 'Give the file that name' },
    generateMetadata: {
      type: 'text',
      mayBeBare: true,
      value: '[PATH]',
      help: 'Write all attributes and commands as YAML',
    },
    generateHashMetadata: { type: 'switch', help: 'Write what the hash is made from as YAML' },
    buildName: {
      type: 'text',
      aliases: ['platform'],
      value: 'PLATFORM',
      help: 'Print the name of the build for a platform',
    },
    ...TRIAL,
    ...ZAP_FILE,
    ...PACKAGES,
  },
  examples: ['light.zap --generate-name', 'light.zap --rename-file --generate-hash-metadata --dry-run'],
} as const satisfies Usage

export type AnalyzeOptions = Values<typeof ANALYZE.options>
export type QueryOptions = Values<typeof QUERY.options>
export type DiffOptions = Values<typeof DIFF.options>
export type MergeOptions = Values<typeof MERGE.options>
export type SetupGitOptions = Values<typeof SETUP_GIT.options>
export type ChefOptions = Values<typeof CHEF.options>
