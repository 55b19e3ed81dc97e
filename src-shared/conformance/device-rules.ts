// What device types say about the endpoints that have them.
import type { ChildRequirement, ClusterRequirement } from '../model/declarations'
import type { Cluster, DataModel, DeviceType } from '../model/model'
import { derived } from '../util/memo'
import { looseName } from '../util/suggest'

export interface DeviceDemand {
  readonly deviceType: DeviceType
  readonly cluster: Cluster
  readonly requirement: ClusterRequirement
}

const clustersByName = derived(
  (model: DataModel) => new Map(model.clusters.map((it) => [looseName(it.name), it])),
)

/** The specification's name, or failing that the one in `.zap` files. */
export function titleOf({ title, name }: DeviceType): string {
  return title.trim() || name
}

/** A composed parent can ask more of a child than the child's own device type does. */
export function demandsOn(
  model: DataModel,
  own: readonly DeviceType[],
  parents: readonly DeviceType[],
): DeviceDemand[] {
  const resolve = (deviceType: DeviceType, requirements: readonly ClusterRequirement[]) =>
    requirements.flatMap((requirement) => {
      const cluster = clustersByName(model).get(looseName(requirement.clusterName))
      return cluster ? [{ deviceType, cluster, requirement }] : []
    })
  return [
    ...own.flatMap((deviceType) => resolve(deviceType, deviceType.requirements)),
    ...parents.flatMap((parent) =>
      parent.children
        .filter(({ code }) => own.some((it) => it.code === code))
        .flatMap((it) => resolve(parent, it.requirements)),
    ),
  ]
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

export function isApplication({ deviceClass }: DeviceType): boolean {
  return deviceClass.toLowerCase() === 'simple'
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
    const subset = looseName(step.superset)
    step = subset ? model.deviceTypes.find((it) => looseName(titleOf(it)) === subset) : undefined
  }
  return false
}

/** Why two device types cannot be on one endpoint, if they cannot. */
export function sharingProblem(model: DataModel, a: DeviceType, b: DeviceType): string | undefined {
  if (model.category === 'zigbee') return 'a Zigbee endpoint has one device type'
  if ([a, b].some(isRoot) && [a, b].some(isApplication))
    return 'the root endpoint cannot be an application device'
  if (!isApplication(a) || !isApplication(b) || isSupersetOf(model, a, b) || isSupersetOf(model, b, a))
    return undefined
  return 'both are application devices, and neither is a superset of the other'
}
