// For one cluster on one endpoint: what is on, and what the cluster's and the device types' rules want.
import type { ClusterEntry } from '../configuration/configuration'
import { featureMapOf, isServedByCode } from '../configuration/entries'
import type { Feature } from '../model/declarations'
import { attributesWithGlobals, isComputedList } from '../model/lookup'
import type { Attribute, Cluster, ClusterElement, ClusterEvent, Command, DataModel } from '../model/model'
import { exactVersion, isStandardElement, specifiedCluster, specifiedElement } from '../specification/lookup'
import type { ElementRequirement, SpecifiedElement } from '../specification/specification'
import { looseName } from '../util/suggest'
import { hasUnconditionalMandatoryRule } from './conformance'
import { titleOf, type DeviceDemand } from './device-rules'
import { evaluate, type Facts, type Status, type Truth, type Verdict } from './evaluate'
import { factsOf, featuresOf, isEnabled, type ClusterFacts } from './facts'
import { explain } from './wording'
import { canonical, derived } from '../util/memo'

export interface Assessed<Element> extends Verdict {
  readonly element: Element
  /** Undefined for a feature of a cluster whose code, not the file, has the feature map. */
  readonly isOn: Truth
  /** Who has the last word on the status. It is `xml` for what the specification does not have. */
  readonly authority: 'cluster' | 'deviceType' | 'request' | 'xml'
  /** The end of a sentence, such as "the device type Dimmable Light requires it". */
  readonly reason: () => string
}

export interface Assessment {
  readonly features: readonly Assessed<Feature>[]
  readonly attributes: readonly Assessed<Attribute>[]
  readonly commands: readonly Assessed<Command>[]
  readonly events: readonly Assessed<ClusterEvent>[]
  readonly facts: ClusterFacts
}

export interface AssessedCluster {
  readonly model: DataModel
  readonly cluster: Cluster
  readonly entry: ClusterEntry
  /** Those of the whole endpoint. */
  readonly demands: readonly DeviceDemand[]
}

/** An edit, its validation and its view all ask about the same entry, and the next edit starts from it. */
const assessmentOf = derived(
  (entry: ClusterEntry, demands: readonly DeviceDemand[], cluster: Cluster, model: DataModel) =>
    assess({ model, cluster, entry, demands }, new Map()),
)

/** `assumed` overrules what the file says of a feature. */
export function assessCluster(
  { model, cluster, entry, demands: all }: AssessedCluster,
  assumed: ReadonlyMap<Feature, Truth> = new Map(),
): Assessment {
  // A device type's lists of features and elements are about the server.
  const demands = entry.side === 'client' ? [] : all.filter((demand) => demand.cluster === cluster)
  return assumed.size > 0
    ? assess({ model, cluster, entry, demands }, assumed)
    : assessmentOf(entry, canonical(demands), cluster, model)
}

const OPTIONAL: Verdict = { status: 'optional' }

