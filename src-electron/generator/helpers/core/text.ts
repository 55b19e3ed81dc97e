import { optionalText, printed, textOf } from '../arguments'
import { pure } from '../define'

/** Hexadecimal numbers are not words. */
function prefixWords(text: string, prefix: string): string {
  return text.replace(/0x[\da-f]+|[a-z]\w*/gi, (word) => (/^0?x/.test(word) ? word : prefix + word))
}

export const textHelpers = [
  pure('concatenate', 'Its arguments, with a space between them.', (...parts) =>
    parts.map(printed).join(' '),
  ),
  pure('trim_string', '`text` without the white space around it.', (text) => optionalText(text)?.trim()),
  pure('as_uppercase', '`text` in capitals.', (text) => printed(text).toUpperCase()),
  pure(['as_last_word', 'asLastWord'], 'The last word of `text`.', (text) =>
    textOf(text).trim().split(' ').at(-1),
  ),
  pure('replace_string', '`text` with the first occurrence of `old` replaced by `new`.', (text, old, fresh) =>
    textOf(text).replace(textOf(old), () => printed(fresh)),
  ),
  pure(
    'add_prefix_to_all_strings',
    '`expression` with `prefix` put before each identifier in it. Numbers, and identifiers that start with `x`, stay as they are.',
    (text, prefix) => prefixWords(textOf(text), textOf(prefix)),
  ),
]
