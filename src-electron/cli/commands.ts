import { CLUSTER_ACTIONS, CLUSTER_OPTIONS } from './cluster/usage'
import type { Run } from './command'
import { ACTION_OPTIONS, ACTION_USAGE } from './edit/usage'
import { CHEF_OPTIONS, QUERIES } from './inspect/usage'
import type { OptionName } from './options'
import { PICS_OPTIONS } from './pics/options'
import { SERVER_OPTIONS } from './server/options'
import { VALIDATE_OPTIONS } from './validate/options'

export interface Command {
  readonly usage: string
  readonly summary: string
  /** The words that can follow, each with what it does. */
  readonly actions?: readonly (readonly [string, string])[]
  /** The options that its help shows. */
  readonly options: readonly OptionName[]
  /** A command's code loads only when it runs. */
  readonly load: () => Promise<{ run: Run }>
}

const PACKAGE_OPTIONS = ['zclProperties', 'generationTemplate', 'packageMatch', 'noLoadingFailure'] as const

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries<Command>({
    generate: {
      usage: '[FILE...] -o FOLDER',
      summary: 'Run templates over configurations, or with no file over the data model alone',
      options: [
        'zapFile',
        'zapExtensionFile',
        'output',
        ...PACKAGE_OPTIONS,
        'cluster',
        'endpoint',
        'check',
        'strict',
        'watch',
        'depfile',
        'appendGenerationSubdirectory',
        'genResultFile',
        'generationLog',
        'upgradeZapFile',
        'skipPostGeneration',
        'postImportScript',
      ],
      load: () => import('./generate/generate'),
    },
    regenerateSdk: {
      usage: '--sdk FILE',
      summary: 'Generate all that an sdk.json lists',
      options: [
        'sdk',
        'check',
        'strict',
        'appendGenerationSubdirectory',
        'generationLog',
        'skipPostGeneration',
      ],
      load: () => import('./generate/regenerate-sdk'),
    },
    init: {
      usage: 'FILE --device TYPE',
      summary: 'Create a configuration with all that its device types require',
      options: ['device', 'zclProperties', 'generationTemplate', 'spec', 'force', 'dryRun'],
      load: () => import('./edit/init'),
    },
    edit: {
      usage: 'FILE ACTION',
      summary: 'Change a configuration, and only the lines that the change needs',
      actions: Object.entries(ACTION_USAGE).map(([name, { words, summary }]) => [
        [name, ...words].join(' '),
        summary,
      ]),
      options: [...ACTION_OPTIONS, 'protocol', 'batch', 'dryRun', 'zclProperties', 'spec', 'packageMatch'],
      load: () => import('./edit/edit'),
    },
    validate: {
      usage: 'FILE...',
      summary: 'Check configurations as certification would, and report as text, json, yaml or sarif',
      options: [
        'zapFile',
        'zapExtensionFile',
        ...(Object.keys(VALIDATE_OPTIONS) as OptionName[]),
        'format',
        'spec',
        'strict',
        'dryRun',
        'zclProperties',
        'packageMatch',
      ],
      load: () => import('./validate/validate'),
    },
    pics: {
      usage: 'FILE -o FOLDER',
      summary: "Write or check a Matter device's PICS, and list what a person must still answer",
      options: [
        'output',
        ...(Object.keys(PICS_OPTIONS) as OptionName[]),
        'check',
        'endpoint',
        'dryRun',
        'strict',
        'spec',
        'zclProperties',
        'packageMatch',
      ],
      load: () => import('./pics/pics'),
    },
    analyze: {
      usage: 'FILE...',
      summary: 'Show the endpoints of configurations, or the bytes that their attributes take',
      options: ['zapFile', 'footprint', 'zclProperties', 'packageMatch'],
      load: () => import('./inspect/analyze'),
    },
    query: {
      usage: 'QUESTION FILE_OR_FOLDER...',
      summary: 'Look things up in .zap and .matter files, with no SDK',
      actions: Object.entries(QUERIES).map(([name, [word, summary]]) => [`${name} ${word}`, summary]),
      options: ['endpoint'],
      load: () => import('./inspect/query'),
    },
    diff: {
      usage: 'BEFORE AFTER',
      summary: 'Show what changed between two devices, as text, markdown or json',
      options: ['format', 'breaking', 'check', 'zclProperties', 'git'],
      load: () => import('./inspect/diff'),
    },
    merge: {
      usage: 'BASE OURS THEIRS',
      summary: 'Merge the changes of two branches into OURS',
      options: ['output', 'prefer', 'name'],
      load: () => import('./inspect/merge'),
    },
    'setup-git': {
      usage: '[FOLDER]',
      summary: 'Make a git repository use diff and merge',
      options: [],
      load: () => import('./inspect/setup-git'),
    },
    'setup-sdk': {
      usage: 'FOLDER',
      summary: "Make a Matter SDK or a west workspace run Zapline in ZAP's place",
      options: ['undo', 'dryRun'],
      load: () => import('./sdk/setup-sdk'),
    },
    cluster: {
      usage: 'ACTION',
      summary: "Design a vendor's cluster, and give it sources",
      actions: CLUSTER_ACTIONS,
      options: [
        ...(Object.keys(CLUSTER_OPTIONS) as OptionName[]).filter((it) => it !== 'cluster'),
        'endpoint',
        'output',
        'dryRun',
        'zclProperties',
        'sdk',
      ],
      load: () => import('./cluster/cluster'),
    },
    chef: {
      usage: 'FILE',
      summary: "Name and describe a sample app as the Matter SDK's Chef does",
      options: Object.keys(CHEF_OPTIONS) as OptionName[],
      load: () => import('./chef'),
    },
    convert: {
      usage: 'FILE... -o FILE',
      summary: 'Save configurations in the current format, with another SDK if one is given',
      options: [
        'zapFile',
        'output',
        ...PACKAGE_OPTIONS,
        'postImportScript',
        'results',
        'noop',
        'strict',
        'dryRun',
      ],
      load: () => import('./convert/convert'),
    },
    upgrade: {
      usage: '[FILE...] [-d FOLDER]',
      summary: 'Convert configurations in place',
      options: ['directory', ...PACKAGE_OPTIONS, 'postImportScript', 'results', 'strict', 'dryRun'],
      load: () => import('./convert/upgrade'),
    },
    new: {
      usage: '[--zcl PACK] [--gen PACKAGE]',
      summary: 'Open a window of the desktop application on a new device; "zap FILE" opens one on a file',
      options: [...PACKAGE_OPTIONS, 'stateDirectory', 'tempState'],
      load: async () => {
        const { openDesktop } = await import('./desktop')
        return { run: (invocation) => openDesktop(invocation, ['new']) }
      },
    },
    server: {
      usage: '[FILE...]',
      summary: 'Serve the editor to a browser on this machine',
      options: [...PACKAGE_OPTIONS, 'spec', ...(Object.keys(SERVER_OPTIONS) as OptionName[])],
      load: () => import('./server/serve'),
    },
    status: {
      usage: '',
      summary: 'Show the servers that are running, and their files',
      options: ['stateDirectory'],
      load: () => import('./server/status'),
    },
    stop: {
      usage: '[--httpPort PORT]',
      summary: 'Stop them, or the one on a port; unsaved work is kept',
      options: ['httpPort', 'stateDirectory'],
      load: () => import('./server/stop'),
    },
    selfCheck: {
      usage: '[--zcl PACK] [--gen PACKAGE]',
      summary: 'Check the given packages, or this installation and its built-in ones',
      options: ['zclProperties', 'generationTemplate', 'noLoadingFailure', 'strict'],
      load: () => import('./self-check'),
    },
  }),
)
