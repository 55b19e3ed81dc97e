// A design's conformance rules in XML.
import type { Choice, Condition, Conformance } from '#shared/conformance/conformance'
import { conformanceText, parseConformance, type Terms } from '#shared/design/conformance-text'
import { node, type XmlNode } from '#electron/files/xml-writer'
import { readConformance } from '../conformance-xml'
import type { Origins } from './origins'

const PLAIN_RULES = {
  provisional: 'provisionalConform',
  deprecated: 'deprecateConform',
  disallowed: 'disallowConform',
  described: 'describedConform',
}

/** For the conditions that can be typed. */
function termNodes(condition: Condition | undefined): XmlNode[] {
  if (condition?.kind === 'not') return [node('notTerm', {}, termNodes(condition.operand))]
  if (condition && 'operands' in condition)
    return [node(`${condition.kind}Term`, {}, condition.operands.flatMap(termNodes))]
  return condition && 'name' in condition ? [node(condition.kind, { name: condition.name })] : []
}

function choiceAttributes({ group, min, max }: Choice): XmlNode['attributes'] {
  if (max === null) return { choice: group, more: true, min }
  return min === 0 ? { choice: group, max } : { choice: group, min: min > 1 && min }
}

function ruleNode(rule: Conformance): XmlNode {
  switch (rule.kind) {
    case 'mandatory':
      return node('mandatoryConform', {}, termNodes(rule.when))
    case 'optional':
      return node('optionalConform', rule.choice && choiceAttributes(rule.choice), termNodes(rule.when))
    case 'otherwise':
      return node('otherwiseConform', {}, rule.rules.map(ruleNode))
    default:
      return node(PLAIN_RULES[rule.kind])
  }
}

/** Rules that still say the same stay as they are written, even those that cannot be typed. */
export function conformanceNodes(
  { origin, conformance = '' }: { origin?: number; conformance?: string },
  terms: Terms,
  origins: Origins,
): XmlNode[] {
  const owner = origins.elementAt(origin)
  if (owner && conformanceText(readConformance(owner)) === conformance)
    return owner.children
      .filter(({ name }) => name.endsWith('Conform'))
      .map((it) => ({ ...node(it.name), origin: origins.originOf(it) }))
  const rule = parseConformance(conformance, terms)
  return rule ? [ruleNode(rule)] : []
}
