import { groupBy } from '../util/collections'
import { derived } from '../util/memo'
import { parseSmallInteger } from '../values/numbers'
import type {
  Attribute,
  Cluster,
  ClusterElement,
  ClusterEvent,
  Command,
  DataModel,
  ModelElement,
} from './model'
import type { Reference } from './declarations'

export const FEATURE_MAP = 0xfffc
export const CLUSTER_REVISION = 0xfffd
/** In Matter. */
export const BINDING_CLUSTER = 0x001e
export const DESCRIPTOR_CLUSTER = 0x001d
export const ROOT_NODE = 0x0016

/** Matter's runtime computes the lists of attributes, commands and events from its own tables. */
export function isComputedList({ code, manufacturerCode }: Attribute): boolean {
  return manufacturerCode === null && code >= 0xfff8 && code <= 0xfffb
}

/** The XML's default. A cluster can have its own for a global attribute. */
export function declaredDefault(cluster: Cluster, attribute: Attribute): string | null {
  const own = attribute.cluster
    ? undefined
    : cluster.globalDefaults.find((it) => it.code === attribute.code && it.side === attribute.side)
  return own?.value ?? attribute.defaultValue
}

export function declaredRevision(cluster: Cluster): number | undefined {
  return parseSmallInteger(cluster.globalDefaults.find(({ code }) => code === CLUSTER_REVISION)?.value ?? '')
}

function isReferredToBy(element: Cluster | ClusterElement, { code, mfgCode }: Reference): boolean {
  return element.code === code && element.manufacturerCode === (mfgCode ?? null)
}

export function findCluster(model: DataModel, reference: Reference): Cluster | undefined {
  return model.clustersByCode.get(reference.code)?.find((cluster) => isReferredToBy(cluster, reference))
}

const attributesByCode = derived((cluster: Cluster, model: DataModel) =>
  groupBy(attributesWithGlobals(model, cluster), ({ code }) => code),
)

export function findAttribute(
  model: DataModel,
  cluster: Cluster,
  side: string,
  reference: Reference,
): Attribute | undefined {
  return attributesByCode(cluster, model)
    .get(reference.code)
    ?.find((attribute) => attribute.side === side && isReferredToBy(attribute, reference))
}

export function findCommand(cluster: Cluster, source: string, reference: Reference): Command | undefined {
  return cluster.commands.find((command) => isReferredToBy(command, reference) && command.source === source)
}

export function findEvent(cluster: Cluster, side: string, reference: Reference): ClusterEvent | undefined {
  return cluster.events.find((event) => isReferredToBy(event, reference) && event.side === side)
}

export function attributesWithGlobals(model: DataModel, cluster: Cluster): Attribute[] {
  return [...cluster.attributes, ...model.globalAttributes]
}

/** Whether the SDK serves this attribute from code, so that a configuration cannot choose its storage. */
export function isForcedExternal(model: DataModel, cluster: Cluster | null, attribute: Attribute): boolean {
  if (attribute.isArray && attribute.pack.settings.listsAreExternal) return true
  const forced = cluster && model.packs[0].settings.externalAttributes.get(cluster.name)
  return forced?.includes(attribute.name) ?? false
}

/** Whether such an attribute still has a default, which its code reads from the generated tables. */
export function keepsDefault(model: DataModel, cluster: Cluster, attribute: Attribute): boolean {
  return model.packs[0].settings.keptDefaults.get(cluster.name)?.includes(attribute.name) ?? false
}

/** Both protocols give vendors the codes from 0xFC00, and Matter puts the vendor's ID above them. */
export function isVendorCluster({ code, mfgCode }: Reference): boolean {
  return Boolean(mfgCode) || code >= 0xfc00
}

/** Names an element in a message: "attribute OnTime of On/Off". */
export function describe(element: ModelElement): string {
  const kind = element.kind === 'deviceType' ? 'device type' : element.kind
  const owner = 'cluster' in element && element.cluster ? ` of ${element.cluster.name}` : ''
  return `${kind} ${element.name}${owner}`
}
