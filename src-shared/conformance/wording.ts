import { listOf } from '../util/words'
import type { Condition } from './conformance'
import type { Verdict } from './evaluate'

/** Conformance names a feature by its mnemonic. */
type FeatureName = (mnemonic: string) => string

/** Why an element has its status, as the end of a sentence: "it is required when feature Lighting is on". */
export function explain({ status, when }: Verdict, featureName: FeatureName): string {
  const condition = when && conditionInWords(when, featureName)
  switch (status) {
    case 'mandatory':
      return condition ? `it is required when ${condition}` : 'the cluster requires it'
    case 'optional':
      return condition ? `it is optional when ${condition}` : 'it is optional'
    case 'disallowed':
      return condition ? `it is allowed only when ${condition}` : 'the cluster does not allow it'
    case 'undecided':
      return condition
        ? `it depends on whether ${condition}`
        : 'the specification says in prose when it applies'
    default:
      return `it is ${status}`
  }
}

function conditionInWords(
  condition: Condition,
  featureName: FeatureName,
  isWanted = true,
  isNested = false,
): string {
  switch (condition.kind) {
    case 'feature':
      return `feature ${featureName(condition.name)} is ${isWanted ? 'on' : 'off'}`
    case 'attribute':
    case 'command':
    case 'event':
      return `${condition.kind} ${condition.name} is ${isWanted ? 'enabled' : 'disabled'}`
    case 'not':
      return conditionInWords(condition.operand, featureName, !isWanted, isNested)
    case 'and':
    case 'or': {
      const parts = condition.operands.map((operand) =>
        conditionInWords(operand, featureName, isWanted, true),
      )
      const text = listOf(parts, (condition.kind === 'and') === isWanted ? 'and' : 'or')
      return isNested && parts.length > 1 ? `(${text})` : text
    }
    default:
      return `${isWanted ? '' : 'it is not so that '}${statement(condition, featureName)}`
  }
}

function statement(condition: Condition, featureName: FeatureName): string {
  if (condition.kind === 'condition') return `the device is ${condition.name}`
  if (condition.kind === 'compare' && condition.operator === '>=' && condition.left.kind === 'revision')
    return `the revision is ${term(condition.right)} or later`
  if (condition.kind === 'compare')
    return `${term(condition.left)} ${condition.operator} ${term(condition.right)}`
  if (condition.kind !== 'xor') return 'a condition of the specification holds'
  const parts = condition.operands.map((operand) => conditionInWords(operand, featureName, true, true))
  return `exactly one of these holds: ${parts.join(', ')}`
}

function term(operand: Condition): string {
  if ('value' in operand) return operand.value === 'current' ? 'the revision' : operand.value
  return 'name' in operand ? operand.name : 'a value'
}
