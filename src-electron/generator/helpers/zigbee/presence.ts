// Whether a command's argument is always in its payload. Generated parsers ask this in several generations of helpers.
import { isRecord } from '../../../../src-shared/util/collections'
import type { Call } from '../../engine/call'
import type { Scope } from '../../engine/scope'
import { Misuse } from '../../engine/failure'
import { argumentRows } from '../../rows/commands'
import { printed } from '../arguments'
import { condition, deferred, immediate, value, type Helper } from '../define'
import { STRING_TYPE } from '../types/string-type'
import { zclTypeFor } from '../types/underlying'

function argumentsOf({ view }: Call, id: unknown) {
  const command = view.element(id, 'command')
  return command ? argumentRows(command, view) : []
}

function rowOf(argument: unknown): Scope {
  if (!isRecord(argument)) throw new Misuse('needs an argument of a command, such as `this`')
  return argument
}

const isVersioned = (row: Scope) => Boolean(row.introducedInRef ?? row.removedInRef)
const hasOwnLength = (row: Scope) => Boolean(row.isArray) || STRING_TYPE.test(printed(row.type))
const isCertain = (row: Scope) => !isVersioned(row) && !row.presentIf
const hasFixedTypes = (call: Call, id: unknown) => !argumentsOf(call, id).some(hasOwnLength)
const isFixed = (call: Call, id: unknown) =>
  argumentsOf(call, id).every((row) => !hasOwnLength(row) && isCertain(row))
const isCertainInVariable = (call: Call, id: unknown, argument: unknown) =>
  !isFixed(call, id) && !rowOf(argument).isArray && isCertain(rowOf(argument))

function typeThen(call: Call, type: unknown, suffix: unknown): unknown {
  const name = zclTypeFor(call, type)
  return name ? printed(name) + printed(suffix) : name
}

const later = (name: string, doc: string, compute: Helper['run']) => deferred(value(name, doc, compute))

const CASES = [
  ['always_present', 'is in every version and has no condition', isCertain],
  [
    'always_present_with_presentif',
    'is in every version and has a condition',
    (row: Scope) => !isVersioned(row) && Boolean(row.presentIf),
  ],
  [
    'not_always_present_no_presentif',
    'is in some versions and has no condition',
    (row: Scope) => isVersioned(row) && !row.presentIf,
  ],
  [
    'not_always_present_with_presentif',
    'is in some versions and has a condition',
    (row: Scope) => isVersioned(row) && Boolean(row.presentIf),
  ],
] as const

const byArgument = CASES.slice(1).flatMap(([name, what, holds]) => [
  immediate(
    condition(`if_command_arg_${name}`, `Holds if \`argument\` ${what}.`, (_, [argument]) =>
      holds(rowOf(argument)),
    ),
  ),
  value(`if_ca_${name}`, 'The same as a value: `argument`, `yes`, `no`.', (_, [argument, yes, no]) =>
    holds(rowOf(argument)) ? yes : no,
  ),
  later(
    `as_underlying_zcl_type_ca_${name}`,
    'In that case the C type of `argument`, and a `suffix`.',
    (call, [argument, suffix]) =>
      holds(rowOf(argument)) ? typeThen(call, rowOf(argument).type, suffix) : '',
  ),
])

const byParts = CASES.flatMap(([name, what, holds]) => [
  later(
    `if_command_argument_${name}`,
    `\`id\`, \`introducedInRef\`, \`removedInRef\`, \`presentIf\`, \`yes\`, \`no\`: whether an argument ${what}. Empty for a command with no string or list.`,
    (call, [id, introducedInRef, removedInRef, presentIf, yes, no]) =>
      hasFixedTypes(call, id) ? '' : holds({ introducedInRef, removedInRef, presentIf }) ? yes : no,
  ),
  later(
    `as_underlying_zcl_type_command_argument_${name}`,
    '`type`, `id`, `suffix`, `introducedInRef`, `removedInRef`, `presentIf`: in that case the C type and the suffix.',
    (call, [type, id, suffix, introducedInRef, removedInRef, presentIf]) =>
      !hasFixedTypes(call, id) && holds({ introducedInRef, removedInRef, presentIf })
        ? typeThen(call, type, suffix)
        : '',
  ),
])

export const presenceHelpers = [
  later(
    'zcl_command_arguments_count',
    'How many arguments the command `id` has.',
    (call, [id]) => argumentsOf(call, id).length,
  ),
  condition(
    'if_command_args_exist',
    'Holds if the command `id` has arguments.',
    (call, [id]) => argumentsOf(call, id).length > 0,
  ),
  later('if_command_arguments_exist', 'The same as a value: `id`, `yes`, `no`.', (call, [id, yes, no]) =>
    argumentsOf(call, id).length > 0 ? yes : no,
  ),
  condition(
    'if_command_fixed_length',
    'Holds if the payload of the command `id` always has one length.',
    (call, [id]) => isFixed(call, id),
  ),
  later('if_command_is_fixed_length', 'The same as a value: `id`, `yes`, `no`.', (call, [id, yes, no]) =>
    isFixed(call, id) ? yes : no,
  ),
  later(
    'if_command_arguments_have_fixed_length',
    '`yes` if the command `id` has no string or list, and otherwise `no`.',
    (call, [id, yes, no]) => (hasFixedTypes(call, id) ? yes : no),
  ),
  later(
    'as_underlying_zcl_type_if_command_is_not_fixed_length',
    'The C type for `type` and a `suffix`, if the command `id` has a string or a list.',
    (call, [type, id, suffix]) => (hasFixedTypes(call, id) ? '' : typeThen(call, type, suffix)),
  ),
  later(
    'command_arguments_total_length',
    'The sum of the sizes of the arguments of the command `id`.',
    (call, [id]) =>
      argumentsOf(call, id).reduce(
        (total, { type }) => total + (zclTypeFor(call, type, { zclCharFormatter: true }) as number),
        0,
      ),
  ),
  condition(
    'if_command_not_fixed_length_command_argument_always_present',
    'Holds if the length of the command `id` varies, and `argument` is always in it.',
    (call, [id, argument]) => isCertainInVariable(call, id, argument),
  ),
  later(
    'if_command_is_not_fixed_length_but_command_argument_is_always_present',
    'The same as a value: `id`, `argument`, `yes`, `no`.',
    (call, [id, argument, yes, no]) => (isCertainInVariable(call, id, argument) ? yes : no),
  ),
  later(
    'as_underlying_zcl_type_command_is_not_fixed_length_but_command_argument_is_always_present',
    '`type`, `id`, `argument`, `suffix`: in that case the C type and the suffix.',
    (call, [type, id, argument, suffix]) =>
      isCertainInVariable(call, id, argument) ? typeThen(call, type, suffix) : '',
  ),
  ...byArgument,
  ...byParts,
]
