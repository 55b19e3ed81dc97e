import { Misuse } from '#electron/generator/engine/failure'
import { chosen, printed, textOf } from '../arguments'
import { condition, immediate, value } from '../define'

/** JavaScript's own comparison, by which `"0x06"` is 6. */
// eslint-disable-next-line eqeqeq
export const isLike = (a: unknown, b: unknown) => a == b

type Ordered = number

const OPERATORS: Record<string, (a: Ordered, b: Ordered) => boolean> = {
  '==': isLike,
  '===': (a, b) => a === b,
  '!=': (a, b) => !isLike(a, b),
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  in: (a, b: unknown) => (Array.isArray(b) ? b.includes(a) : textOf(b).includes(String(a))),
}

const folded = (text: unknown) => textOf(text).toLowerCase().replaceAll('"', '').trim()

export const comparisonHelpers = [
  value(['is_str_equal', 'isStrEqual'], 'Whether the strings `a` and `b` are exactly equal.', (_, [a, b]) =>
    b === undefined || b === null ? textOf(a) === String(b) : textOf(a) === printed(b),
  ),
  value(
    ['is_equal', 'isEqual'],
    'Whether the strings `a` and `b` are equal, ignoring leading and trailing white space.',
    (_, [a, b]) => textOf(a).trim() === textOf(b).trim(),
  ),
  value(
    'is_lowercase_equal',
    'Whether the strings `a` and `b` are equal, ignoring case, double quotes, and leading and trailing white space.',
    (_, [a, b]) => folded(a) === folded(b),
  ),
  value(
    'is_num_equal',
    'Whether `a` and `b` are the same number. One of them may be a string, so `"0x06"` equals 6; two strings are compared as text.',
    (_, [a, b]) => isLike(a, b),
  ),
  value(
    'is_number_greater_than',
    'Whether the number `a` is greater than `b`.',
    (_, [a, b]) => (a as Ordered) > (b as Ordered),
  ),
  value('is_power_of_two', 'Whether `number` is a power of two.', (_, [number]) =>
    Number.isInteger(Math.log2(Number(number))),
  ),
  value(
    'is_defined',
    'Whether `value` is set to something other than null, an empty string, 0 or false.',
    (_, [given]) => !isLike(given, null) && !isLike(given, ''),
  ),
  value(['is_enabled', 'isEnabled'], 'Whether `flag` is 1 or true.', (_, [flag]) => isLike(flag, 1)),
  value(['is_first_element', 'isFirstElement'], 'Whether `index` is 0.', (_, [index]) => isLike(index, 0)),
  value(
    ['is_last_element', 'isLastElement'],
    'Whether `index` is the last position in a loop of `count` rows.',
    (_, [index, count]) => isLike(index, Number(count) - 1),
  ),
  value(
    'is_string_underscored',
    'Whether `text` has an underscore.',
    (_, [text]) => typeof text === 'string' && text.includes('_'),
  ),
  value(['is_client', 'isClient'], 'Whether `side` is `"client"`.', (_, [side]) => textOf(side) === 'client'),
  value(['is_server', 'isServer'], 'Whether `side` is `"server"`.', (_, [side]) => textOf(side) === 'server'),
  value(
    'toggle',
    'Takes `test`, `yes` and `no`. Gives `yes` if `test` is truthy, and otherwise `no`.',
    (_, [test, yes, no]) => (test ? yes : no),
  ),
  immediate(
    condition(
      'if_compare',
      'Holds if comparing `a` with `b` is true. The option `operator` is required, and is one of `==`, `===`, `!=`, `<`, `>`, `<=`, `>=` and `in`, which looks for `a` in the list or string `b`.',
      ({ hash }, args) => {
        if (args.length !== 2) throw new Misuse('takes two arguments and an operator')
        return chosen(hash.operator, '', OPERATORS).every((holds) =>
          holds(args[0] as Ordered, args[1] as Ordered),
        )
      },
    ),
  ),
]
