import { COMMANDS, SPELLINGS } from './commands'
import { COMMON_OPTIONS, type OptionSpec, type OptionSpecs, type Usage } from './options'

export function overviewHelp(): string {
  return [
    'Usage: zapline COMMAND [options]',
    section(
      'Commands',
      [...COMMANDS].map(([name, { summary }]) => [name, summary]),
    ),
    section('Options', optionLines(COMMON_OPTIONS)),
    'Run "zapline COMMAND --help" for the options of a command.',
  ].join('\n\n')
}

export function commandHelp(name: string, { form, summary, actions, options, examples }: Usage): string {
  return [
    `Usage: zapline ${name} ${form}`,
    `${summary}.`,
    ...(actions ? [section('Actions', actions)] : []),
    section('Options', optionLines({ ...options, ...COMMON_OPTIONS })),
    ['Examples:', ...examples.map((words) => `  zapline ${name} ${words}`)].join('\n'),
  ].join('\n\n')
}

/** The spelling of an option that the help and the manual use. */
export function flagOf(name: string): string {
  if (name === 'dryRun') return '--dry-run'
  // ZAP's own names for the commonest options are long, and nobody types them.
  const short = name.length > 6 ? SPELLINGS.get(name)?.aliases?.find((alias) => alias.length > 1) : undefined
  return `--${short ?? name}`
}

export function optionLine(name: string, { aliases = [], value, help, env }: OptionSpec): [string, string] {
  const letter = aliases.find((alias) => alias.length === 1)
  const spelling = `${letter ? `-${letter}, ` : ''}${flagOf(name)}${value ? ` ${value}` : ''}`
  return [spelling, env ? `${help} (${env})` : help]
}

const optionLines = (options: OptionSpecs) =>
  Object.entries(options).map(([name, spec]) => optionLine(name, spec))

function section(title: string, lines: readonly (readonly [string, string])[]): string {
  const width = Math.max(...lines.map(([term]) => term.length))
  return [`${title}:`, ...lines.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join('\n')
}
