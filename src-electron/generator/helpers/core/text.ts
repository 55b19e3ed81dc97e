import { optionalText, printed, textOf } from '../arguments'
import { value } from '../define'

/** Hexadecimal numbers are not words. */
function prefixWords(text: string, prefix: string): string {
  return text.replace(/0x[\da-f]+|[a-z]\w*/gi, (word) => (/^0?x/.test(word) ? word : prefix + word))
}

export const textHelpers = [
  value('concatenate', 'Its arguments, with a space between them.', (_, parts) =>
    parts.map(printed).join(' '),
  ),
  value('trim_string', '`text` without the white space around it.', (_, [text]) =>
    optionalText(text)?.trim(),
  ),
  value('as_uppercase', '`text` in capitals.', (_, [text]) => printed(text).toUpperCase()),
  value(['as_last_word', 'asLastWord'], 'The last word of `text`.', (_, [text]) =>
    textOf(text).trim().split(' ').at(-1),
  ),
  value(
    'replace_string',
    '`text` with the first occurrence of `old` replaced by `new`.',
    (_, [text, old, fresh]) => textOf(text).replace(textOf(old), () => printed(fresh)),
  ),
  value(
    'add_prefix_to_all_strings',
    '`expression` with `prefix` put before each identifier in it. Numbers, and identifiers that start with `x`, stay as they are.',
    (_, [text, prefix]) => prefixWords(textOf(text), textOf(prefix)),
  ),
]
