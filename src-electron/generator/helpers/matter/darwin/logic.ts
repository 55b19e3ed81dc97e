import { condition, deferred, value } from '../../define'

const LOGIC = [
  value('and', 'The last of its arguments, or the first that does not hold.', (_, all) =>
    all.reduce((result, next) => result && next, true),
  ),
  value('or', 'The first of its arguments that holds, or the last.', (_, all) =>
    all.reduce((result, next) => result || next, false),
  ),
  value('not', 'Whether `value` does not hold.', (_, [given]) => !given),
]

export const logicHelpers = [
  ...LOGIC,
  ...LOGIC.map((helper) =>
    deferred({ ...helper, name: `async_${helper.name}`, doc: `The same as \`${helper.name}\`.` }),
  ),
  condition('async_if', 'The same as `if`, except that an empty list holds.', (_, [given]) => Boolean(given)),
]
