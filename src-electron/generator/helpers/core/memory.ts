// What a template can put aside while one file renders.
import { append } from '#shared/util/collections'
import { Misuse } from '#electron/generator/engine/failure'
import { optionalText } from '../arguments'
import { block, immediate, loop, value } from '../define'
import { isLike } from './comparisons'

export const memoryHelpers = [
  immediate(
    loop('iterate', 'Renders its block as many times as the option `count` says.', ({ hash }) =>
      Array.from({ length: Number(hash.count) }, () => ({})),
    ),
  ),
  value(
    ['add_to_accumulator', 'addToAccumulator'],
    'Takes `name` and `value`, and appends the value to the accumulator of that name, a list that lasts until the end of the file. It prints nothing; `iterate_accumulator` reads the list.',
    ({ file }, [name, added]) => {
      append(file.accumulators, name, added)
    },
  ),
  immediate(
    loop(
      ['iterate_accumulator', 'iterateAccumulator'],
      'Loops over what `add_to_accumulator` has added to the accumulator that the option `accumulator` names. Each row has its `value` and the running `sum`.',
      ({ file, hash }) => {
        let sum = 0
        return (file.accumulators.get(hash.accumulator) ?? []).map((added) => ({
          value: added,
          sum: (sum += (added ?? 0) as number),
        }))
      },
    ),
  ),
  block(
    'after',
    'Renders its block twice: in place, with all accumulators empty as in ZAP, and again at the end of the file, with all that `add_to_accumulator` has added.',
    (call) => {
      const { file, body } = call
      const { accumulators } = file
      if (body) file.endings.push(body)
      file.accumulators = new Map()
      const text = call.block(call.child())
      file.accumulators = accumulators
      return text
    },
  ),
  value(
    'future',
    'Does nothing, and exists for ZAP templates that declare a future with it. `set_future` and `if_future` need no declaration.',
    () => undefined,
  ),
  value(
    'set_future',
    'Sets a future, a value that `if_future` can test even earlier in the file. The options `name` and `value` say which and to what, and only the first setting counts.',
    ({ file, hash }) => {
      if (!file.futures.has(hash.name)) file.futures.set(hash.name, hash.value)
    },
  ),
  block(
    'if_future',
    'Renders its block if `set_future`, even further down the file, sets the future in the option `name` to the option `value`. Its `{{else}}` part is never rendered.',
    (call) => {
      const { file, hash } = call
      return String(
        file.later(() =>
          file.futures.has(hash.name) && isLike(file.futures.get(hash.name), hash.value)
            ? call.block(call.scope)
            : '',
        ),
      )
    },
  ),
  value('fail', 'Stops the generation with an error that quotes the option `message`.', ({ hash }) => {
    throw new Misuse(`was reached: ${optionalText(hash.message) ?? 'the template gives no message'}`)
  }),
  value('debug_object', '`value` as JSON.', (_, [given]) =>
    JSON.stringify(given, (__, it: unknown) => (typeof it === 'bigint' ? String(it) : it)),
  ),
]
