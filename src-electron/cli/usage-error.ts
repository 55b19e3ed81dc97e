/** The command line is wrong, as opposed to a file that it names. */
export class UsageError extends Error {
  readonly hint: string | undefined

  constructor(problem: string, hint?: string) {
    super(problem)
    this.hint = hint
  }
}

export function oneOf<Choice extends string>(
  option: string,
  given: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === given)
  if (choice === undefined)
    throw new UsageError(`--${option} is one of ${choices.join(', ')}, not "${given}"`)
  return choice
}
