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
]
