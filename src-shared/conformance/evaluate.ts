import { parseSmallInteger } from '../values/numbers'
import { rulesOf, type Choice, type Comparison, type Condition, type Conformance } from './conformance'

/** Undefined means that the configuration does not say. */
export type Truth = boolean | undefined

export interface Facts {
  readonly has: (kind: 'feature' | 'attribute' | 'command' | 'event', name: string) => Truth
  readonly revision: number | undefined
}

export type Status = 'mandatory' | 'optional' | 'provisional' | 'deprecated' | 'disallowed' | 'undecided'

export interface Verdict {
  readonly status: Status
  /** The condition that decided; for a disallowed element, the one that would allow it. */
  readonly when?: Condition
  readonly choice?: Choice
  /** For a provisional element, the status that it has once it stops being provisional. */
  readonly eventually?: Status
}

/** The first rule that applies decides. An element to which none applies is not allowed. */
export function evaluate(conformance: Conformance, facts: Facts): Verdict {
  return firstThatApplies(rulesOf(conformance), facts)
}

/** "P, M" is what the element will be once it stops being provisional. Until then nothing requires it. */
function provisionally(later: readonly Conformance[], facts: Facts): Verdict {
  if (later.length === 0) return { status: 'provisional', eventually: 'optional' }
  const verdict = firstThatApplies(later, facts)
  return verdict.status === 'disallowed' ? verdict : { status: 'provisional', eventually: verdict.status }
}

function firstThatApplies(rules: readonly Conformance[], facts: Facts): Verdict {
  const unmet: Condition[] = []
  for (const rule of rules) {
    if (rule.kind === 'disallowed') break
    if (rule.kind === 'provisional') return provisionally(rules.slice(rules.indexOf(rule) + 1), facts)
    if (rule.kind === 'deprecated') return { status: 'deprecated' }
    if (rule.kind !== 'mandatory' && rule.kind !== 'optional') return { status: 'undecided' }
    const { when } = rule
    const applies = when ? truthOf(when, facts) : true
    if (applies === undefined) return { status: 'undecided', when }
    if (applies)
      return { status: rule.kind, when, choice: rule.kind === 'optional' ? rule.choice : undefined }
    if (when) unmet.push(when)
  }
  return { status: 'disallowed', when: unmet.length > 1 ? { kind: 'or', operands: unmet } : unmet[0] }
}

export function truthOf(condition: Condition, facts: Facts): Truth {
  switch (condition.kind) {
    case 'feature':
    case 'attribute':
    case 'command':
    case 'event':
      return facts.has(condition.kind, condition.name)
    // The specification's tables once served both protocols. Of other conditions only the maker knows.
    case 'condition':
      return /^matter$/i.test(condition.name) || (/^zigbee$/i.test(condition.name) ? false : undefined)
    case 'not': {
      const inner = truthOf(condition.operand, facts)
      return inner === undefined ? undefined : !inner
    }
    case 'and':
    case 'or':
    case 'xor':
      return combine(
        condition.kind,
        condition.operands.map((operand) => truthOf(operand, facts)),
      )
    case 'compare': {
      const [left, right] = [numberOf(condition.left, facts), numberOf(condition.right, facts)]
      return left === undefined || right === undefined ? undefined : COMPARE[condition.operator](left, right)
    }
    default:
      return undefined
  }
}

function combine(kind: 'and' | 'or' | 'xor', truths: readonly Truth[]): Truth {
  if (kind === 'and' && truths.includes(false)) return false
  if (kind === 'or' && truths.includes(true)) return true
  if (truths.includes(undefined)) return undefined
  return kind === 'xor' ? truths.filter(Boolean).length === 1 : kind === 'and'
}

const COMPARE: Record<Comparison, (a: number, b: number) => boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
}

/** An attribute's value is the running device's business, so a comparison with one stays undecided. */
function numberOf(operand: Condition, facts: Facts): number | undefined {
  if (operand.kind !== 'literal' && operand.kind !== 'revision') return undefined
  return operand.value === 'current' ? facts.revision : parseSmallInteger(operand.value)
}
