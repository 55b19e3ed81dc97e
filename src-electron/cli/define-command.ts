import type { Run } from './command'
import type { OptionSpecs, Usage, Values } from './options'

export interface Command extends Usage {
  /** A command's code loads only when it runs. */
  readonly load: () => Promise<{ run: Run<Values<OptionSpecs>> }>
}

/** The compiler refuses code that needs an option which the usage does not declare. */
export function command<Specs extends OptionSpecs>(
  usage: Usage<Specs>,
  load: () => Promise<{ run: Run<Values<NoInfer<Specs>>> }>,
): Command {
  return { ...usage, load: load as Command['load'] }
}
