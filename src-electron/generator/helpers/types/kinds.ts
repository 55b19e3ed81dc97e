import type { Call } from '#electron/generator/engine/call'
import { isSignedNumber, type TypeCategory } from '#electron/generator/rows/types'
import { printed, textOf } from '../arguments'
import { condition, deferred, value } from '../define'
import { STRING_TYPE } from './string-type'
import { eventsByName } from '../model/commands'
import { clusterWithId, requireType, typeOfCategory } from './lookup'

const ifCategory = (word: Lowercase<TypeCategory>) =>
  condition(
    `if_is_${word}`,
    `Holds if \`type\` names a${word === 'enum' ? 'n' : ''} ${word} type.`,
    (call, [type]) =>
      typeOfCategory(call, type, word.toUpperCase() as TypeCategory) !== undefined ||
      // The Zigbee Alliance's XML calls its basic bitmaps map8 and so on.
      (word === 'bitmap' && printed(type).startsWith('map')),
  )

const ifString = (word: string, what: string, names: RegExp) =>
  condition(`if_is_${word}_string`, `Holds if \`type\` names a string type ${what}.`, (call, [type]) =>
    names.test(typeOfCategory(call, type, 'STRING')?.name ?? ''),
  )

const isKind = (word: 'enum' | 'bitmap' | 'struct' | 'event') => {
  const exists = (call: Call, name: unknown) =>
    word === 'event'
      ? eventsByName(call.model).has(textOf(name))
      : typeOfCategory(call, name, word.toUpperCase() as TypeCategory)
  const alias = `is${word.charAt(0).toUpperCase()}${word.slice(1)}`
  return deferred(
    value(
      [`is_${word}`, alias],
      `The string \`${word}\` if the data model has ${word.startsWith('e') ? 'an' : 'a'} ${word} called \`name\`, and otherwise the string \`unknown\`. Both are truthy, so compare the result.`,
      (call, [name]) => (exists(call, name) ? word : 'unknown'),
    ),
  )
}

export const typeKindHelpers = [
  condition(
    'if_is_atomic',
    'Holds if `type` names an atomic type, such as `int8u` or `char_string`.',
    ({ model }, [type]) => typeof type === 'string' && model.types.atomic(type) !== undefined,
  ),
  ...(['number', 'string', 'enum', 'bitmap', 'struct'] as const).map(ifCategory),
  ifString('char', 'of characters', /^(long_)?char_string$/i),
  ifString('octet', 'of bytes', /^(long_)?octet_string$/i),
  ifString('short', 'with a one-byte length', /^(char|octet)_string$/i),
  ifString('long', 'with a two-byte length', /^long_(char|octet)_string$/i),
  value(
    'is_zcl_string',
    'Whether `type` names a character string or an octet string, short or long.',
    (_, [type]) => STRING_TYPE.test(textOf(type)),
  ),
  ...(['enum', 'bitmap', 'struct', 'event'] as const).map(isKind),
  condition(
    'if_is_data_type_signed',
    "Holds if `type` is a signed number in the cluster `clusterId`. `clusterId` is the `id` of a cluster's row, not its code.",
    (call, [name, id]) => {
      return isSignedNumber(requireType(call, name, clusterWithId(call, id)))
    },
  ),
]
