// What device types say about the endpoints that have them.
import type { ChildRequirement, ClusterRequirement } from '../model/declarations'
import type { Cluster, DataModel, DeviceType } from '../model/model'
import { specifiedDeviceType } from '../specification/lookup'
import type { ElementRequirement } from '../specification/specification'
import { looseName } from '../util/suggest'

export interface DeviceDemand {
  readonly deviceType: DeviceType
  readonly cluster: Cluster
  readonly requirement: ClusterRequirement
  /** What the specification asks of the server. The requirement then lists no elements. */
  readonly elements: readonly ElementRequirement[]
  /** The device type's. */
  readonly revision: number
}

/** The specification's name, or failing that the one in `.zap` files. */
export function titleOf({ title, name }: DeviceType): string {
  return title.trim() || name
}

/** A side that is listed but not locked is only suggested. */
export function requiresSide(requirement: ClusterRequirement, side: 'client' | 'server'): boolean {
  return requirement[side] && requirement[`${side}Locked`]
}

/** How many such children there must be. Only an unconditional "M" is decidable. */
export function leastChildren({ conformance, constraint }: ChildRequirement): number {
  return conformance === 'M' ? Number(/^(?:min )?(\d+)/.exec(constraint ?? '')?.[1] ?? 1) : 0
}

export function rootDeviceType(model: DataModel): DeviceType | undefined {
  const code = model.packs[0].settings.rootDeviceType
  return model.deviceTypes.find((it) => (code === null ? isRoot(it) : it.code === code))
}

function isRoot({ deviceClass }: DeviceType): boolean {
  return deviceClass.toLowerCase() === 'node'
}

/** Whether the device type describes the whole node, and so belongs on endpoint 0. */
export function isNodeWide(deviceType: DeviceType): boolean {
  return isRoot(deviceType) || deviceType.scope.toLowerCase() === 'node'
}

export function isApplication(model: DataModel, deviceType: DeviceType): boolean {
  return (specifiedDeviceType(model, deviceType) ?? deviceType).deviceClass.toLowerCase() === 'simple'
}

/** A utility that a composed device needs can share the device's endpoint. */
export function isUtility({ deviceClass }: DeviceType): boolean {
  return deviceClass.toLowerCase() === 'utility'
}

function isSupersetOf(model: DataModel, larger: DeviceType, smaller: DeviceType): boolean {
  const seen = new Set<DeviceType>()
  for (let step: DeviceType | undefined = larger; step && !seen.has(step);) {
    if (step === smaller) return true
    seen.add(step)
    const subset = looseName((specifiedDeviceType(model, step) ?? step).superset)
    step = subset ? model.deviceTypes.find((it) => looseName(titleOf(it)) === subset) : undefined
  }
  return false
}

/** Why two device types cannot be on one endpoint, if they cannot. */
export function sharingProblem(model: DataModel, a: DeviceType, b: DeviceType): string | undefined {
  if (model.category === 'zigbee') return 'a Zigbee endpoint has one device type'
  if ([a, b].some(isRoot) && [a, b].some((it) => isApplication(model, it)))
    return 'the root endpoint cannot be an application device'
  if (
    !isApplication(model, a) ||
    !isApplication(model, b) ||
    isSupersetOf(model, a, b) ||
    isSupersetOf(model, b, a)
  )
    return undefined
  return 'both are application devices, and neither is a superset of the other'
}
