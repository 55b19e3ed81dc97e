// The argument types of Silicon Labs' command line interface.
import type { Call } from '#electron/generator/engine/call'
import { categoryOf, isSignedNumber } from '#electron/generator/rows/types'
import { printed, textOf } from '../arguments'
import { deferred, value } from '../define'
import { typeOf, typeOfCategory } from '../types/lookup'

const cliInteger = (size: unknown, isSigned: unknown) =>
  `SL_CLI_ARG_${isSigned ? '' : 'U'}INT${8 * Number(size)}`

function argumentType(call: Call, name: unknown, prefix: string, has24Bits: boolean): string {
  const type = typeOf(call, name)
  if (!type) return ''
  const optional = call.scope.isArray || call.hash.isOptional ? 'OPT' : ''
  const category = categoryOf(type)
  if (category === 'STRING') return `${prefix}_STRING${optional}`
  const size = type.kind === 'struct' ? Infinity : (type.size ?? 0)
  if (category === 'STRUCT' || (category === 'NUMBER' && size > 4)) return `${prefix}_HEX${optional}`
  return `${prefix}_${isSignedNumber(type) ? '' : 'U'}INT${size === 3 && !has24Bits ? 32 : 8 * size}${optional}`
}

const ofConstants = (word: 'enum' | 'bitmap', alias: string) =>
  deferred(
    value(
      [`data_type_for_${word}`, alias],
      `The Silicon Labs CLI argument type for the ${word} \`name\`, such as \`SL_CLI_ARG_UINT8\`.`,
      (call, [name]) => {
        const type = typeOfCategory(call, name, word === 'enum' ? 'ENUM' : 'BITMAP')
        return type && 'size' in type ? cliInteger(type.size, false) : `!!Invalid ${word}: ${textOf(name)}`
      },
    ),
  )

export const cliTypeHelpers = [
  value(
    ['as_cli_type', 'asCliType'],
    'The Silicon Labs CLI argument type for an integer of `size` bytes, such as `SL_CLI_ARG_UINT16`. It is signed if the second argument, `isSigned`, is true.',
    (_, [size, isSigned]) => cliInteger(size, isSigned),
  ),
  value(
    'as_zcl_cli_type',
    'Takes `size` in bytes, `isOptional` and `isSigned`, and gives the Silicon Labs CLI argument type, such as `SL_CLI_ARG_UINT16OPT`. A size above 4 gives `SL_CLI_ARG_STRING`.',
    (_, [size, isOptional, isSigned]) => {
      const type = [1, 2, 3, 4].includes(size as number)
        ? cliInteger(size === 3 ? 4 : size, isSigned)
        : 'SL_CLI_ARG_STRING'
      return isOptional ? `${type}OPT` : type
    },
  ),
  ofConstants('enum', 'dataTypeForEnum'),
  ofConstants('bitmap', 'dataTypeForBitmap'),
  deferred(
    value(
      'zcl_command_argument_type_to_cli_data_type',
      'The `SL_CLI_ARG_…` constant for a command argument of `type`, with 24-bit integers widened to 32 bits. It ends in `OPT` if the current argument is a list or the option `isOptional` is set.',
      (call, [type]) => argumentType(call, type, 'SL_CLI_ARG', false),
    ),
  ),
  deferred(
    value(
      'zcl_command_argument_type_to_zcl_cli_data_type',
      'The `SL_ZCL_CLI_ARG_…` constant for a command argument of `type`. It ends in `OPT` if the current argument is a list or the option `isOptional` is set.',
      (call, [type]) => argumentType(call, type, 'SL_ZCL_CLI_ARG', true),
    ),
  ),
  deferred(
    value(
      'zcl_command_argument_data_type',
      'The `SL_CLI_ARG_…` constant for a command argument of `type`; for a struct it gives the option `struct` instead. It ends in `OPT` if the current argument is a list or the option `isOptional` is set.',
      (call, [type]) =>
        typeOfCategory(call, type, 'STRUCT')
          ? printed(call.hash.struct)
          : argumentType(call, type, 'SL_CLI_ARG', true),
    ),
  ),
]
