// What a vendor's XML must keep to, so that it collides with no specification and compiles.
import { rulesOf, type Condition, type Conformance } from '../conformance/conformance'
import type { Location } from '../diagnostics/diagnostic'
import type { Report } from '../diagnostics/report'
import { FEATURE_BITMAP } from '../model/link-types'
import { describe } from '../model/lookup'
import type { Cluster, ClusterElement, DataModel, Field } from '../model/model'
import type { Pack } from '../model/pack'
import { identifierOf } from '../outline/outline'
import { groupBy } from '../util/collections'
import { getOrCreate } from '../util/memo'
import { didYouMean, looseName } from '../util/suggest'
import { hex } from '../values/numbers'
import { rangeOfWidth } from '../values/shape'
import { fabricIndexOf } from './fabric-index'
import { FIRST_VENDOR_CLUSTER, TEST_VENDOR } from './numbering'

const LAST_VENDOR = 0xfff4
const LAST_CODES = {
  matter: { attribute: 0x4fff, command: 0xff, event: 0xff },
  zigbee: { attribute: 0xefff, command: 0xff, event: 0xff },
}
const NAME = /^[A-Za-z][\w /.()&+-]*$/
const TYPE_NAME = /^[A-Za-z_]\w*$/

type Nameable = Location & { readonly name: string }

function termsIn(condition: Condition | undefined): Condition[] {
  if (condition?.kind === 'not') return termsIn(condition.operand)
  if (condition?.kind === 'compare') return [condition.left, condition.right].flatMap(termsIn)
  if (condition && 'operands' in condition) return condition.operands.flatMap(termsIn)
  return condition ? [condition] : []
}

class VendorRules {
  readonly #model: DataModel
  readonly #report: Report
  readonly #isMatter: boolean

  constructor(model: DataModel, report: Report) {
    this.#model = model
    this.#report = report
    this.#isMatter = model.category !== 'zigbee'
  }

