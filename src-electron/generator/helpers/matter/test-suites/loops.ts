import { isRecord } from '../../../../../src-shared/util/collections'
import type { Call } from '../../../engine/call'
import { Misuse } from '../../../engine/failure'
import type { FileState } from '../../../engine/file-state'
import { printed } from '../../arguments'
import { block, loop, value } from '../../define'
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
  ['config', 'config', 'variables of the test\'s "config"', 'get_default_value', 'defaultValue'],
  ['variables', 'tests', 'values that its steps save', 'is_nullable', 'isNullable'],
] as const

export const testSuiteHelpers = [
  block(
    'chip_tests',
    'Each YAML test of a comma-separated `list` or a JSON collection, with `filename` and `totalTests`. It takes `useSynthesizeWaitForReport`.',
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
  loop('chip_tests_items', "The test's steps that are not disabled.", (call) => enclosingSuite(call).tests),
  listIn(
    'chip_tests_item_parameters',
    'parameters',
    'chip_tests_items',
    "The step's arguments, each with its `definedValue`.",
  ),
  listIn(
    'chip_tests_item_responses',
    'response',
    'chip_tests_items',
    "The step's responses, each with its `error`.",
  ),
  listIn(
    'chip_tests_item_response_parameters',
    'parameters',
    'chip_tests_item_responses',
    "The response's fields, with `expectedValue`, `expectedConstraints` and `saveAs`.",
  ),
  loop('chip_tests_pics', 'The entries of the resource `pics-metafile`.', ({ generation }) =>
    picsOf(generation.templates),
  ),
  ...VARIABLES.flatMap(([word, kind, what, question, key]) => [
    loop(`chip_tests_${word}`, `The ${what}.`, (call) => enclosingSuite(call).variables[kind]),
    value(
      `chip_tests_${word}_has`,
      'Whether `name` is one of them.',
      (call, [name]) => variableNamed(call, kind, name) !== undefined,
    ),
    value(
      `chip_tests_${word}_get_type`,
      'Its type.',
      (call, [name]) => requireVariable(call, kind, name).type,
    ),
    value(
      `chip_tests_${word}_${question}`,
      `Its \`${key}\`.`,
      (call, [name]) => requireVariable(call, kind, name)[key],
    ),
  ]),
  loop(
    'chip_tests_iterate_constraints',
    'Each `constraint` of `constraints`, with its `value`.',
    (_, [constraints]) =>
      Object.entries<unknown>(isRecord(constraints) ? constraints : {}).map(([constraint, given]) => ({
        constraint,
        value: given,
      })),
  ),
  loop(
    'chip_tests_iterate_expected_list',
    'Each `value` of a list, as one of the enclosing field, or of the one in `context`.',
    ({ hash, scope }, [values]) => {
      const { parent, name, type } = isRecord(hash.context) ? hash.context : scope
      return [values]
        .flat()
        .map((given) => ({ parent, name, type, isArray: false, isNullable: false, value: given }))
    },
  ),
]
