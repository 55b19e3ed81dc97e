import { extensibleId } from '../../c-text'
import { matterCamelCase } from '../../casing'
import { textOf } from '../arguments'
import { value } from '../define'

export const matterNameHelpers = [
  value(
    'asUpperCamelCase',
    '`name` in upper camel case. `preserveAcronyms` keeps words in capitals.',
    (call, [name]) => matterCamelCase(textOf(name), false, Boolean(call.hash.preserveAcronyms)),
  ),
  value(
    'asLowerCamelCase',
    '`name` in lower camel case. `preserveAcronyms` keeps words in capitals.',
    (call, [name]) => matterCamelCase(textOf(name), true, Boolean(call.hash.preserveAcronyms)),
  ),
  value('asMEI', 'The 32-bit identifier made of a `vendor` and a `code`.', (_, [vendor, code]) =>
    extensibleId(Number(vendor), Number(code)),
  ),
  value('chip_name_for_id_usage', 'The same as `asUpperCamelCase`, except for RFID.', ({ hash }, [name]) =>
    matterCamelCase(textOf(name), false, name !== 'RFID' && Boolean(hash.preserveAcronyms)),
  ),
  value(
    'chip_friendly_endpoint_type_name',
    "The enclosing endpoint's type name in lower camel case, without `MA-`.",
    ({ scope }) => matterCamelCase(textOf(scope.endpointTypeName).replace(/^MA-/, ''), true),
  ),
]
