// For one cluster on one endpoint: what is on, and what the cluster's and the device types' rules want.
import type { ClusterEntry } from '../configuration/configuration'
import {
  attributeEntryFor,
  commandEntryFor,
  eventEntryFor,
  featureMapOf,
  isServedByCode,
} from '../configuration/entries'
import type { Feature } from '../model/declarations'
import { attributesWithGlobals, declaredRevision, isComputedList } from '../model/lookup'
import type { Attribute, Cluster, ClusterElement, ClusterEvent, Command, DataModel } from '../model/model'
import { looseName } from '../util/suggest'
import { hasUnconditionalMandatoryRule } from './conformance'
import { titleOf, type DeviceDemand } from './device-rules'
import { evaluate, type Facts, type Truth, type Verdict } from './evaluate'
import { explain } from './wording'

export interface Assessed<Element> extends Verdict {
  readonly element: Element
  /** Undefined for a feature of a cluster whose code, not the file, has the feature map. */
  readonly isOn: Truth
  /** Who has the last word on the status. */
  readonly authority: 'cluster' | 'deviceType' | 'request'
  /** The end of a sentence, such as "the device type Dimmable Light requires it". */
  readonly reason: () => string
}

export interface Assessment {
  readonly features: readonly Assessed<Feature>[]
  readonly attributes: readonly Assessed<Attribute>[]
  readonly commands: readonly Assessed<Command>[]
  readonly events: readonly Assessed<ClusterEvent>[]
  readonly facts: Facts
}

export interface Subject {
  readonly model: DataModel
  readonly cluster: Cluster
  readonly entry: ClusterEntry
  /** Those of the whole endpoint. */
  readonly demands: readonly DeviceDemand[]
}

/** An edit, its validation and its view all ask about the same entry, and the next edit starts from it. */
const latest = new WeakMap<Cluster, Subject & { readonly assessment: Assessment }>()

/** `assumed` settles features that the file leaves open. */
export function assessCluster(
  { model, cluster, entry, demands: all }: Subject,
  assumed: ReadonlyMap<Feature, boolean> = new Map(),
): Assessment {
  // A device type's lists of features and elements are about the server.
  const demands = entry.side === 'client' ? [] : all.filter((demand) => demand.cluster === cluster)
  const subject = { model, cluster, entry, demands }
  if (assumed.size > 0) return assess(subject, assumed)
  const known = latest.get(cluster)
  if (known?.model === model && known.entry === entry && areSame(known.demands, demands))
    return known.assessment
  const assessment = assess(subject, new Map())
  latest.set(cluster, { ...subject, assessment })
  return assessment
}

function areSame(some: readonly DeviceDemand[], others: readonly DeviceDemand[]): boolean {
  return (
    some.length === others.length &&
    some.every(
      (it, index) =>
        it.requirement === others[index]?.requirement && it.deviceType === others[index].deviceType,
    )
  )
}

function assess(subject: Subject, assumed: ReadonlyMap<Feature, boolean>): Assessment {
  const { model, cluster, entry, demands } = subject
  const isClient = entry.side === 'client'
  const attributes = attributesWithGlobals(model, cluster).filter(({ side }) => side === entry.side)
  const events = cluster.events.filter(({ side }) => side === entry.side)
  const features = isClient ? [] : cluster.features

  const featureMap = featureMapOf(entry)
  const unsetBit = isServedByCode(model, cluster, entry) ? undefined : false
  const isFeatureOn = (feature: Feature): Truth =>
    assumed.get(feature) ?? ((featureMap >> BigInt(feature.bit)) & 1n ? true : unsetBit)
  const facts: Facts = {
    revision: declaredRevision(cluster),
    has(kind, name) {
      if (kind === 'feature') {
        const feature = features.find(({ code }) => code === name)
        return feature && isFeatureOn(feature)
      }
      const among: readonly ClusterElement[] = {
        attribute: attributes,
        command: cluster.commands,
        event: events,
      }[kind]
      const element = among.find((it) => it.name === name)
      return element && isEnabled(entry, element)
    },
  }

  const byCluster = <T>(element: T, isOn: Truth, verdict: Verdict): Assessed<T> => ({
    element,
    isOn,
    authority: 'cluster',
    reason: () => explain(verdict, cluster),
    ...verdict,
  })
  const byDevice = <T>(
    assessed: Assessed<T>,
    { deviceType }: DeviceDemand,
    status: 'mandatory' | 'disallowed',
  ): Assessed<T> => ({
    element: assessed.element,
    isOn: assessed.isOn,
    status,
    choice: assessed.choice,
    authority: 'deviceType',
    reason: () =>
      `the device type ${titleOf(deviceType)} ${status === 'mandatory' ? 'requires' : 'does not allow'} it`,
  })

  const assessFeature = (feature: Feature) => {
    const verdict: Verdict = feature.conformance
      ? evaluate(feature.conformance, facts)
      : { status: 'optional' }
    const own = byCluster(feature, isFeatureOn(feature), verdict)
    for (const demand of demands) {
      const rule = demand.requirement.features.find(({ code }) => code === feature.code)
      // The XML lists a feature with no rule when it is mandatory.
      const status = rule && (rule.conformance ? evaluate(rule.conformance, facts).status : 'mandatory')
      if (status === 'mandatory' || status === 'disallowed') return byDevice(own, demand, status)
    }
    return own
  }
  const assessElement = <T extends ClusterElement>(element: T) => {
    const own = byCluster(element, isEnabled(entry, element), verdictOn(element, isClient, facts))
    // Device types' lists lag behind the clusters, so they only tighten what a cluster leaves optional.
    const demand = own.status === 'optional' && demands.find((it) => isListed(it, element))
    return demand ? byDevice(own, demand, 'mandatory') : own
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

/** A command counts in its natural direction: sent by its source, and received by the other side. */
export function isEnabled(entry: ClusterEntry, element: ClusterElement): boolean {
  if (element.kind === 'attribute') return attributeEntryFor(entry, element)?.included === 1
  if (element.kind === 'event') return eventEntryFor(entry, element)?.included === 1
  return commandEntryFor(entry, element)?.isEnabled === 1
}

function verdictOn(element: ClusterElement, isClient: boolean, facts: Facts): Verdict {
  // A client uses whichever commands it likes, and the runtime supplies the global lists.
  if (element.kind === 'command' ? isClient : element.kind === 'attribute' && isComputedList(element)) {
    return { status: 'optional' }
  }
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
