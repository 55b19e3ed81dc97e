import { camelCase, macroCase, snakeCase } from '#electron/generator/casing'
import { optionalText, textOf } from '../arguments'
import { pure } from '../define'

const separated = (name: string, separator: string) =>
  name
    .trim()
    .replace(/[ :/_-]+/g, separator)
    .toLowerCase()
const beforeWords = (name: string, mark: string) => name.replace(/\.?([A-Z][a-z])/g, `${mark}$1`)

const kebabCase = (name: string) => separated(name.replace(/([a-z])([A-Z])/g, '$1-$2'), '-')

export const nameHelpers = [
  pure(
    ['as_delimited_macro', 'asDelimitedMacro'],
    '`name` as a C macro name: upper case, with underscores between its words.',
    (name) => macroCase(optionalText(name) ?? ''),
  ),
  pure(
    ['as_snake_case', 'as_underscore_lowercase', 'asUnderscoreLowercase'],
    '`name` in lower case, with underscores between its words.',
    (name) => snakeCase(optionalText(name) ?? ''),
  ),
  pure(
    ['as_camel_cased', 'asCamelCased'],
    '`name` in camel case. It starts in lower case unless the second argument, `startsLower`, is false.',
    (name, startsLower = true) => camelCase(textOf(name), Boolean(startsLower)),
  ),
  pure(
    ['as_underscore_uppercase', 'asUnderscoreUppercase'],
    '`name` in upper case, with an underscore for each separator and before each capital that a lower-case letter follows.',
    (name) =>
      separated(beforeWords(textOf(name), '_'), '_')
        .replace(/^_/, '')
        .toUpperCase(),
  ),
  pure(
    ['as_spaced_lowercase', 'asSpacedLowercase'],
    '`name` in lower case, with a space before each capitalized word, even the first. The characters `+`, `(`, `)` and `&` are removed.',
    (name) => beforeWords(textOf(name).replace(/[+()&]/g, ''), ' ').toLowerCase(),
  ),
  pure(
    ['cleanse_label', 'cleanseLabel'],
    '`name` in lower case, with one underscore for each run of spaces, colons, slashes, hyphens and underscores.',
    (name) => separated(textOf(name), '_'),
  ),
  pure(
    ['cleanse_label_as_kebab_case', 'cleanseLabelAsKebabCase'],
    '`name` in lower case, with hyphens between its words.',
    (name) => kebabCase(textOf(name)),
  ),
  pure(['as_type', 'asType'], '`name` without spaces and hyphens.', (name) =>
    textOf(name).replace(/[ |-]/g, ''),
  ),
  pure(['as_symbol', 'asSymbol'], '`name`, unchanged.', (name) => name),
]
