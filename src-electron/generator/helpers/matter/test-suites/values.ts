// The values of YAML tests, in C++ and Objective-C.
import { isRecord } from '#shared/util/collections'
import { matterCamelCase } from '#electron/generator/casing'
import { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { printed, textOf } from '#electron/generator/helpers/arguments'
import { condition, deferred, immediate, value } from '#electron/generator/helpers/define'
import { basicTypeName, typeOfCategory } from '#electron/generator/helpers/types/lookup'
import { nativeType, objectType, typedLiteral } from '../cpp-types'
import { numberType } from '../darwin/names'
import { requireVariable, variableNamed } from './loops'

const HEX_PREFIX = 'hex:'

function hexBytes(given: unknown): string[] {
  const digits = textOf(given).slice(HEX_PREFIX.length)
  if (!/^([\da-f]{2})*$/i.test(digits)) throw new Misuse(`needs pairs of hexadecimal digits, not "${digits}"`)
  return digits.match(/../g) ?? []
}

/** Undefined for a single value. */
function termsOf(given: unknown): string[] | undefined {
  const terms = typeof given === 'string' && Number.isNaN(Number(given)) ? given.split(' ') : []
  return terms.length > 1 ? terms : undefined
}

export const testValueHelpers = [
  value('isLiteralNull', 'Whether `value` is null.', (_, [given]) => given === null),
  value('isHexString', 'Whether `text` starts with `hex:`.', (_, [given]) =>
    printed(given).startsWith(HEX_PREFIX),
  ),
  value(
    'octetStringFromHexString',
    'The bytes of `text`, a YAML value such as `hex:01ff`, as C escapes such as `\\x01\\xff`.',
    (_, [given]) =>
      hexBytes(given)
        .map((byte) => `\\x${byte}`)
        .join(''),
  ),
  value(
    'octetStringLengthFromHexString',
    'The number of bytes in `text`, a YAML value such as `hex:01ff`.',
    (_, [given]) => hexBytes(given).length,
  ),
  value(
    'octetStringEscapedForCLiteral',
    '`text` for a C string literal, with octal escapes for double quotes and for characters outside printable ASCII. Backslashes stay as they are.',
    (_, [given]) =>
      printed(given).replace(
        /[^ !#-~]/gu,
        (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
      ),
  ),
  immediate(
    condition(
      'if_include_struct_item_value',
      "Holds if the YAML value `struct` has the field `name`. A missing field stops the generation unless the current field is optional. Use it inside a loop over a struct's fields.",
      ({ scope }, [struct, name]) => {
        const isThere = isRecord(struct) && Object.hasOwn(struct, printed(name))
        if (!isThere && !scope.isOptional)
          throw new Misuse(`finds no ${printed(name)} in ${JSON.stringify(struct)}`)
        return isThere
      },
    ),
  ),
  value('ensureIsArray', 'Stops the generation unless `value` is a list.', (_, [given]) => {
    if (!Array.isArray(given)) throw new Misuse(`needs a list, and was given ${JSON.stringify(given)}`)
  }),
  deferred(
    value(
      'asTestType',
      "The name by which a YAML test's `type` constraint refers to `type`: `list` if the second argument, `isList`, is true, the atomic type for an enum or bitmap, and otherwise `type` itself.",
      (call, [name, isList]) => {
        const type = typeOfCategory(call, name, 'ENUM') ?? typeOfCategory(call, name, 'BITMAP')
        return isList ? 'list' : type ? basicTypeName(type) : name
      },
    ),
  ),
]

export const expressionHelpers = [
  deferred(
    value(
      'asTypedExpression',
      'The YAML `value` as a C++ expression of the Matter type `type`. A number gets its literal suffix; an expression with spaces, such as `saved + 1`, is cast to the type, with its nullable saved variables unwrapped.',
      (call, [given, type]) => {
        const terms = termsOf(given)?.map((term) =>
          variableNamed(call, 'tests', term)?.isNullable ? `${term}.Value()` : term,
        )
        return terms
          ? `static_cast<${nativeType(call, type)}>(${terms.join(' ')})`
          : typedLiteral(call, given, type)
      },
    ),
  ),
]

export const objectiveCExpressionHelpers = [
  deferred(
    value(
      'asTypedExpressionFromObjectiveC',
      'The YAML `value` as an Objective-C expression of the Matter type `type`. Numbers get their literal suffix, and in an expression with spaces, such as `saved + 1`, each saved variable is read from its `NSNumber`. Use it inside `chip_tests`.',
      (call, [given, type]) => {
        const spelled = (term: string) => {
          if (/^[-+/*%()]$/.test(term)) return term
          if (!Number.isNaN(Number(term.replace(/(ULL|UL|U|LL|L)$/i, ''))))
            return printed(typedLiteral(call, term, type))
          return `[${term} ${numberType(call, requireVariable(call, 'tests', term).type, true)}Value]`
        }
        return termsOf(given)?.map(spelled).join(' ') ?? typedLiteral(call, given, type)
      },
    ),
  ),
]

function stepType(call: Call, isDecodable: boolean): string {
  const { cluster, commandObject: command, attributeObject: attribute, event, global } = call.scope
  if (isRecord(command)) {
    const names = [cluster, isDecodable ? command.responseName : command.name].map((name) =>
      matterCamelCase(textOf(name), false),
    )
    return `chip::app::Clusters::${names.join('::Commands::')}::${isDecodable ? 'DecodableType' : 'Type'}`
  }
  const { type, isArray, isNullable } = isRecord(attribute)
    ? attribute
    : { type: event, isArray: false, isNullable: false }
  const inner = new Call(
    call.generation,
    call.file,
    call.site,
    { global, isArray, isNullable },
    { ns: cluster },
    false,
  )
  return objectType(inner, type, isDecodable)
}

export const stepTypeHelpers = [
  value('utf8StringLength', 'The length of `text` in bytes, as UTF-8.', (_, [given]) =>
    Buffer.byteLength(printed(given)),
  ),
  value(
    'asPropertyValue',
    'The C++ expression that reads the current response field, or the one in the option `context`: `value.fieldName` for a command, and otherwise `value`. An optional field gets `.Value()` unless `dontUnwrapValue` is set. Use it inside `chip_tests_item_response_parameters`.',
    ({ hash, scope }) => {
      const { parent, name, isOptional } = isRecord(hash.context) ? hash.context : scope
      const member = isRecord(parent) && parent.isCommand ? `.${matterCamelCase(textOf(name), true)}` : ''
      return `value${member}${isOptional && !hash.dontUnwrapValue ? '.Value()' : ''}`
    },
  ),
  deferred(
    value(
      'asEncodableType',
      'The C++ type of the command or attribute value that the current test step sends. Use it inside `chip_tests_items`.',
      (call) => stepType(call, false),
    ),
  ),
  deferred(
    value(
      'asDecodableType',
      'The C++ type of the command response, attribute value or event that the current test step receives. Use it inside `chip_tests_items`.',
      (call) => stepType(call, true),
    ),
  ),
]
