import { camelCase, macroCase, snakeCase } from '../../casing'
import { optionalText, textOf } from '../arguments'
import { value } from '../define'

const separated = (name: string, separator: string) =>
  name
    .trim()
    .replace(/[ :/_-]+/g, separator)
    .toLowerCase()
const beforeWords = (name: string, mark: string) => name.replace(/\.?([A-Z][a-z])/g, `${mark}$1`)

const kebabCase = (name: string) => separated(name.replace(/([a-z])([A-Z])/g, '$1-$2'), '-')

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
  value(
    ['as_underscore_uppercase', 'asUnderscoreUppercase'],
    '`name` in capitals with underscores, split only before a capital that starts a word.',
    (_, [name]) =>
      separated(beforeWords(textOf(name), '_'), '_')
        .replace(/^_/, '')
        .toUpperCase(),
  ),
  value(
    ['as_spaced_lowercase', 'asSpacedLowercase'],
    '`name` in small letters, with a space before each word.',
    (_, [name]) => beforeWords(textOf(name).replace(/[+()&]/g, ''), ' ').toLowerCase(),
  ),
  value(
    ['cleanse_label', 'cleanseLabel'],
    '`name` in small letters, with underscores for its separators.',
    (_, [name]) => separated(textOf(name), '_'),
  ),
  value(
    ['cleanse_label_as_kebab_case', 'cleanseLabelAsKebabCase'],
    '`name` in small letters with hyphens.',
    (_, [name]) => kebabCase(textOf(name)),
  ),
  value(['as_type', 'asType'], '`name` without spaces and hyphens.', (_, [name]) =>
    textOf(name).replace(/[ |-]/g, ''),
  ),
  value(['as_symbol', 'asSymbol'], '`name` as it is.', (_, [name]) => name),
]
