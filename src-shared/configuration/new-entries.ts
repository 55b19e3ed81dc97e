// New entries, with ZAP's keys in ZAP's order, and the places in their lists where ZAP puts them.
import { declaredDefault, isForcedExternal, keepsDefault } from '../model/lookup'
import type { Attribute, Cluster, ClusterEvent, Command, DataModel, DeviceType } from '../model/model'
import { compareBy, type SortKey } from '../util/collections'
import { defaultProblem, parseDefault } from '../values/defaults'
import { allowedRange } from '../values/parse-value'
import { shapeOf, storedTypeName } from '../values/shape'
import type {
  AttributeEntry,
  ClusterEntry,
  CommandEntry,
  DeviceTypeEntry,
  ElementEntry,
  EndpointTypeEntry,
  EventEntry,
  Flag,
} from './configuration'

export function newClusterEntry(cluster: Cluster, side: string): ClusterEntry {
  const { name, code, manufacturerCode: mfgCode, define, apiMaturity } = cluster
  return { name, code, mfgCode, define, side, enabled: 1, ...(apiMaturity !== null && { apiMaturity }) }
}

export function newAttributeEntry(model: DataModel, cluster: Cluster, attribute: Attribute): AttributeEntry {
  const isUnsized = shapeOf(attribute).kind === 'opaque' && !attribute.maxLength
  const isExternal = isForcedExternal(model, cluster, attribute) || isUnsized
  const policy = attribute.reportingPolicy
  return {
    name: attribute.name,
    code: attribute.code,
    mfgCode: attribute.manufacturerCode,
    side: attribute.side,
    type: storedTypeName(attribute),
    included: 1,
    storageOption: isExternal ? 'External' : attribute.persistence === 'nonVolatile' ? 'NVM' : 'RAM',
    singleton: cluster.isSingleton && model.category !== 'matter' ? 1 : 0,
    bounded: 0,
    defaultValue:
      isExternal && !keepsDefault(model, cluster, attribute) ? null : initialValue(cluster, attribute),
    reportable: policy === 'mandatory' || policy === 'suggested' ? 1 : 0,
    minInterval: attribute.reportMinInterval ?? 1,
    maxInterval: attribute.reportMaxInterval ?? 65534,
    reportableChange: Number(attribute.reportableChange) || 0,
  }
}

/** The XML's default if that is allowed; otherwise unset, which firmware reads as zero, or the least value that is. */
function initialValue(cluster: Cluster, attribute: Attribute): string | null {
  const declared = declaredDefault(cluster, attribute)
  const written = declared === null ? undefined : parseDefault(attribute, declared)
  if (written !== undefined && !defaultProblem(attribute, written)) return written
  const shape = shapeOf(attribute)
  if (shape.kind !== 'integer' || !defaultProblem(attribute, '0')) return ''
  if (attribute.isNullable) return null
  const members = attribute.type?.kind === 'enum' ? attribute.type.constants.map(({ value }) => value) : []
  const candidates = [...members, allowedRange(attribute, shape).min].map(String)
  return candidates.find((candidate) => !defaultProblem(attribute, candidate)) ?? ''
}

export function newCommandEntry(
  { name, code, manufacturerCode: mfgCode, source }: Command,
  isIncoming: Flag,
): CommandEntry {
  return { name, code, mfgCode, source, isIncoming, isEnabled: 1 }
}

export function newEventEntry({ name, code, manufacturerCode: mfgCode, side }: ClusterEvent): EventEntry {
  return { name, code, mfgCode, side, included: 1 }
}

export function newDeviceTypeEntry(
  { code, profileId, name }: DeviceType,
  deviceTypeOrder: number,
): DeviceTypeEntry {
  return { code, profileId, label: name, name, deviceTypeOrder }
}

/** The keys in which an endpoint type repeats its primary device type. */
export function primaryKeys(primary: DeviceTypeEntry | undefined): Partial<EndpointTypeEntry> {
  return {
    deviceTypeRef: primary,
    deviceTypeName: primary?.name ?? null,
    deviceTypeCode: primary?.code ?? null,
    deviceTypeProfileId: primary?.profileId ?? null,
  }
}

export type Order<Entry> = (a: Entry, b: Entry) => number

const order = <Entry>(...keys: ((entry: Entry) => SortKey)[]): Order<Entry> => compareBy(keys)

export const ELEMENT_ORDER = order<ElementEntry>(
  (it) => it.code,
  (it) => it.mfgCode,
)
export const CLUSTER_ORDER = order<ClusterEntry>(
  (it) => it.code,
  (it) => it.name ?? null,
  (it) => it.side,
)
export const COMMAND_ORDER = order<CommandEntry>(
  (it) => it.mfgCode,
  (it) => it.code,
  (it) => it.source,
)

/** After the last entry that sorts before it, which is also sensible in a list that someone has reordered. */
export function inserted<Entry>(list: readonly Entry[], entry: Entry, compare: Order<Entry>): Entry[] {
  return list.toSpliced(list.findLastIndex((other) => compare(other, entry) <= 0) + 1, 0, entry)
}

const LISTS = ['commands', 'attributes', 'events'] as const

/** ZAP writes a cluster's lists last, in a fixed order, and leaves out an empty one. */
export function withList<Key extends (typeof LISTS)[number]>(
  cluster: ClusterEntry,
  key: Key,
  list: NonNullable<ClusterEntry[Key]>,
): ClusterEntry {
  if (cluster[key] && list.length > 0) return { ...cluster, [key]: list }
  const pairs = Object.entries(cluster).filter(([name]) => name !== key)
  const later: readonly string[] = LISTS.slice(LISTS.indexOf(key) + 1)
  const position = pairs.findIndex(([name]) => later.includes(name))
  if (list.length > 0) pairs.splice(position === -1 ? pairs.length : position, 0, [key, list])
  return Object.fromEntries(pairs) as unknown as ClusterEntry
}
