import { diagnose } from '#shared/diagnostics/report'
import { didYouMean } from '#shared/util/suggest'
import { VERSION } from '../installation'
import { SqliteUnavailable } from '../store/sqlite-binary'
import { parseArguments, valuesOf, type Arguments } from './arguments'
import { UsageError } from './usage-error'
import { splitChromiumSwitches } from './chromium-switches'
import { COMMANDS, OPEN_EDITOR, type CliCommand } from './commands'
import { commandHelp, flagOf, overviewHelp } from './help'
import { COMMON_OPTIONS } from './options'
import { EXIT, programOf, Terminal, type ExitStatus, type Host } from './terminal'
import { versionText } from './version'
import { ZAP_OPTIONS } from './zap-options'

export async function runCommandLine(argv: readonly string[], host: Host): Promise<ExitStatus> {
  const terminal = new Terminal(host)
  try {
    return await dispatch(argv, host, terminal)
  } catch (error) {
    if (error instanceof SqliteUnavailable) {
      terminal.printDiagnostics([error.diagnostic])
      return EXIT.failure
    }
    if (!(error instanceof UsageError)) throw error
    terminal.printDiagnostics([
      diagnose('usage', undefined, { problem: error.message }, { hint: error.hint }),
    ])
    return EXIT.usage
  }
}

async function dispatch(argv: readonly string[], host: Host, terminal: Terminal): Promise<ExitStatus> {
  const { switches: chromiumSwitches, own } = splitChromiumSwitches(argv)
  const args = parseArguments(own)
  const { words, given } = args
  const common = valuesOf(COMMON_OPTIONS, args, host.env)
  // As in ZAP, the command's name can stand anywhere among the files.
  const position = words.findIndex((word) => COMMANDS.has(word))
  const rest = words.filter((_, index) => index !== position)
  const named = words[position]
  const name = named ?? (given.has('generationTemplate') && given.has('output') ? 'generate' : '')
  const command = COMMANDS.get(name)
  const [stray] = command && name !== 'new' ? chromiumSwitches : []
  if (stray !== undefined)
    throw new UsageError(
      `unknown option ${stray.replace(/=.*/s, '')}`,
      "only a command that opens a window takes Chromium's switches",
    )

  if (common.version) {
    if (common.json) terminal.printJson(VERSION)
    else terminal.print(versionText(host.startedAs))
    return EXIT.success
  }
  if (common.help) {
    terminal.print(command ? commandHelp(name, command) : overviewHelp())
    return EXIT.success
  }
  const [first] = words
  if (named === undefined && first !== undefined && /^\w+$/.test(first)) {
    throw new UsageError(`unknown command "${first}"`, didYouMean(first, COMMANDS.keys()))
  }
  // As in ZAP, no command opens the editor.
  const program = programOf(host)
  const opensEditor =
    program.startsWith('zap') && (program !== 'zapline' || words.length > 0 || given.has('zapFile'))
  if (!command && (!opensEditor || given.has('output'))) throw new UsageError('no command is given')
  const chosen = command ?? OPEN_EDITOR
  const options = { ...valuesOf(chosen.options, args, host.env), ...common }
  terminal.printDiagnostics(unusedOptions(name || 'the editor', chosen, args))
  const { run } = await chosen.load()
  return run({ words: rest, options, host, terminal, chromiumSwitches })
}

/** These are warnings even under `--strict`, since scripts that pass them have to keep working. */
function unusedOptions(name: string, { options }: CliCommand, { given }: Arguments) {
  return [...given.keys()]
    .filter((option) => !(option in options || option in COMMON_OPTIONS || ZAP_OPTIONS.includes(option)))
    .map((option) => diagnose('unused-option', undefined, { command: name, option: flagOf(option) }))
}
