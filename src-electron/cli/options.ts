// How a command declares its options, and the options that several commands share.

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
  readonly help: string
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>

interface ValueTypes {
  switch: boolean
  toggle: boolean | undefined
  text: string | undefined
  list: readonly string[]
}

export type Values<Specs extends OptionSpecs> = {
  readonly [Name in keyof Specs]: ValueTypes[Specs[Name]['type']]
}

/** All that the help, the reference and the parser know of a command. It loads without the command's code. */
export interface Usage<Specs extends OptionSpecs = OptionSpecs> {
  readonly form: string
  readonly summary: string
  /** The words that can follow, each with what it does. */
  readonly actions?: readonly (readonly [string, string])[]
  readonly options: Specs
  /** Each is what follows the command's name. */
  readonly examples: readonly [string, ...string[]]
}

export const COMMON_OPTIONS = {
  json: { type: 'switch', help: 'Report in JSON' },
  noCache: { type: 'switch', help: 'Neither read nor write the cache' },
  help: { type: 'switch', aliases: ['h', '?'], help: 'Show this help' },
  version: { type: 'switch', help: 'Show the version' },
} as const satisfies OptionSpecs

export const ZAP_FILE = {
  zapFile: {
    type: 'list',
    aliases: ['i', 'in', 'zap'],
    value: 'FILE',
    help: 'An input file, as if it were named without an option',
  },
} as const satisfies OptionSpecs

export const EXTENSIONS = {
  zapExtensionFile: {
    type: 'list',
    aliases: ['inE', 'iE', 'zapExtension', 'zapFileExtension'],
    value: 'FILE',
    help: 'A .zapExtension to lay over each input, or a folder of them',
  },
} as const satisfies OptionSpecs

export const DATA_MODEL = {
  zclProperties: {
    type: 'list',
    isGreedy: true,
    aliases: ['z', 'zcl'],
    value: 'PACK',
    help: "The data model: an SDK's folder, a zcl.json, matter or zigbee",
  },
  noLoadingFailure: { type: 'switch', help: 'Pass over --zcl and --gen files that do not exist' },
} as const satisfies OptionSpecs

export const TEMPLATES = {
  generationTemplate: {
    type: 'list',
    isGreedy: true,
    aliases: ['g', 'gen', 'genTemplateJson'],
    value: 'PACKAGE',
    help: "The templates: an SDK's folder, a manifest, or a built-in package such as c-firmware or matter-idl",
  },
} as const satisfies OptionSpecs

export const PACKAGE_MATCH = {
  packageMatch: {
    type: 'text',
    value: 'MODE',
    help: "When the file's own packages win: ignore (never), fuzzy (if they exist) or strict",
  },
} as const satisfies OptionSpecs

export const PACKAGES = { ...DATA_MODEL, ...TEMPLATES, ...PACKAGE_MATCH }

export const SPECIFICATION = {
  spec: {
    type: 'text',
    value: 'VERSION',
    help: 'The Matter specification to go by, if not the one that the SDK declares: a version in its data_model, or a folder',
  },
} as const satisfies OptionSpecs

export const STRICT = {
  strict: { type: 'switch', env: 'ZAPLINE_STRICT', help: 'Treat warnings as errors' },
} as const satisfies OptionSpecs

export const SCRIPT = {
  postImportScript: {
    type: 'text',
    value: 'FILE',
    help: 'A script that changes each configuration after it is read',
  },
} as const satisfies OptionSpecs

/** Every command that changes anything has these. */
export const TRIAL = {
  dryRun: { type: 'switch', help: 'Write nothing, and say what would change' },
  check: { type: 'switch', help: 'Write nothing, and fail if anything would change' },
} as const satisfies OptionSpecs

export const outputOption = (value: string, help: string) =>
  ({ output: { type: 'text', aliases: ['o', 'out'], value, help } }) as const
