// Finds what the specification says of a part of the data model.
import type { ClusterEntry } from '../configuration/configuration'
import { storedRevisionOf } from '../configuration/entries'
import { declaredRevision, isVendorCluster } from '../model/lookup'
import type { Attribute, Cluster, ClusterElement, DataModel, DeviceType } from '../model/model'
import type {
  SpecifiedAttribute,
  SpecifiedCluster,
  SpecifiedDeviceType,
  SpecifiedElement,
} from './specification'

const FIRST_GLOBAL_ATTRIBUTE = 0xf000
const LAST_STANDARD_DEVICE_TYPE = 0xbfff

export function isStandardCluster({ code, manufacturerCode }: Cluster): boolean {
  return !isVendorCluster({ code, mfgCode: manufacturerCode })
}

export function isStandardDeviceType({ code }: DeviceType): boolean {
  return code <= LAST_STANDARD_DEVICE_TYPE
}

/** Neither a vendor's nor global. */
export function isStandardElement({ code, manufacturerCode }: ClusterElement): boolean {
  return !manufacturerCode && code < FIRST_GLOBAL_ATTRIBUTE
}

/** A stand-in counts where its revision is the XML's, or the one that the file's `entry` claims. */
export function specifiedCluster(
  model: DataModel,
  cluster: Cluster,
  entry?: ClusterEntry,
): SpecifiedCluster | undefined {
  const { specification, isExact } = model.authority()
  const specified = isStandardCluster(cluster) ? specification?.cluster(cluster.code) : undefined
  if (!specified || isExact) return specified
  return [declaredRevision(cluster), entry && storedRevisionOf(entry)].includes(specified.revision)
    ? specified
    : undefined
}

export function specifiedDeviceType(
  model: DataModel,
  deviceType: DeviceType,
): SpecifiedDeviceType | undefined {
  const { specification, isExact } = model.authority()
  const specified = specification?.deviceType(deviceType.code)
  // XML with no revision for a device type gives it the first, which proves no agreement.
  const agrees = deviceType.revision > 1 && specified?.revision === deviceType.revision
  return isExact || agrees ? specified : undefined
}

export function specifiedAttribute(
  specified: SpecifiedCluster | undefined,
  attribute: Attribute,
): SpecifiedAttribute | undefined {
  return isStandardElement(attribute) && attribute.side === 'server'
    ? specified?.attributes.find(({ code }) => code === attribute.code)
    : undefined
}

export function specifiedElement(
  specified: SpecifiedCluster | undefined,
  element: ClusterElement,
): SpecifiedElement | undefined {
  if (element.kind === 'attribute') return specifiedAttribute(specified, element)
  if (!isStandardElement(element)) return undefined
  return element.kind === 'event'
    ? specified?.events.find(({ code }) => code === element.code)
    : specified?.commands.find(({ code, source }) => code === element.code && source === element.source)
}

/** The revision that a device should report. */
export function clusterRevision(
  model: DataModel,
  cluster: Cluster,
  entry?: ClusterEntry,
): number | undefined {
  return specifiedCluster(model, cluster, entry)?.revision ?? declaredRevision(cluster)
}

export function deviceTypeRevision(model: DataModel, deviceType: DeviceType): number {
  return (specifiedDeviceType(model, deviceType) ?? deviceType).revision
}

/** "Matter 1.6", where it is known which version certification goes by. */
export function exactVersion(model: DataModel): string | undefined {
  const { specification, isExact } = model.authority()
  return specification && isExact ? `Matter ${specification.version}` : undefined
}
