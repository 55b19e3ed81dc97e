// ZAP reads its arguments with yargs, so the same parser gives the same spellings: `--temp-state`, `-o=out`.
import parse from 'yargs-parser'
import { didYouMean } from '#shared/util/suggest'
import { parseBoolean } from '#shared/values/numbers'
import type { Environment } from '../store/cache'
import { SPELLINGS } from './commands'
import type { OptionSpec, OptionSpecs, Values } from './options'
import type { OptionSpelling } from './zap-options'
import { UsageError } from './usage-error'

export interface Arguments {
  readonly words: readonly string[]
  /** What the command line says of each option that it names. */
  readonly given: ReadonlyMap<string, boolean | readonly string[]>
  /** The parser reads both `--default ""` and a bare `--default` as the empty text. */
  readonly hasEmptyWord: boolean
}

const INPUT_FILE = /\.(zap|isc|matter|zapExtension)$/i

const isSwitch = (spelling: OptionSpelling | undefined) =>
  spelling?.type === 'switch' || spelling?.type === 'toggle'

export function parseArguments(argv: readonly string[]): Arguments {
  const possible = [...SPELLINGS].filter(mayBeIn(argv))
  const namesOf = (test: (spelling: OptionSpelling) => unknown) =>
    possible.filter(([, spelling]) => test(spelling)).map(([name]) => name)
  const { _: positional, ...parsed } = parse([...argv], {
    alias: Object.fromEntries(possible.map(([name, { aliases = [] }]) => [name, [...aliases]])),
    boolean: namesOf(isSwitch),
    string: namesOf((it) => !isSwitch(it)),
    array: namesOf(({ isGreedy }) => isGreedy),
    configuration: {
      'boolean-negation': false,
      'dot-notation': false,
      'parse-positional-numbers': false,
      'strip-aliased': true,
      'strip-dashed': true,
    },
  })

  const words = positional.map(String)
  const given = new Map<string, boolean | readonly string[]>()
  for (const [name, value] of Object.entries<unknown>(parsed)) {
    const spelling = SPELLINGS.get(name)
    if (!spelling) {
      const negated = name.replace(/^no([A-Z])/, (_, letter: string) => letter.toLowerCase())
      if (!isSwitch(SPELLINGS.get(negated))) throw unknownOption(name)
      given.set(negated, false)
    } else if (isSwitch(spelling)) {
      if (!given.has(name)) given.set(name, Boolean(value))
    } else {
      const values = [value].flat().map(String)
      // `--gen templates.json light.zap` ends with an input, not with a second package.
      const inputs = spelling.isGreedy ? values.filter((it) => INPUT_FILE.test(it)) : []
      words.push(...inputs)
      given.set(name, values.length === 0 ? [''] : values.filter((it) => !inputs.includes(it)))
    }
  }
  return { words, given, hasEmptyWord: argv.some((word) => word === '' || /^-[^=]+=$/.test(word)) }
}

/** The parser takes time by the square of the options that it is told of, so it is spared those that no word spells. */
function mayBeIn(argv: readonly string[]): (option: [string, OptionSpelling]) => boolean {
  const letters = (text: string) => text.replace(/[-_]/g, '').toLowerCase()
  const spelled = letters(argv.filter((word) => word.startsWith('-')).join(' '))
  return ([name, { aliases = [] }]) => [name, ...aliases].some((it) => spelled.includes(letters(it)))
}

/** The values of these options, and of no others. */
export function valuesOf<Specs extends OptionSpecs>(
  specs: Specs,
  args: Arguments,
  env: Environment,
): Values<Specs> {
  const values = Object.entries(specs).map(([name, spec]) => [name, valueOf(name, spec, args, env)])
  return Object.fromEntries(values) as Values<Specs>
}

function valueOf(
  name: string,
  spec: OptionSpec,
  { given, hasEmptyWord }: Arguments,
  env: Environment,
): unknown {
  const said = given.get(name)
  const fallback = (spec.env && env[spec.env]) || undefined
  if (spec.type === 'switch') return said ?? parseBoolean(fallback ?? '') ?? false
  if (spec.type === 'toggle') return said
  const values = typeof said === 'object' ? said : []
  if (values.includes('') && !spec.mayBeBare && !(spec.mayBeEmpty && hasEmptyWord))
    throw new UsageError(`--${name} needs a value`)
  return spec.type === 'list' ? values : (values.at(-1) ?? fallback)
}

function unknownOption(name: string): UsageError {
  const known = [...SPELLINGS]
    .flatMap(([option, { aliases = [] }]) => [option, ...aliases])
    .map((option) => `--${option}`)
  return new UsageError(`unknown option ${name.length === 1 ? '-' : '--'}${name}`, didYouMean(name, known))
}
