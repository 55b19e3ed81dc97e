import type { Condition, Conformance } from '#shared/conformance/conformance'
import { conformanceNotation } from '#shared/conformance/notation'
import { groupBy } from '#shared/util/collections'

/** ZAP gathers the operands of each kind, and calls "described" what it has no notation for. */
function simplified(condition: Condition): Condition {
  switch (condition.kind) {
    case 'not':
      return { kind: 'not', operand: simplified(condition.operand) }
    case 'and':
    case 'or': {
      const gathered = [...groupBy(condition.operands, ({ kind }) => kind).values()].flat()
      return { kind: condition.kind, operands: gathered.map(simplified) }
    }
    case 'feature':
    case 'attribute':
    case 'command':
    case 'condition':
      return condition
    default:
      return { kind: 'unknown' }
  }
}

function asTemplatesSee(conformance: Conformance): Conformance {
  if (conformance.kind === 'otherwise')
    return { ...conformance, rules: conformance.rules.map(asTemplatesSee) }
  return 'when' in conformance && conformance.when
    ? { ...conformance, when: simplified(conformance.when) }
    : conformance
}

export function conformanceText(conformance: Conformance | null): string {
  return conformanceNotation(conformance && asTemplatesSee(conformance))
}
