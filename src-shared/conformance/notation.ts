import type { Condition, Conformance } from './conformance'

const LETTERS = { provisional: 'P', deprecated: 'D', disallowed: 'X', described: 'desc' }
const OPERATORS = { and: ' & ', or: ' | ', xor: ' ^ ' }

/** The short form of the specification's tables, such as `LT & !OFFONLY, O`. */
export function conformanceNotation(conformance: Conformance | null): string {
  if (conformance === null) return ''
  switch (conformance.kind) {
    case 'mandatory':
      return conformance.when ? conditionNotation(conformance.when) : 'M'
    case 'optional':
      return conformance.when ? `[${conditionNotation(conformance.when)}]` : 'O'
    case 'otherwise':
      return conformance.rules.map(conformanceNotation).join(', ')
    default:
      return LETTERS[conformance.kind]
  }
}

function conditionNotation(condition: Condition): string {
  switch (condition.kind) {
    case 'not':
      return `!${operandNotation(condition.operand)}`
    case 'and':
    case 'or':
    case 'xor':
      return condition.operands.map(operandNotation).join(OPERATORS[condition.kind])
    case 'compare':
      return `${operandNotation(condition.left)} ${condition.operator} ${operandNotation(condition.right)}`
    case 'literal':
      return condition.value
    case 'revision':
      return condition.value === 'current' ? 'Rev' : `v${condition.value}`
    case 'unknown':
      return 'desc'
    default:
      return condition.name
  }
}

function operandNotation(operand: Condition): string {
  const isCompound = 'operands' in operand || operand.kind === 'compare'
  return isCompound ? `(${conditionNotation(operand)})` : conditionNotation(operand)
}
