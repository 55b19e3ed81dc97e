import { isRecord } from '#shared/util/collections'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import type { FileState } from '#electron/generator/engine/file-state'
import { printed } from '#electron/generator/helpers/arguments'
import { block, loop, value } from '#electron/generator/helpers/define'
import { includesAll } from '../legacy/catalogue'
import type { Given } from './steps'
import { picsOf, suiteNamed, testNames, type Suite } from './suites'

/** The suite whose block is being rendered. Templates pass values through partials that keep no way back to it. */
const rendering = new WeakMap<FileState, Suite>()

export function variableNamed(
  { file }: Call,
  kind: keyof Suite['variables'],
  name: unknown,
): Given | undefined {
  return rendering.get(file)?.variables[kind].find((it) => it.name === name)
}

export function requireVariable(call: Call, kind: keyof Suite['variables'], name: unknown): Given {
  const variable = variableNamed(call, kind, name)
  if (!variable) throw new Misuse(`finds no variable ${printed(name)}`)
  return variable
}

function enclosingSuite({ file }: Call): Suite {
  const suite = rendering.get(file)
  if (!suite) throw new Misuse('must be inside {{#chip_tests}}')
  return suite
}

const listIn = (name: string, key: string, within: string, doc: string) =>
  loop(name, doc, ({ scope }) => {
    const list = scope[key]
    if (!Array.isArray(list)) throw new Misuse(`must be inside {{#${within}}}`)
    return list as object[]
  })

const VARIABLES = [
  ['config', 'config', "that the current YAML test's `config` declares", 'get_default_value', 'defaultValue'],
  [
    'variables',
    'tests',
    "that the current YAML test's steps save with `saveAs`",
    'is_nullable',
    'isNullable',
  ],
] as const

export const testSuiteHelpers = [
  block(
    'chip_tests',
    'Renders its block for each YAML test in `list`, which is a comma-separated list of names or the path of a JSON collection. Each test has its `filename` and its number of steps in `totalTests`. The option `useSynthesizeWaitForReport` adds a step that waits for the first report of each attribute subscription that expects a response.',
    (call, [list]) => {
      includesAll(call, true)
      const names = testNames(call, list).map((name) => name.trim())
      const texts = names.map((name, index) => {
        const suite = suiteNamed(call, name)
        rendering.set(call.file, suite)
        return call.block(call.child({ index, count: names.length, ...suite }))
      })
      rendering.delete(call.file)
      return names.length > 0 ? texts.join('') : call.otherwise(call.child())
    },
  ),
  loop(
    'chip_tests_items',
    "Loops over the current YAML test's steps, leaving out disabled ones. Must be inside `chip_tests`.",
    (call) => enclosingSuite(call).tests,
  ),
  listIn(
    'chip_tests_item_parameters',
    'parameters',
    'chip_tests_items',
    'Loops over the arguments that the current test step sends, each with its value in `definedValue`. Must be inside `chip_tests_items`.',
  ),
  listIn(
    'chip_tests_item_responses',
    'response',
    'chip_tests_items',
    'Loops over the responses that the current test step expects, each with its expected status in `error`. Must be inside `chip_tests_items`.',
  ),
  listIn(
    'chip_tests_item_response_parameters',
    'parameters',
    'chip_tests_item_responses',
    'Loops over the fields of the current expected response, each with its `expectedValue`, `expectedConstraints` and `saveAs`. Must be inside `chip_tests_item_responses`.',
  ),
  loop(
    'chip_tests_pics',
    "Loops over the PICS entries in the manifest's resource `pics-metafile`.",
    ({ generation }) => picsOf(generation.templates),
  ),
  ...VARIABLES.flatMap(([word, kind, what, question, key]) => [
    loop(
      `chip_tests_${word}`,
      `Loops over the variables ${what}. Must be inside \`chip_tests\`.`,
      (call) => enclosingSuite(call).variables[kind],
    ),
    value(
      `chip_tests_${word}_has`,
      `Whether \`name\` is one of the variables ${what}. Use it inside \`chip_tests\`.`,
      (call, [name]) => variableNamed(call, kind, name) !== undefined,
    ),
    value(
      `chip_tests_${word}_get_type`,
      `The type of \`name\`, one of the variables ${what}. Must be inside \`chip_tests\`.`,
      (call, [name]) => requireVariable(call, kind, name).type,
    ),
    value(
      `chip_tests_${word}_${question}`,
      `${key === 'isNullable' ? 'Whether null is allowed for' : 'The default value of'} \`name\`, one of the variables ${what}. Must be inside \`chip_tests\`.`,
      (call, [name]) => requireVariable(call, kind, name)[key],
    ),
  ]),
  loop(
    'chip_tests_iterate_constraints',
    "Loops over `constraints`, such as a response field's `expectedConstraints`. Each row has the name in `constraint`, and its `value`.",
    (_, [constraints]) =>
      Object.entries<unknown>(isRecord(constraints) ? constraints : {}).map(([constraint, given]) => ({
        constraint,
        value: given,
      })),
  ),
  loop(
    'chip_tests_iterate_expected_list',
    'Loops over the list `values`, giving each entry as `value` with the `name` and `type` of the current field. The option `context` supplies another field instead.',
    ({ hash, scope }, [values]) => {
      const { parent, name, type } = isRecord(hash.context) ? hash.context : scope
      return [values]
        .flat()
        .map((given) => ({ parent, name, type, isArray: false, isNullable: false, value: given }))
    },
  ),
]
