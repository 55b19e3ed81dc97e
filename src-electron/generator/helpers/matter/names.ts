import { extensibleId } from '#electron/generator/c-text'
import { matterCamelCase } from '#electron/generator/casing'
import { textOf } from '../arguments'
import { value } from '../define'

export const matterNameHelpers = [
  value(
    'asUpperCamelCase',
    '`name` in upper camel case. The option `preserveAcronyms` keeps acronyms in upper case.',
    (call, [name]) => matterCamelCase(textOf(name), false, Boolean(call.hash.preserveAcronyms)),
  ),
  value(
    'asLowerCamelCase',
    '`name` in lower camel case. The option `preserveAcronyms` keeps acronyms in upper case.',
    (call, [name]) => matterCamelCase(textOf(name), true, Boolean(call.hash.preserveAcronyms)),
  ),
  value(
    'asMEI',
    'The Manufacturer Extensible Identifier in hexadecimal, with `manufacturerCode` in its upper 16 bits and `code` in its lower 16.',
    (_, [vendor, code]) => extensibleId(Number(vendor), Number(code)),
  ),
  value(
    'chip_name_for_id_usage',
    '`name` in upper camel case, for the name of an ID constant. The option `preserveAcronyms` keeps acronyms in upper case, except in the name `RFID`.',
    ({ hash }, [name]) =>
      matterCamelCase(textOf(name), false, name !== 'RFID' && Boolean(hash.preserveAcronyms)),
  ),
  value(
    'chip_friendly_endpoint_type_name',
    "The name of the current endpoint's type in lower camel case, without a leading `MA-`. Must be inside `user_endpoints`.",
    ({ scope }) => matterCamelCase(textOf(scope.endpointTypeName).replace(/^MA-/, ''), true),
  ),
]
