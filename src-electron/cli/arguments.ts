// ZAP reads its arguments with yargs, so the same parser gives the same spellings: `--temp-state`, `-o=out`.
import parse from 'yargs-parser'
import { didYouMean } from '../../src-shared/util/suggest'
import { parseBoolean } from '../../src-shared/values/numbers'
import type { Environment } from '../store/cache'
import { OPTIONS, type Options, type OptionSpec } from './options'

/** The command line is wrong, as opposed to a file that it names. */
export class UsageError extends Error {
  readonly hint: string | undefined

  constructor(problem: string, hint?: string) {
    super(problem)
    this.hint = hint
  }
}

export interface Arguments {
  readonly words: readonly string[]
  readonly options: Options
}

const INPUT_FILE = /\.(zap|isc|matter|zapExtension)$/i

export function parseArguments(argv: readonly string[], env: Environment): Arguments {
  const specs = Object.entries<OptionSpec>(OPTIONS)
  const possible = specs.filter(mayBeIn(argv))
  const namesOf = (type: OptionSpec['type'], among = possible) =>
    among.filter(([, spec]) => spec.type === type).map(([name]) => name)
  const { _: positional, ...given } = parse([...argv], {
    alias: Object.fromEntries(possible.map(([name, { aliases = [] }]) => [name, [...aliases]])),
    boolean: [...namesOf('switch'), ...namesOf('toggle')],
    string: [...namesOf('text'), ...namesOf('list')],
    array: possible.filter(([, { isGreedy }]) => isGreedy).map(([name]) => name),
    configuration: {
      'boolean-negation': false,
      'dot-notation': false,
      'parse-positional-numbers': false,
      'strip-aliased': true,
      'strip-dashed': true,
    },
  })

  // The parser reads both `--default ""` and a bare `--default` as the empty text.
  const hasEmptyWord = argv.some((word) => word === '' || /^-[^=]+=$/.test(word))
  const words = positional.map(String)
  const options = Object.fromEntries(
    specs.map(([name, spec]) => [name, valueOf(name, spec, given[name], env, hasEmptyWord)]),
  )
  for (const name of Object.keys(given)) {
    if (Object.hasOwn(options, name)) continue
    const negated = name.replace(/^no([A-Z])/, (_, letter: string) => letter.toLowerCase())
    if ([...namesOf('switch', specs), ...namesOf('toggle', specs)].includes(negated)) options[negated] = false
    else throw unknownOption(name, specs)
  }
  // `--gen templates.json light.zap` ends with an input, not with a second package.
  for (const name of ['zclProperties', 'generationTemplate']) {
    const values = options[name] as string[]
    words.push(...values.filter((value) => INPUT_FILE.test(value)))
    options[name] = values.filter((value) => !INPUT_FILE.test(value))
  }
  return { words, options: options as Options }
}

/** The parser takes time by the square of the options that it is told of, so it is spared those that no word spells. */
function mayBeIn(argv: readonly string[]): (option: [string, OptionSpec]) => boolean {
  const letters = (text: string) => text.replace(/[-_]/g, '').toLowerCase()
  const spelled = letters(argv.filter((word) => word.startsWith('-')).join(' '))
  return ([name, { aliases = [] }]) => [name, ...aliases].some((it) => spelled.includes(letters(it)))
}

function valueOf(
  name: string,
  spec: OptionSpec,
  given: unknown,
  env: Environment,
  hasEmptyWord: boolean,
): unknown {
  const fallback = (spec.env && env[spec.env]) || undefined
  if (spec.type === 'switch') return given ?? parseBoolean(fallback ?? '') ?? false
  if (spec.type === 'toggle') return given
  const values = [given ?? []].flat().map(String)
  const lacksValue = given !== undefined && (values.length === 0 || values.includes(''))
  if (lacksValue && spec.help !== undefined && !spec.mayBeBare && !(spec.mayBeEmpty && hasEmptyWord))
    throw new UsageError(`--${name} needs a value`)
  return spec.type === 'list' ? values : (values.at(-1) ?? fallback)
}

function unknownOption(name: string, specs: [string, OptionSpec][]): UsageError {
  const known = specs
    .flatMap(([option, { aliases = [] }]) => [option, ...aliases])
    .map((option) => `--${option}`)
  return new UsageError(`unknown option ${name.length === 1 ? '-' : '--'}${name}`, didYouMean(name, known))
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
