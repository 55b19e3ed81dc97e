// Limits and defaults. XML has only numbers for them, so one that depends on another value is widened or left out.
import { FieldValue, type Constraint, type ValueModel } from '@matter/model'
import { hex } from '#shared/values/numbers'
import { nullBits } from '#shared/values/shape'

type Amount = number | bigint

export interface Limits {
  readonly min?: Amount
  readonly max?: Amount
}

/** What types with a meaning allow, where the element says nothing narrower. */
const TYPE_LIMITS: Readonly<Record<string, Limits>> = {
  percent: { max: 100 },
  percent100ths: { max: 10000 },
  temperature: { min: -27315 },
  hwadr: { min: 6, max: 8 },
  ipadr: { min: 4, max: 16 },
  ipv4adr: { min: 4, max: 4 },
  ipv6adr: { min: 16, max: 16 },
  ipv6pre: { min: 1, max: 17 },
}

/** The source leaves their type open. */
export function membersOf({ members }: ValueModel): ValueModel[] {
  return [...members] as ValueModel[]
}

/** Of the value for a number, and of the length for a string or a list. */
export function limitsOf(value: ValueModel): Limits {
  const [own, ofType] = [spanOf(value.effectiveConstraint, value), TYPE_LIMITS[value.effectiveType ?? '']]
  return { min: own.min ?? ofType?.min, max: own.max ?? ofType?.max }
}

/** Alternatives such as "1 to 10, 254" become the one range that holds them all. */
function spanOf(constraint: Constraint, value: ValueModel): Limits {
  const parts = constraint.parts ?? [constraint]
  const extreme = (end: 'min' | 'max') => {
    const amounts = parts.map((part) => {
      const limit = part.value ?? part[end]
      const name = FieldValue.referenced(limit)?.toLowerCase()
      // What is at most MaxLevel is at most what MaxLevel can be.
      const other = value.parent?.children.find((it) => it.name.toLowerCase() === name) as
        ValueModel | undefined
      const isBound = other !== undefined && other.effectiveType === value.effectiveType
      return isBound ? amountOf(other.effectiveConstraint[end], other) : amountOf(limit, value)
    })
    if (!amounts.every((amount) => amount !== undefined)) return undefined
    return amounts.reduce((a, b) => (a < b === (end === 'min') ? a : b))
  }
  return { min: extreme('min'), max: extreme('max') }
}

export function amountOf(
  expression: Constraint.Expression | undefined,
  value: ValueModel,
): Amount | undefined {
  if (expression === undefined || expression === null) return undefined
  if (typeof expression !== 'object' || !('lhs' in expression))
    return FieldValue.numericValue(expression, value.effectiveType)
  const [left, right] = [amountOf(expression.lhs, value), amountOf(expression.rhs, value)]
  if (left === undefined || right === undefined) return undefined
  // The specification writes -2^62 for the negative of a power.
  if (expression.type === '^') return (left < 0 ? -1n : 1n) * BigInt(left < 0 ? -left : left) ** BigInt(right)
  if (expression.type === '-') return BigInt(left) - BigInt(right)
  return expression.type === '+' ? BigInt(left) + BigInt(right) : undefined
}

export function defaultOf(attribute: ValueModel, siblings: readonly ValueModel[]): string | undefined {
  const given = attribute.default
  const kind: string | undefined = attribute.effectiveMetatype
  if (kind === 'string') return typeof given === 'string' && given !== '0' ? given : undefined
  const size = kind === 'boolean' ? 1 : attribute.primitiveBase?.byteSize
  if (size === undefined) return undefined

  const name = FieldValue.referenced(given) ?? given
  const sibling = siblings.find((it) => it.name === name && it !== attribute)
  if (sibling) return defaultOf(sibling, siblings)
  const amount = membersOf(attribute).find((item) => item.name === name)?.id ?? amountOf(given, attribute)
  const { min = -Infinity, max = Infinity } = limitsOf(attribute)
  if (amount !== undefined && amount >= min && amount <= max) return String(amount)

  // A nullable attribute with no other default starts as null, which XML spells as its bit pattern.
  if (!attribute.effectiveQuality.nullable) return undefined
  const isSigned = attribute.primitiveBase?.name.startsWith('int') ?? false
  return hex(nullBits({ kind: 'integer', size, isSigned }), 2 * size)
}
