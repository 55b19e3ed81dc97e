import { camelCase, macroCase, snakeCase } from '../../casing'
import { optionalText, textOf } from '../arguments'
import { value } from '../define'

export const nameHelpers = [
  value(['as_delimited_macro', 'asDelimitedMacro'], '`name` in capitals with underscores.', (_, [name]) =>
    macroCase(optionalText(name) ?? ''),
  ),
  value(
    ['as_snake_case', 'as_underscore_lowercase', 'asUnderscoreLowercase'],
    '`name` in small letters with underscores.',
    (_, [name]) => snakeCase(optionalText(name) ?? ''),
  ),
  value(
    ['as_camel_cased', 'asCamelCased'],
    '`name` in camel case, starting small unless a second argument is false.',
    (_, [name, startsLower = true]) => camelCase(textOf(name), Boolean(startsLower)),
  ),
]
