// The values that one server starts with, and the limits that they set each other.
import { attributeEntryFor, featureMapOf } from '../configuration/entries'
import type { AssessedCluster } from '../conformance/assess'
import type { Attribute, Cluster, DataModel } from '../model/model'
import { isDefined } from '../util/collections'
import { derived, getOrCreate } from '../util/memo'
import { looseName } from '../util/suggest'
import { allowedRange, parseValue } from '../values/parse-value'
import { nullBits, shapeOf } from '../values/shape'
import { AGREEMENTS, LIMITS_IN_PROSE, type Agreement } from './agreements'
import { amountOf, OPERATIONS } from './amounts'
import { decidedBy, type Decided } from './decided'
import { specifiedAttribute, specifiedCluster } from './lookup'
import type { Amount, Constraint, SpecifiedAttribute, SpecifiedCluster } from './specification'

/** `boot` is an assertion in the SDK, and `name` a minimum and a maximum that only their names pair. */
type Source = 'boot' | 'specification' | 'name'

export interface Breach {
  readonly source: Source
  readonly end: 'min' | 'max'
  readonly value: bigint
  readonly limit: bigint
  /** The attributes that the limit depends on. */
  readonly others: readonly Attribute[]
}

const byLooseName = derived(
  ({ attributes }: Cluster) => new Map(attributes.map((it) => [`${it.side}/${looseName(it.name)}`, it])),
)

const attributeNamed = (cluster: Cluster, side: string, name: string) =>
  byLooseName(cluster).get(`${side}/${looseName(name)}`)

function minimumFor({ name, typeName }: Attribute, cluster: Cluster, side: string): Attribute | undefined {
  const other = /max/i.test(name) ? attributeNamed(cluster, side, name.replace(/max/i, 'min')) : undefined
  return other?.typeName === typeName ? other : undefined
}

type Limits = readonly (readonly [Source, Constraint])[]

/** The gravest come first. */
const limitsOf = derived(
  (
    attribute: Attribute,
    demands: AssessedCluster['demands'],
    cluster: Cluster,
    side: string,
    specified: SpecifiedAttribute | undefined,
    asserted: Constraint | undefined,
  ): Limits => {
    const rule = attribute.type?.kind === 'bitmap' ? undefined : specified
    const demanded = demands
      .flatMap((demand) => (rule && demand.cluster === cluster ? demand.elements : []))
      .filter(({ kind, name }) => kind === 'attribute' && name === rule?.name)
    const inProse = rule && LIMITS_IN_PROSE[cluster.code]?.[rule.name]
    const minimum = minimumFor(attribute, cluster, side)
    const from = (source: Source, constraints: readonly (Constraint | undefined)[]): Limits =>
      constraints.filter(isDefined).map((it) => [source, it])
    return [
      ...from('boot', [asserted]),
      ...from('specification', [...demanded.map((it) => it.constraint), rule?.constraint, inProse]),
      ...from('name', [minimum && { min: { attribute: minimum.name } }]),
    ]
  },
)

/** With the specification's fixed limits in place of the XML's. */
export function withSpecifiedLimits(attribute: Attribute, { constraint }: SpecifiedAttribute): Attribute {
  if (shapeOf(attribute).kind !== 'integer') return attribute
  const fixed = (amount: Amount | undefined) => (typeof amount === 'bigint' ? String(amount) : null)
  return { ...attribute, min: fixed(constraint?.min), max: fixed(constraint?.max) }
}

/** The attribute as the specification limits it, if that has it. */
export function asSpecified(model: DataModel, cluster: Cluster, attribute: Attribute): Attribute | undefined {
  const rule = specifiedAttribute(specifiedCluster(model, cluster), attribute)
  return rule && withSpecifiedLimits(attribute, rule)
}

export class Defaults {
  readonly decided: Decided
  readonly #subject: AssessedCluster
  readonly #specified: SpecifiedCluster | undefined
  readonly #breaches = new Map<Attribute, Breach | undefined>()

  constructor(subject: AssessedCluster) {
    const { model, cluster, entry } = subject
    this.#subject = subject
    this.#specified = entry.side === 'server' ? specifiedCluster(model, cluster, entry) : undefined
    this.decided = decidedBy(model, cluster, entry)
  }

