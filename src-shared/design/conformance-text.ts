// Conformance in the specification's notation, as people type it: `HT`, `[HT & !DF]`, `HT, O` or `O.a+`.
import { rulesOf, type Choice, type Condition, type Conformance } from '../conformance/conformance'
import { conformanceNotation } from '../conformance/notation'

/** What a name in a condition stands for. */
export type Terms = (name: string) => Condition | undefined

const PLAIN_RULES = new Map<string, Conformance>([
  ['M', { kind: 'mandatory' }],
  ['P', { kind: 'provisional' }],
  ['D', { kind: 'deprecated' }],
  ['X', { kind: 'disallowed' }],
  ['desc', { kind: 'described' }],
])
export const RULE_WORDS = ['O', ...PLAIN_RULES.keys()]

/** From the loosest to the tightest. */
const OPERATORS = [
  ['|', 'or'],
  ['^', 'xor'],
  ['&', 'and'],
] as const
const OPTIONAL = /^(?:O|\[(.*)\])(?:\.([a-z])([1-9]\d?)?([+-])?)?$/s
/** Bounds the depth of recursion. */
const MOST_TOKENS = 200

function choiceText({ group, min, max }: Choice): string {
  const counted = (count: number) => `.${group}${count === 1 ? '' : count}`
  if (max === null) return `${counted(min)}+`
  return min === max ? counted(min) : min === 0 ? `${counted(max)}-` : `.${group}${min}-${max}`
}

export function conformanceText(conformance: Conformance | null): string {
  return rulesOf(conformance)
    .map(
      (rule) =>
        conformanceNotation(rule) + (rule.kind === 'optional' && rule.choice ? choiceText(rule.choice) : ''),
    )
    .join(', ')
}

function parseCondition(text: string, terms: Terms): Condition | undefined {
  const tokens = text.match(/\w+|\S/g) ?? []
  let at = 0
  const takes = (token: string) => tokens[at] === token && ++at > 0
  const operand = (): Condition | undefined => {
    if (takes('!')) {
      const negated = operand()
      return negated && { kind: 'not', operand: negated }
    }
    if (!takes('(')) return terms(tokens[at++] ?? '')
    const inner = joined(0)
    return takes(')') ? inner : undefined
  }
  const joined = (level: number): Condition | undefined => {
    const [sign, kind] = OPERATORS[level] ?? []
    if (!sign) return operand()
    const operands = [joined(level + 1)]
    while (takes(sign)) operands.push(joined(level + 1))
    if (!operands.every((it) => it !== undefined)) return undefined
    return operands.length > 1 ? { kind, operands } : operands[0]
  }
  const condition = tokens.length > MOST_TOKENS ? undefined : joined(0)
  return at === tokens.length ? condition : undefined
}

function parseRule(text: string, terms: Terms): Conformance | undefined {
  const plain = PLAIN_RULES.get(text)
  if (plain) return plain
  const [isOptional, inner, group, digits = '1', bound] = OPTIONAL.exec(text) ?? []
  const condition = isOptional ? inner : text
  const when = condition === undefined ? undefined : parseCondition(condition, terms)
  if (condition !== undefined && !when) return undefined
  if (!isOptional) return { kind: 'mandatory', when }
  const count = Number(digits)
  const choice = { min: bound === '-' ? 0 : count, max: bound === '+' ? null : count }
  return { kind: 'optional', when, choice: group === undefined ? undefined : { group, ...choice } }
}

/** Undefined if the text is malformed, or has a name that stands for nothing. */
export function parseConformance(text: string, terms: Terms): Conformance | undefined {
  const rules = text.split(',').map((rule) => parseRule(rule.trim(), terms))
  if (!rules.every((it) => it !== undefined)) return undefined
  return rules.length > 1 ? { kind: 'otherwise', rules } : rules[0]
}
