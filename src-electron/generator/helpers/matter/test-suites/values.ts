// The values of YAML tests, in C++ and Objective-C.
import { isRecord } from '../../../../../src-shared/util/collections'
import { matterCamelCase } from '../../../casing'
import { Call } from '../../../engine/call'
import { Misuse } from '../../../engine/failure'
import { printed, textOf } from '../../arguments'
import { condition, deferred, immediate, value } from '../../define'
import { basicTypeName, typeOfCategory } from '../../types/lookup'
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
  value('octetStringFromHexString', 'Its bytes, as escapes.', (_, [given]) =>
    hexBytes(given)
      .map((byte) => `\\x${byte}`)
      .join(''),
  ),
  value('octetStringLengthFromHexString', 'How many they are.', (_, [given]) => hexBytes(given).length),
  value(
    'octetStringEscapedForCLiteral',
    '`text` with quotation marks and all beyond printable ASCII escaped.',
    (_, [given]) =>
      printed(given).replace(
        /[^ !#-~]/gu,
        (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
      ),
  ),
  immediate(
    condition(
      'if_include_struct_item_value',
      'Holds if a `struct` value has the field `name`, which it must unless that is optional.',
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
      'The name that a `type` constraint has for a `type`, which may be a list.',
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
      'A `value`, or a sum over saved values, as C++ of a `type`.',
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
      'The same, where saved values are NSNumbers.',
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
  value('utf8StringLength', 'The bytes of `text`.', (_, [given]) => Buffer.byteLength(printed(given))),
  value(
    'asPropertyValue',
    'The enclosing field, or the one in `context`, as a part of `value`. It takes `dontUnwrapValue`.',
    ({ hash, scope }) => {
      const { parent, name, isOptional } = isRecord(hash.context) ? hash.context : scope
      const member = isRecord(parent) && parent.isCommand ? `.${matterCamelCase(textOf(name), true)}` : ''
      return `value${member}${isOptional && !hash.dontUnwrapValue ? '.Value()' : ''}`
    },
  ),
  deferred(
    value('asEncodableType', 'The C++ type that the enclosing step sends.', (call) => stepType(call, false)),
  ),
  deferred(value('asDecodableType', 'The C++ type of its response.', (call) => stepType(call, true))),
]