  ruleOf(attribute: Attribute): SpecifiedAttribute | undefined {
    return specifiedAttribute(this.#specified, attribute)
  }

  isSpecified(attribute: Attribute): boolean {
    return this.ruleOf(attribute) !== undefined
  }

  named(name: string): Attribute | undefined {
    return attributeNamed(this.#subject.cluster, this.#subject.entry.side, name)
  }

  /** Undefined for null, for what is no integer, and where the device does not start with the file's default. */
  valueOf(attribute: Attribute): bigint | undefined {
    const [entry, shape] = [attributeEntryFor(this.#subject.entry, attribute), shapeOf(attribute)]
    if (!entry?.included || shape.kind !== 'integer' || !this.decided.defaultOf(attribute)) return undefined
    const value = parseValue(attribute, entry.defaultValue)
    // Zigbee has no null, but the same bit pattern means "unknown", and so does a default that nobody has set.
    const isMatter = this.#subject.model.category === 'matter'
    if (value.kind === 'unset') return isMatter ? 0n : undefined
    if (value.kind !== 'integer') return undefined
    return (attribute.isNullable || !isMatter) && value.bits === nullBits(shape) ? undefined : value.value
  }

  /** MinLevel for MaxLevel. */
  minimumFor(attribute: Attribute): Attribute | undefined {
    return minimumFor(attribute, this.#subject.cluster, this.#subject.entry.side)
  }

  isEndOfRange(attribute: Attribute): boolean {
    const maximum = /min/i.test(attribute.name)
      ? this.named(attribute.name.replace(/min/i, 'max'))
      : undefined
    return this.minimumFor(maximum ?? attribute) !== undefined
  }

  /** Whether the default lasts. The application soon replaces that of a reading or a state. */
  isLasting(attribute: Attribute): boolean {
    return (
      attribute.isWritable || this.ruleOf(attribute)?.persistence === 'fixed' || this.isEndOfRange(attribute)
    )
  }

  /** Whether it describes the product, so that no default can be right for all. */
  isTheMakers(attribute: Attribute): boolean {
    const rule = this.ruleOf(attribute)
    const isProperty =
      rule?.persistence === 'fixed' || (this.isEndOfRange(attribute) && !attribute.isWritable)
    if (!rule || !isProperty || (rule.defaultValue ?? 'MS') !== 'MS' || !this.decided.defaultOf(attribute))
      return false
    const isPinned = this.#limitsOf(attribute).some(([, { min, max }]) => min !== undefined && min === max)
    return !isPinned && !this.#agreementOn(attribute)
  }

  /** The most that its type and its fixed limits allow. */
  highest(attribute: Attribute): bigint {
    const shape = shapeOf(attribute)
    if (shape.kind !== 'integer') return 0n
    const fixed = this.#limitsOf(attribute).flatMap(([, { max }]) => (typeof max === 'bigint' ? max : []))
    return fixed.reduce(OPERATIONS.min, allowedRange({ ...attribute, min: null, max: null }, shape).max)
  }

  /** The gravest limit that the default breaks. */
  breachOf(attribute: Attribute): Breach | undefined {
    return getOrCreate(this.#breaches, attribute, () => this.#findBreach(attribute))
  }

  #findBreach(attribute: Attribute): Breach | undefined {
    const limits = this.#limitsOf(attribute)
    const value = limits.length > 0 ? this.valueOf(attribute) : undefined
    if (value === undefined) return undefined
    for (const [source, constraint] of limits) {
      for (const end of ['min', 'max'] as const) {
        const others: Attribute[] = []
        const limit = this.#amountOf(constraint[end], others)
        if (limit !== undefined && (end === 'min' ? value < limit : value > limit))
          return { source, end, value, limit, others }
      }
    }
    return undefined
  }

  disagreementOf(
    attribute: Attribute,
  ): (Agreement & { readonly value: bigint; readonly wanted: bigint }) | undefined {
    const agreement = this.#agreementOn(attribute)
    const value = agreement && this.decided.features ? this.valueOf(attribute) : undefined
    if (!agreement || value === undefined) return undefined
    const wanted = agreement.corrected(value, featureMapOf(this.#subject.entry))
    return wanted === value ? undefined : { ...agreement, value, wanted }
  }

  #agreementOn(attribute: Attribute): Agreement | undefined {
    const rule = this.ruleOf(attribute)
    return rule && AGREEMENTS[this.#subject.cluster.code]?.[rule.name]
  }

  #limitsOf(attribute: Attribute): Limits {
    const { cluster, demands, entry } = this.#subject
    const asserted = this.decided.server?.asserts?.[attribute.name]
    return limitsOf(attribute, demands, cluster, entry.side, this.ruleOf(attribute), asserted)
  }

  #amountOf(amount: Amount | undefined, others: Attribute[]): bigint | undefined {
    return amountOf(amount, (name) => {
      const other = this.named(name)
      if (other) others.push(other)
      return other && this.valueOf(other)
    })
  }
}
