import { condition, deferred, pure } from '#electron/generator/helpers/define'

const LOGIC = [
  pure('and', 'Logical AND of its arguments: the first that is falsy, or else the last.', (...all) =>
    all.reduce((result, next) => result && next, true),
  ),
  pure('or', 'Logical OR of its arguments: the first that is truthy, or else the last.', (...all) =>
    all.reduce((result, next) => result || next, false),
  ),
  pure('not', 'Whether `value` is falsy.', (given) => !given),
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
