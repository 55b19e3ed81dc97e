import { printed, textOf } from '../arguments'
import { value } from '../define'

export const comparisonHelpers = [
  value(['is_str_equal', 'isStrEqual'], 'Whether texts `a` and `b` are the same.', (_, [a, b]) =>
    b === undefined || b === null ? textOf(a) === String(b) : textOf(a) === printed(b),
  ),
  value(
    'is_num_equal',
    'Whether `a` and `b` are the same number, even if one is text.',
    // eslint-disable-next-line eqeqeq
    (_, [a, b]) => a == b,
  ),
  value(['is_client', 'isClient'], 'Whether `side` is the client.', (_, [side]) => textOf(side) === 'client'),
  value(['is_server', 'isServer'], 'Whether `side` is the server.', (_, [side]) => textOf(side) === 'server'),
]
