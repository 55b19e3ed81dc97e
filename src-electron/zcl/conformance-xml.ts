import type { Choice, Comparison, Condition, Conformance } from '#shared/conformance/conformance'
import { isDefined } from '#shared/util/collections'
import { parseSmallInteger } from '#shared/values/numbers'
import type { XmlElement } from '../files/xml'

const PLAIN_RULES = new Map<string, 'provisional' | 'deprecated' | 'disallowed' | 'described'>([
  ['provisionalConform', 'provisional'],
  ['deprecateConform', 'deprecated'],
  ['disallowConform', 'disallowed'],
  ['describedConform', 'described'],
])

const COMPARISONS = new Map<string, Comparison>([
  ['equalTerm', '=='],
  ['notEqualTerm', '!='],
  ['lessTerm', '<'],
  ['lessOrEqualTerm', '<='],
  ['greaterTerm', '>'],
  ['greaterOrEqualTerm', '>='],
])

/** The conformance among an element's children. Several rules side by side are read in order. */
export function readConformance(owner: XmlElement): Conformance | null {
  const rules = owner.children.map(readRule).filter(isDefined)
  return rules.length > 1 ? { kind: 'otherwise', rules } : (rules[0] ?? null)
}

function readRule(element: XmlElement): Conformance | undefined {
  switch (element.name) {
    case 'mandatoryConform':
      return { kind: 'mandatory', when: readCondition(element.children) }
    case 'optionalConform':
      return { kind: 'optional', when: readCondition(element.children), choice: readChoice(element) }
    case 'otherwiseConform':
      return { kind: 'otherwise', rules: element.children.map(readRule).filter(isDefined) }
    default: {
      const kind = PLAIN_RULES.get(element.name)
      return kind && { kind }
    }
  }
}

function readChoice({ attributes: { choice, more, min, max } }: XmlElement): Choice | undefined {
  if (!choice) return undefined
  const least = parseSmallInteger(min ?? '') ?? (max === undefined ? 1 : 0)
  return { group: choice, min: least, max: parseSmallInteger(max ?? '') ?? (more === 'true' ? null : least) }
}

function readCondition(terms: readonly XmlElement[]): Condition | undefined {
  const operands = terms.map(readTerm)
  return operands.length > 1 ? { kind: 'and', operands } : operands[0]
}

function readTerm({ name, attributes, children }: XmlElement): Condition {
  switch (name) {
    case 'feature':
    case 'attribute':
    case 'command':
    case 'event':
    case 'condition':
      return { kind: name, name: attributes.name ?? '' }
    case 'literal':
    case 'revision':
      return { kind: name, value: attributes.value ?? '' }
    case 'notTerm':
      return { kind: 'not', operand: readCondition(children) ?? { kind: 'unknown' } }
    case 'andTerm':
      return { kind: 'and', operands: children.map(readTerm) }
    case 'orTerm':
      return { kind: 'or', operands: children.map(readTerm) }
    case 'xorTerm':
      return { kind: 'xor', operands: children.map(readTerm) }
    default: {
      const operator = COMPARISONS.get(name)
      const [left, right] = children.map(readTerm)
      return operator && left && right ? { kind: 'compare', operator, left, right } : { kind: 'unknown' }
    }
  }
}