  code(element: Cluster | ClusterElement, isOwnCluster: boolean): void {
    const id = identifierOf({ code: element.code, mfgCode: element.manufacturerCode })
    const [vendor, code] = [id >>> 16, id & 0xffff]
    const [least, most] =
      element.kind === 'cluster'
        ? [FIRST_VENDOR_CLUSTER, 0xfffe]
        : [0, LAST_CODES[this.#isMatter ? 'matter' : 'zigbee'][element.kind]]
    const refuse = (rule: string) => {
      this.#report.add('vendor-range', element, { what: describe(element), id: hex(id, 8), rule })
    }
    if (code < least || code > most)
      refuse(`the lower half of a vendor's ${element.kind} ID is ${hex(least, 4)} to ${hex(most, 4)}`)
    else if (vendor === 0 && !isOwnCluster)
      refuse(
        `IDs without a vendor in the upper half are the specification's; use one such as ${hex(TEST_VENDOR * 0x10000 + code, 8)}`,
      )
    else if (this.#isMatter && vendor > LAST_VENDOR) refuse(`vendor IDs end at ${hex(LAST_VENDOR)}`)
  }

  /** `others` are there already. Names are compared as they will be in code. */
  names(kind: string, items: readonly Nameable[], pattern = NAME, others: readonly Nameable[] = []): void {
    const seen = new Set(others.map(({ name }) => looseName(name)))
    for (const item of items) {
      const values = { kind, name: JSON.stringify(item.name) }
      if (!pattern.test(item.name))
        this.#report.add('unusable-name', item, { ...values, reason: 'no identifier can be made of it' })
      else if (seen.has(looseName(item.name)))
        this.#report.add('unusable-name', item, { ...values, reason: 'another has that name' })
      seen.add(looseName(item.name))
    }
  }

  values<Item extends Nameable>(
    kind: string,
    items: readonly Item[],
    valueOf: (item: Item) => bigint,
    most: bigint,
  ): void {
    this.names(kind, items, /\w/)
    const seen = new Map<bigint, Item>()
    for (const item of items) {
      const [value, what] = [valueOf(item), `${kind} ${item.name}`]
      const first = getOrCreate(seen, value, () => item)
      if (value < 0n || value > most)
        this.#report.add('vendor-range', item, { what, id: value, rule: `the greatest that fits is ${most}` })
      else if (first !== item)
        this.#report.add('vendor-range', item, { what, id: value, rule: `${first.name} has it already` })
    }
  }

  conformance(at: Location, owner: string, conformance: Conformance | null, cluster: Cluster): void {
    const namesOf = (items: readonly { name: string }[]) => items.map(({ name }) => name)
    const declared = {
      feature: cluster.features.flatMap(({ code, name }) => [code, name]),
      attribute: namesOf([...cluster.attributes, ...this.#model.globalAttributes]),
      command: namesOf(cluster.commands),
    }
    for (const term of rulesOf(conformance).flatMap((rule) => ('when' in rule ? termsIn(rule.when) : []))) {
      if (term.kind !== 'feature' && term.kind !== 'attribute' && term.kind !== 'command') continue
      const { kind, name } = term
      if (!declared[kind].some((it) => looseName(it) === looseName(name)))
        this.#report.add(
          'undeclared-term',
          at,
          { owner, kind, name },
          { hint: didYouMean(name, declared[kind]) },
        )
    }
  }

  access(element: ClusterElement): void {
    const terms = [element.pack, this.#model.packs[0]].flatMap((it) => it.declarations.accessTerms)
    // Zigbee declares none, and enforces none.
    for (const entry of terms.length > 0 ? element.access : [])
      for (const kind of ['operation', 'role'] as const) {
        const [name, known] = [entry[kind], terms.filter((it) => it.kind === kind).map((it) => it.name)]
        if (name === null || known.includes(name)) continue
        const values = { owner: describe(element), kind: kind === 'role' ? 'privilege' : kind, name }
        this.#report.add('undeclared-access', element, values, { hint: didYouMean(name, known) })
      }
  }

  /** For a fabric-scoped struct or a fabric-sensitive event. The SDK's encoders use the field. */
  fabricIndex(at: Location, owner: string, fields: readonly Field[]): void {
    const { id, name, typeName } = fabricIndexOf(this.#model)
    if (!fields.some((it) => it.id === id))
      this.#report.add('missing-fabric-index', at, { owner, id, name, type: typeName })
  }

  cluster(cluster: Cluster, pack: Pack): void {
    for (const kind of ['attribute', 'command', 'event'] as const) {
      const all: readonly ClusterElement[] = cluster[`${kind}s`]
      const own = all.filter((it) => it.pack === pack)
      this.names(
        kind,
        own,
        NAME,
        all.filter((it) => it.pack !== pack),
      )
      for (const element of own) {
        this.code(element, cluster.pack.isCustom)
        this.conformance(element, describe(element), element.conformance, cluster)
        this.access(element)
        if (element.kind !== 'attribute') this.names('field', element.fields)
        if (element.kind === 'event' && element.isFabricSensitive)
          this.fabricIndex(element, describe(element), element.fields)
      }
    }
    if (cluster.pack !== pack) return
    this.code(cluster, false)
    this.values('feature', cluster.features, ({ bit }) => BigInt(bit), 31n)
    for (const it of cluster.features) this.conformance(it, `feature ${it.name}`, it.conformance, cluster)
  }
}

export function checkVendorXml(model: DataModel, pack: Pack, report: Report): void {
  const rules = new VendorRules(model, report)
  const extended = pack.declarations.extensions.map(({ clusterCode }) => clusterCode)
  const own = model.clusters.filter((it) => it.pack === pack)
  rules.names(
    'cluster',
    own,
    NAME,
    model.clusters.filter((it) => it.pack !== pack),
  )
  for (const cluster of model.clusters)
    if (cluster.pack === pack || extended.includes(cluster.code)) rules.cluster(cluster, pack)
  const types = model.types.named.filter((it) => it.pack === pack && it.name !== FEATURE_BITMAP)
  for (const namesakes of groupBy(types, ({ clusterCodes }) => clusterCodes.join()).values())
    rules.names('type', namesakes, TYPE_NAME)
  for (const type of types) {
    if (type.kind === 'struct' && type.isFabricScoped) rules.fabricIndex(type, describe(type), type.fields)
    if (type.kind === 'struct') rules.names('field', type.fields)
    else
      rules.values(
        type.kind === 'enum' ? 'item' : 'field',
        type.constants,
        ({ value }) => value,
        rangeOfWidth(type.size ?? 8, false).max,
      )
  }
}
