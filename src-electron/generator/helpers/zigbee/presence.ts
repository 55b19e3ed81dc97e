// Whether a command's argument is always in its payload. Generated parsers ask this in several generations of helpers.
import { isRecord } from '#shared/util/collections'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { Misuse } from '#electron/generator/engine/failure'
import { argumentRows } from '#electron/generator/rows/commands'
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
  ['always_present', 'is in every version of the specification and has no `presentIf` condition', isCertain],
  [
    'always_present_with_presentif',
    'is in every version of the specification and has a `presentIf` condition',
    (row: Scope) => !isVersioned(row) && Boolean(row.presentIf),
  ],
  [
    'not_always_present_no_presentif',
    'is in only some versions of the specification and has no `presentIf` condition',
    (row: Scope) => isVersioned(row) && !row.presentIf,
  ],
  [
    'not_always_present_with_presentif',
    'is in only some versions of the specification and has a `presentIf` condition',
    (row: Scope) => isVersioned(row) && Boolean(row.presentIf),
  ],
] as const

const byArgument = CASES.slice(1).flatMap(([name, what, holds]) => [
  immediate(
    condition(
      `if_command_arg_${name}`,
      `Holds if \`argument\`, a command argument's row such as \`this\`, ${what}.`,
      (_, [argument]) => holds(rowOf(argument)),
    ),
  ),
  value(
    `if_ca_${name}`,
    `Takes \`argument\` (a command argument's row), \`yes\` and \`no\`. Gives \`yes\` if the argument ${what}, and otherwise \`no\`.`,
    (_, [argument, yes, no]) => (holds(rowOf(argument)) ? yes : no),
  ),
  later(
    `as_underlying_zcl_type_ca_${name}`,
    `The C type of \`argument\` (a command argument's row) followed by \`suffix\`, if the argument ${what}; otherwise nothing. It takes the options of \`as_underlying_zcl_type\`.`,
    (call, [argument, suffix]) =>
      holds(rowOf(argument)) ? typeThen(call, rowOf(argument).type, suffix) : '',
  ),
])

const byParts = CASES.flatMap(([name, what, holds]) => [
  later(
    `if_command_argument_${name}`,
    `Takes a command's \`id\`, one argument's \`introducedInRef\`, \`removedInRef\` and \`presentIf\`, and then \`yes\` and \`no\`. Gives \`yes\` if the argument ${what}, and otherwise \`no\`. Gives nothing if the command has no string or list argument.`,
    (call, [id, introducedInRef, removedInRef, presentIf, yes, no]) =>
      hasFixedTypes(call, id) ? '' : holds({ introducedInRef, removedInRef, presentIf }) ? yes : no,
  ),
  later(
    `as_underlying_zcl_type_command_argument_${name}`,
    `Takes an argument's \`type\`, its command's \`id\`, a \`suffix\`, and the argument's \`introducedInRef\`, \`removedInRef\` and \`presentIf\`. Gives the C type followed by the suffix if the command has a string or list argument and this argument ${what}; otherwise nothing. It takes the options of \`as_underlying_zcl_type\`.`,
    (call, [type, id, suffix, introducedInRef, removedInRef, presentIf]) =>
      !hasFixedTypes(call, id) && holds({ introducedInRef, removedInRef, presentIf })
        ? typeThen(call, type, suffix)
        : '',
  ),
])

export const presenceHelpers = [
  later(
    'zcl_command_arguments_count',
    "The number of arguments of the command `commandId`. `commandId` is the `id` of a command's row, not its code.",
    (call, [id]) => argumentsOf(call, id).length,
  ),
  condition(
    'if_command_args_exist',
    "Holds if the command `commandId` has arguments. `commandId` is the `id` of a command's row, not its code.",
    (call, [id]) => argumentsOf(call, id).length > 0,
  ),
  later(
    'if_command_arguments_exist',
    "Takes a command's `id`, `yes` and `no`. Gives `yes` if the command has arguments, and otherwise `no`.",
    (call, [id, yes, no]) => (argumentsOf(call, id).length > 0 ? yes : no),
  ),
  condition(
    'if_command_fixed_length',
    "Holds if the command `commandId` has a fixed length: none of the command's arguments is a string or a list, or depends on a `presentIf` condition or the version of the specification. `commandId` is the `id` of a command's row, not its code.",
    (call, [id]) => isFixed(call, id),
  ),
  later(
    'if_command_is_fixed_length',
    "Takes a command's `id`, `yes` and `no`. Gives `yes` if none of the command's arguments is a string or a list, or depends on a `presentIf` condition or the version of the specification, and otherwise `no`.",
    (call, [id, yes, no]) => (isFixed(call, id) ? yes : no),
  ),
  later(
    'if_command_arguments_have_fixed_length',
    "Takes a command's `id`, `yes` and `no`. Gives `yes` if the command has no string or list argument, and otherwise `no`.",
    (call, [id, yes, no]) => (hasFixedTypes(call, id) ? yes : no),
  ),
  later(
    'as_underlying_zcl_type_if_command_is_not_fixed_length',
    "Takes `type`, a command's `id` and `suffix`. Gives the C type followed by the suffix if the command has a string or list argument, and otherwise nothing. It takes the options of `as_underlying_zcl_type`.",
    (call, [type, id, suffix]) => (hasFixedTypes(call, id) ? '' : typeThen(call, type, suffix)),
  ),
  later(
    'command_arguments_total_length',
    "The total size in bytes of the arguments of the command `commandId`, which must have no string argument. A struct counts as 0, and a list as one entry. `commandId` is the `id` of a command's row, not its code.",
    (call, [id]) =>
      argumentsOf(call, id).reduce(
        (total, { type }) => total + (zclTypeFor(call, type, { zclCharFormatter: true }) as number),
        0,
      ),
  ),
  condition(
    'if_command_not_fixed_length_command_argument_always_present',
    "Takes a command's `id` and the row of one `argument`. Holds if the command's length varies, and the argument is not a list and depends on neither a `presentIf` condition nor the version of the specification.",
    (call, [id, argument]) => isCertainInVariable(call, id, argument),
  ),
  later(
    'if_command_is_not_fixed_length_but_command_argument_is_always_present',
    "Takes a command's `id`, the row of one `argument`, `yes` and `no`. Gives `yes` if the command's length varies, and the argument is not a list and depends on neither a `presentIf` condition nor the version of the specification; otherwise `no`.",
    (call, [id, argument, yes, no]) => (isCertainInVariable(call, id, argument) ? yes : no),
  ),
  later(
    'as_underlying_zcl_type_command_is_not_fixed_length_but_command_argument_is_always_present',
    "Takes `type`, a command's `id`, the row of one `argument`, and `suffix`. Gives the C type followed by the suffix if the command's length varies, and the argument is not a list and depends on neither a `presentIf` condition nor the version of the specification; otherwise nothing. It takes the options of `as_underlying_zcl_type`.",
    (call, [type, id, argument, suffix]) =>
      isCertainInVariable(call, id, argument) ? typeThen(call, type, suffix) : '',
  ),
  ...byArgument,
  ...byParts,
]
