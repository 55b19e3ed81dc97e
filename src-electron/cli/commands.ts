import type { Run } from './command'
import type { OptionName } from './options'

export interface Command {
  readonly usage: string
  readonly summary: string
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
        'output',
        ...PACKAGE_OPTIONS,
        'check',
        'watch',
        'depfile',
        'appendGenerationSubdirectory',
        'genResultFile',
        'generationLog',
      ],
      load: () => import('./generate/generate'),
    },
  }),
)
