import { storedValue, type Value } from '#shared/values/parse-value'
import type { Call } from '../engine/call'
import { current } from './arguments'

/** Templates pass a default around as bare text. If this is the enclosing attribute's, its type says what it means. */
export function scopedDefault(call: Call, given: unknown): Value | undefined {
  if (typeof given !== 'string' || given !== call.scope.defaultValue) return undefined
  const attribute = current(call, 'attribute')
  return attribute && storedValue(attribute, given)
}
