// What the parts of the contract have in common.
import * as v from 'valibot'
import { sessionView } from './session-views'
import { change, list, text } from './shapes'

export const route = <const Input extends v.ObjectEntries, Output extends v.GenericSchema>(
  summary: string,
  input: Input,
  output: Output,
) => ({ summary, input: v.strictObject(input), output })

export const whole = v.pipe(v.number(), v.integer('a whole number'), v.minValue(0, 'a whole number'))
export const nothing = v.object({})
export const session = { session: text }
export const edited = v.object({ changes: list(change), session: sessionView })
