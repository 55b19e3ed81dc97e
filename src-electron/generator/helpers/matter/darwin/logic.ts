import { condition, deferred, value } from '#electron/generator/helpers/define'

const LOGIC = [
  value('and', 'Logical AND of its arguments: the first that is falsy, or else the last.', (_, all) =>
    all.reduce((result, next) => result && next, true),
  ),
  value('or', 'Logical OR of its arguments: the first that is truthy, or else the last.', (_, all) =>
    all.reduce((result, next) => result || next, false),
  ),
  value('not', 'Whether `value` is falsy.', (_, [given]) => !given),
]

export const logicHelpers = [
  ...LOGIC,
  ...LOGIC.map((helper) =>
    deferred({
      ...helper,
      name: `async_${helper.name}`,
      doc: `${helper.doc} It gives the same result as \`${helper.name}\`.`,
    }),
  ),
  condition(
    'async_if',
    "Holds if `value` is truthy. Unlike Handlebars' `if`, it also holds for an empty list.",
    (_, [given]) => Boolean(given),
  ),
]
