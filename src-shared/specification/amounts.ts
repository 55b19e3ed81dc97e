import { isDefined } from '../util/collections'
import type { Amount } from './specification'

export const OPERATIONS = {
  add: (a: bigint, b: bigint) => a + b,
  subtract: (a: bigint, b: bigint) => a - b,
  multiply: (a: bigint, b: bigint) => a * b,
  max: (a: bigint, b: bigint) => (a > b ? a : b),
  min: (a: bigint, b: bigint) => (a < b ? a : b),
}

/** Undefined if an attribute that it depends on has no value. */
export function amountOf(
  amount: Amount | undefined,
  valueOf: (attribute: string) => bigint | undefined,
): bigint | undefined {
  if (amount === undefined || typeof amount === 'bigint') return amount
  if ('attribute' in amount) return valueOf(amount.attribute)
  const operands = amount.operands.map((it) => amountOf(it, valueOf))
  return operands.every(isDefined) ? operands.reduce(OPERATIONS[amount.operation]) : undefined
}
