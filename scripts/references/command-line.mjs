import { COMMANDS } from '#electron/cli/commands'
import { optionLine } from '#electron/cli/help'
import { COMMON_OPTIONS } from '#electron/cli/options'
import { IDLE_OPTIONS } from '#electron/cli/zap-options'
import { code, page, plain, table } from './markdown.mjs'

const flag = (name) => `${name.length === 1 ? '-' : '--'}${name}`
const spellingsOf = ([name, { aliases = [] }]) => [name, ...aliases].map(flag)

function optionTable(options) {
  const rows = Object.entries(options).map(([name, spec]) => {
    const [shown, meaning] = optionLine(name, spec)
    const others = spellingsOf([name, spec]).filter((it) => !shown.split(/,? /).includes(it))
    return [code(shown), plain(meaning), others.map(code).join(', ')]
  })
  return table(['Option', 'Meaning', 'Also'], rows)
}

function section([name, { form, summary, actions, options, examples }]) {
  const actionRows = actions?.map(([words, meaning]) => [code(words.trim()), plain(meaning)])
  return [
    `## ${name}`,
    `    zapline ${name} ${form}`.trimEnd(),
    `${plain(summary)}.`,
    actionRows ? table(['Action', 'Meaning'], actionRows) : [],
    optionTable(options),
    'For example:',
    examples.map((words) => `    zapline ${name} ${words}`).join('\n'),
  ].flat()
}

export function commandLineReference() {
  const idle = Object.entries(IDLE_OPTIONS)
  return page(
    'Commands and options',
    '[The command line](../command-line.md) has what all commands share. Each takes these options:',
    optionTable(COMMON_OPTIONS),
    ...[...COMMANDS].map(section),
    "## ZAP's options that have no effect",
    `They are accepted so that scripts keep working: ${idle.flatMap(spellingsOf).map(code).join(', ')}.`,
  )
}
