// What a template can put aside while one file renders.
import { append } from '../../../../src-shared/util/collections'
import { Misuse } from '../../engine/failure'
import { optionalText } from '../arguments'
import { block, immediate, loop, value } from '../define'
import { isLike } from './comparisons'

export const memoryHelpers = [
  immediate(
    loop('iterate', 'Renders its block `count` times.', ({ hash }) =>
      Array.from({ length: Number(hash.count) }, () => ({})),
    ),
  ),
  value(
    ['add_to_accumulator', 'addToAccumulator'],
    'Adds a `value` to the accumulator `name`, and prints nothing.',
    ({ file }, [name, added]) => {
      append(file.accumulators, name, added)
    },
  ),
  immediate(
    loop(
      ['iterate_accumulator', 'iterateAccumulator'],
      'Each `value` of an `accumulator`, with the `sum` so far.',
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
    'Renders its block in place with empty accumulators, as ZAP does, and again at the end of the file with full ones.',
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
  value('future', 'Declares the future `name`. It is not needed.', () => undefined),
  value('set_future', 'Gives the future `name` its `value`.', ({ file, hash }) => {
    if (!file.futures.has(hash.name)) file.futures.set(hash.name, hash.value)
  }),
  block(
    'if_future',
    'Renders its block if the future `name` gets this `value`, even further down the file.',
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
  value('fail', 'Stops the generation with a `message`.', ({ hash }) => {
    throw new Misuse(`was reached: ${optionalText(hash.message) ?? 'the template gives no message'}`)
  }),
  value('debug_object', '`value` as JSON.', (_, [given]) =>
    JSON.stringify(given, (__, it: unknown) => (typeof it === 'bigint' ? String(it) : it)),
  ),
]