function assess(subject: AssessedCluster, assumed: ReadonlyMap<Feature, Truth>): Assessment {
  const { model, cluster, entry, demands } = subject
  const isClient = entry.side === 'client'
  const specified = isClient ? undefined : specifiedCluster(model, cluster, entry)
  const version = specified && exactVersion(model)
  const attributes = attributesWithGlobals(model, cluster).filter(({ side }) => side === entry.side)
  const events = cluster.events.filter(({ side }) => side === entry.side)
  const features = isClient ? [] : featuresOf(cluster, specified)

  const featureMap = featureMapOf(entry)
  const unsetBit = isServedByCode(model, cluster, entry) ? undefined : false
  const isFeatureOn = (feature: Feature): Truth =>
    assumed.has(feature) ? assumed.get(feature) : (featureMap >> BigInt(feature.bit)) & 1n ? true : unsetBit
  const facts = factsOf(subject, specified, isFeatureOn)

  const byCluster = <T>(element: T, isOn: Truth, verdict: Verdict): Assessed<T> => ({
    element,
    isOn,
    authority: 'cluster',
    reason: () => explain(verdict, (mnemonic) => facts.feature(mnemonic)?.name ?? mnemonic),
    ...verdict,
  })
  const bySpecification = <T>(element: T, isOn: Truth, { conformance }: SpecifiedElement) =>
    byCluster(element, isOn, conformance ? evaluate(conformance, facts) : OPTIONAL)
  const unspecified = <T>(element: T, isOn: Truth): Assessed<T> => ({
    element,
    isOn,
    status: 'provisional',
    authority: 'xml',
    reason: () => `${version} does not have it`,
  })
  const byDevice = <T>(assessed: Assessed<T>, { deviceType }: DeviceDemand, status: Status): Assessed<T> => ({
    element: assessed.element,
    isOn: assessed.isOn,
    status,
    choice: assessed.choice,
    authority: 'deviceType',
    reason: () =>
      `the device type ${titleOf(deviceType)} ${status === 'mandatory' ? 'requires' : 'does not allow'} it`,
  })

  const assessFeature = (feature: Feature) => {
    const isOn = isFeatureOn(feature)
    const rule = specified?.features.find(({ code }) => code === feature.bit)
    if (!rule && version) return unspecified(feature, isOn)
    const own = bySpecification(feature, isOn, rule ?? { ...feature, code: feature.bit })
    const names = [feature.code, ...(rule ? [rule.mnemonic, rule.name] : [])]
    for (const demand of demands) {
      const listed = demand.requirement.features.find(({ code }) => code === feature.code)
      // The XML lists a feature with no rule when it is mandatory.
      const status = listed
        ? listed.conformance
          ? evaluate(listed.conformance, facts).status
          : 'mandatory'
        : demanded(demand, 'feature', names, facts)
      if (status === 'mandatory' || status === 'disallowed') return byDevice(own, demand, status)
    }
    return own
  }
  const assessElement = <T extends ClusterElement>(element: T) => {
    const isOn = isEnabled(entry, element)
    const rule = specifiedElement(specified, element)
    if (!rule && version && isStandardElement(element) && !isAtomicWrite(element))
      return unspecified(element, isOn)
    const own = rule
      ? bySpecification(element, isOn, rule)
      : byCluster(element, isOn, verdictOn(model, element, isClient, facts))
    // A device type only tightens what its cluster leaves open.
    if (own.status !== 'optional' && own.status !== 'undecided') return own
    for (const demand of demands) {
      const isInXml = own.status === 'optional' && isListed(demand, element)
      const status = isInXml ? 'mandatory' : demanded(demand, element.kind, [(rule ?? element).name], facts)
      if (status === 'mandatory' || status === 'disallowed') return byDevice(own, demand, status)
    }
    return own
  }
  const assessCommand = (command: Command): Assessed<Command> => {
    const requests = isClient ? [] : cluster.commands.filter(({ response }) => response === command)
    if (requests.length === 0) return assessElement(command)
    const isOn = isEnabled(entry, command)
    const request = requests.find((it) => isEnabled(entry, it))
    const reason = () => `it is the response to ${(request ?? requests[0])?.name}`
    return {
      element: command,
      isOn,
      status: request ? 'mandatory' : 'optional',
      authority: 'request',
      reason,
    }
  }

  return {
    features: features.map(assessFeature),
    attributes: attributes.map(assessElement),
    commands: cluster.commands.map(assessCommand),
    events: events.map(assessElement),
    facts,
  }
}

/** What the specification's device type says of it. A revision in that rule is the device type's. */
export function demanded(
  { elements, revision }: Pick<DeviceDemand, 'elements' | 'revision'>,
  kind: ElementRequirement['kind'],
  names: readonly string[],
  facts: Facts,
): Status | undefined {
  const { conformance } =
    elements.find((it) => it.kind === kind && names.some((name) => looseName(name) === looseName(it.name))) ??
    {}
  return conformance ? evaluate(conformance, { has: facts.has, revision }).status : undefined
}

/** These two commands are global, and older versions of the specification do not say which clusters have them. */
function isAtomicWrite({ kind, code }: ClusterElement): boolean {
  return kind === 'command' && (code === 0xfd || code === 0xfe)
}

function verdictOn(model: DataModel, element: ClusterElement, isClient: boolean, facts: Facts): Verdict {
  // A client uses whichever commands it likes, and in Matter has no attributes. The runtime supplies the global lists.
  if (isClient && (element.kind === 'command' || model.category === 'matter')) return OPTIONAL
  if (element.kind === 'attribute' && isComputedList(element)) return OPTIONAL
  const { conformance, isOptional, apiMaturity } = element
  const isPlain =
    conformance === null ||
    (isOptional && conformance.kind === 'mandatory' && hasUnconditionalMandatoryRule(conformance))
  const verdict: Verdict = isPlain
    ? { status: isOptional ? 'optional' : 'mandatory' }
    : evaluate(conformance, facts)
  if (verdict.status === 'disallowed' || (apiMaturity !== 'provisional' && apiMaturity !== 'deprecated'))
    return verdict
  return { status: apiMaturity, eventually: verdict.eventually ?? verdict.status }
}

function isListed({ requirement }: DeviceDemand, element: ClusterElement): boolean {
  const name = looseName(element.kind === 'attribute' ? (element.define ?? element.name) : element.name)
  return requirement[`${element.kind}s`].some((listed) => looseName(listed) === name)
}
