import { camelCase, macroCase, snakeCase } from '#electron/generator/casing'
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
  value(
    ['as_delimited_macro', 'asDelimitedMacro'],
    '`name` as a C macro name: upper case, with underscores between its words.',
    (_, [name]) => macroCase(optionalText(name) ?? ''),
  ),
  value(
    ['as_snake_case', 'as_underscore_lowercase', 'asUnderscoreLowercase'],
    '`name` in lower case, with underscores between its words.',
    (_, [name]) => snakeCase(optionalText(name) ?? ''),
  ),
  value(
    ['as_camel_cased', 'asCamelCased'],
    '`name` in camel case. It starts in lower case unless the second argument, `startsLower`, is false.',
    (_, [name, startsLower = true]) => camelCase(textOf(name), Boolean(startsLower)),
  ),
  value(
    ['as_underscore_uppercase', 'asUnderscoreUppercase'],
    '`name` in upper case, with an underscore for each separator and before each capital that a lower-case letter follows.',
    (_, [name]) =>
      separated(beforeWords(textOf(name), '_'), '_')
        .replace(/^_/, '')
        .toUpperCase(),
  ),
  value(
    ['as_spaced_lowercase', 'asSpacedLowercase'],
    '`name` in lower case, with a space before each capitalized word, even the first. The characters `+`, `(`, `)` and `&` are removed.',
    (_, [name]) => beforeWords(textOf(name).replace(/[+()&]/g, ''), ' ').toLowerCase(),
  ),
  value(
    ['cleanse_label', 'cleanseLabel'],
    '`name` in lower case, with one underscore for each run of spaces, colons, slashes, hyphens and underscores.',
    (_, [name]) => separated(textOf(name), '_'),
  ),
  value(
    ['cleanse_label_as_kebab_case', 'cleanseLabelAsKebabCase'],
    '`name` in lower case, with hyphens between its words.',
    (_, [name]) => kebabCase(textOf(name)),
  ),
  value(['as_type', 'asType'], '`name` without spaces and hyphens.', (_, [name]) =>
    textOf(name).replace(/[ |-]/g, ''),
  ),
  value(['as_symbol', 'asSymbol'], '`name`, unchanged.', (_, [name]) => name),
]
