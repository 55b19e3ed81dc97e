import type { Call } from '../../engine/call'
import { isSignedNumber, type TypeCategory } from '../../rows/types'
import { printed, textOf } from '../arguments'
import { condition, deferred, value } from '../define'
import { STRING_TYPE } from './string-type'
import { eventsByName } from '../model/commands'
import { clusterWithId, requireType, typeOfCategory } from './lookup'

const ifCategory = (word: Lowercase<TypeCategory>) =>
  condition(
    `if_is_${word}`,
    `Holds if \`type\` names a${word === 'enum' ? 'n' : ''} ${word}.`,
    (call, [type]) =>
      typeOfCategory(call, type, word.toUpperCase() as TypeCategory) !== undefined ||
      // The Zigbee Alliance's XML calls its basic bitmaps map8 and so on.
      (word === 'bitmap' && printed(type).startsWith('map')),
  )

const ifString = (word: string, what: string, names: RegExp) =>
  condition(`if_is_${word}_string`, `Holds if \`type\` names a string ${what}.`, (call, [type]) =>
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
      `"${word}" if \`name\` names one, and otherwise "unknown".`,
      (call, [name]) => (exists(call, name) ? word : 'unknown'),
    ),
  )
}

export const typeKindHelpers = [
  condition(
    'if_is_atomic',
    'Holds if `type` names a basic type.',
    ({ model }, [type]) => typeof type === 'string' && model.types.atomic(type) !== undefined,
  ),
  ...(['number', 'string', 'enum', 'bitmap', 'struct'] as const).map(ifCategory),
  ifString('char', 'of characters', /^(long_)?char_string$/i),
  ifString('octet', 'of bytes', /^(long_)?octet_string$/i),
  ifString('short', 'with a one-byte length', /^(char|octet)_string$/i),
  ifString('long', 'with a two-byte length', /^long_(char|octet)_string$/i),
  value('is_zcl_string', 'Whether `type` names any string.', (_, [type]) => STRING_TYPE.test(textOf(type))),
  ...(['enum', 'bitmap', 'struct', 'event'] as const).map(isKind),
  condition(
    'if_is_data_type_signed',
    'Holds if `type`, in the cluster `id`, is a signed number.',
    (call, [name, id]) => {
      return isSignedNumber(requireType(call, name, clusterWithId(call, id)))
    },
  ),
]
