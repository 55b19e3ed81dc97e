import { diagnose } from '../../src-shared/diagnostics/report'
import { didYouMean } from '../../src-shared/util/suggest'
import { VERSION } from '../installation'
import { SqliteUnavailable } from '../store/sqlite-binary'
import { parseArguments, UsageError } from './arguments'
import { splitChromiumSwitches } from './chromium-switches'
import { COMMANDS } from './commands'
import { commandHelp, overviewHelp } from './help'
import { EXIT, programOf, Terminal, type ExitStatus, type Host } from './terminal'
import { versionText } from './version'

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
  const { words, options } = parseArguments(own, host.env)
  // As in ZAP, the command's name can stand anywhere among the files.
  const position = words.findIndex((word) => COMMANDS.has(word))
  const rest = words.filter((_, index) => index !== position)
  const named = words[position]
  const name =
    named ?? (options.generationTemplate.length > 0 && options.output !== undefined ? 'generate' : '')
  const command = COMMANDS.get(name)
  const [stray] = command && name !== 'new' ? chromiumSwitches : []
  if (stray !== undefined)
    throw new UsageError(
      `unknown option ${stray.replace(/=.*/s, '')}`,
      "only a command that opens a window takes Chromium's switches",
    )

  if (options.version) {
    if (options.json) terminal.printJson(VERSION)
    else terminal.print(versionText(host.startedAs))
    return EXIT.success
  }
  if (options.help) {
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
    program.startsWith('zap') && (program !== 'zapline' || words.length + options.zapFile.length > 0)
  if (!command && (!opensEditor || options.output !== undefined)) throw new UsageError('no command is given')
  const { run } = await (command ? command.load() : import('./desktop'))
  return run({ words: rest, options, host, terminal, chromiumSwitches })
}
