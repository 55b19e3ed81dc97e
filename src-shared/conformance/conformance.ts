/** The Matter specification's rule for when an element must, may or must not be present. */
export type Conformance =
  | { readonly kind: 'mandatory'; readonly when?: Condition }
  | { readonly kind: 'optional'; readonly when?: Condition; readonly choice?: Choice }
  | { readonly kind: 'provisional' | 'deprecated' | 'disallowed' | 'described' }
  /** The first rule that applies decides. */
  | { readonly kind: 'otherwise'; readonly rules: readonly Conformance[] }

/** Of the optional elements that share a group, between `min` and `max` must be present. */
export interface Choice {
  readonly group: string
  readonly min: number
  readonly max: number | null
}

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>='

export type Condition =
  | { readonly kind: 'feature' | 'attribute' | 'command' | 'event' | 'condition'; readonly name: string }
  /** A revision is a number, or `current` for the cluster's own. */
  | { readonly kind: 'literal' | 'revision'; readonly value: string }
  | { readonly kind: 'not'; readonly operand: Condition }
  | { readonly kind: 'and' | 'or' | 'xor'; readonly operands: readonly Condition[] }
  | {
      readonly kind: 'compare'
      readonly operator: Comparison
      readonly left: Condition
      readonly right: Condition
    }
  /** Markup that is not understood, which never decides anything. */
  | { readonly kind: 'unknown' }

export function rulesOf(conformance: Conformance | null): readonly Conformance[] {
  if (conformance === null) return []
  return conformance.kind === 'otherwise' ? conformance.rules.flatMap(rulesOf) : [conformance]
}

export function hasUnconditionalMandatoryRule(conformance: Conformance): boolean {
  return rulesOf(conformance).some((rule) => rule.kind === 'mandatory' && rule.when === undefined)
}

export function isProvisional(conformance: Conformance | null): boolean {
  return rulesOf(conformance).some((rule) => rule.kind === 'provisional')
}
