import { COMMANDS, type Command } from './commands'
import { OPTIONS, type OptionName, type OptionSpec } from './options'

export const COMMON_OPTIONS: readonly OptionName[] = ['json', 'noCache', 'help', 'version']

export function overviewHelp(): string {
  return [
    'Usage: zapline COMMAND [options]',
    section(
      'Commands',
      [...COMMANDS].map(([name, { summary }]) => [name, summary]),
    ),
    section('Options', COMMON_OPTIONS.map(optionLine)),
    'Run "zapline COMMAND --help" for the options of a command.',
  ].join('\n\n')
}

export function commandHelp(name: string, { usage, summary, actions, options }: Command): string {
  const lines = [...options, ...COMMON_OPTIONS].map(optionLine)
  return [
    `Usage: zapline ${name} ${usage}`,
    `${summary}.`,
    ...(actions ? [section('Actions', actions)] : []),
    section('Options', lines),
  ].join('\n\n')
}

export function optionLine(name: OptionName): [string, string] {
  const { aliases = [], value, help = '', env }: OptionSpec = OPTIONS[name]
  const letter = aliases.find((alias) => alias.length === 1)
  // ZAP's own names for the commonest options are long, and nobody types them.
  const word = (name.length > 6 ? aliases.find((alias) => alias.length > 1) : undefined) ?? name
  const spelling = `${letter ? `-${letter}, ` : ''}--${word}${value ? ` ${value}` : ''}`
  return [spelling, env ? `${help} (${env})` : help]
}

function section(title: string, lines: readonly (readonly [string, string])[]): string {
  const width = Math.max(...lines.map(([term]) => term.length))
  return [`${title}:`, ...lines.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join('\n')
}
