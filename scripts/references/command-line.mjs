import { COMMANDS } from '../../src-electron/cli/commands'
import { COMMON_OPTIONS, optionLine } from '../../src-electron/cli/help'
import { OPTIONS } from '../../src-electron/cli/options'
import { code, page, plain, table } from './markdown.mjs'

const flag = (name) => `${name.length === 1 ? '-' : '--'}${name}`
const spellingsOf = (name) => [name, ...(OPTIONS[name].aliases ?? [])].map(flag)

function optionTable(names) {
  const rows = names.map((name) => {
    const [shown, meaning] = optionLine(name)
    const others = spellingsOf(name).filter((it) => !shown.split(/,? /).includes(it))
    return [code(shown), plain(meaning), others.map(code).join(', ')]
  })
  return table(['Option', 'Meaning', 'Also'], rows)
}

function section([name, { usage, summary, actions, options }]) {
  const actionRows = actions?.map(([words, meaning]) => [code(words.trim()), plain(meaning)])
  return [
    `## ${name}`,
    `    zapline ${name} ${usage}`.trimEnd(),
    `${plain(summary)}.`,
    actionRows ? table(['Action', 'Meaning'], actionRows) : [],
    options.length > 0 ? optionTable(options) : [],
  ].flat()
}

export function commandLineReference() {
  const idle = Object.keys(OPTIONS).filter((name) => OPTIONS[name].help === undefined)
  return page(
    'Commands and options',
    '[The command line](../command-line.md) has what all commands share. Each takes these options:',
    optionTable(COMMON_OPTIONS),
    ...[...COMMANDS].map(section),
    "## ZAP's options that have no effect",
    `They are accepted so that scripts keep working: ${idle.flatMap(spellingsOf).map(code).join(', ')}.`,
  )
}
