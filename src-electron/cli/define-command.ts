import type { Run } from './command'
import type { OptionSpecs, Usage, Values } from './options'

export interface CliCommand extends Usage {
  /** A command's code loads only when it runs. */
  readonly load: () => Promise<{ run: Run<Values<OptionSpecs>> }>
}

/** The compiler refuses code that needs an option which the usage does not declare. */
export function command<Specs extends OptionSpecs>(
  usage: Usage<Specs>,
  load: () => Promise<{ run: Run<Values<NoInfer<Specs>>> }>,
): CliCommand {
  return { ...usage, load: load as CliCommand['load'] }
}
