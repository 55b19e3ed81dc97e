// Which clusters a device type asks for: by the specification where it has that device type, and else by the XML.
import type { ClusterRequirement } from '../model/declarations'
import { DESCRIPTOR_CLUSTER } from '../model/lookup'
import type { Cluster, DataModel, DeviceType } from '../model/model'
import { specifiedCluster, specifiedDeviceType } from '../specification/lookup'
import type { SpecifiedDeviceType, SpecifiedRequirement } from '../specification/specification'
import { groupBy } from '../util/collections'
import { canonical, derived } from '../util/memo'
import { looseName } from '../util/suggest'
import { rootDeviceType, type DeviceDemand } from './device-rules'
import { evaluate, type Verdict } from './evaluate'

const TEST_VENDOR = 0xfff1

const clustersByName = derived(
  (model: DataModel) => new Map(model.clusters.map((it) => [looseName(it.name), it])),
)

/** A composed parent can ask more of a child than the child's own device type does. */
const demandsOf = derived((own: readonly DeviceType[], parents: readonly DeviceType[], model: DataModel) => [
  ...own.flatMap((deviceType) => ownDemands(deviceType, model)),
  ...parents.flatMap((parent) =>
    parent.children
      .filter(({ code }) => own.some((it) => it.code === code))
      .flatMap((it) => byXml(model, parent, it.requirements)),
  ),
])

export function demandsOn(
  model: DataModel,
  own: readonly DeviceType[],
  parents: readonly DeviceType[],
): readonly DeviceDemand[] {
  return demandsOf(canonical(own), canonical(parents), model)
}

/** What the device type says of one of the clusters that it lists. A file cannot settle conditions such as "Thread". */
export function verdictOnCluster(
  { revision }: SpecifiedDeviceType,
  { conformance }: SpecifiedRequirement,
): Verdict {
  return conformance ? evaluate(conformance, { has: () => undefined, revision }) : { status: 'optional' }
}

const ownDemands = derived((deviceType: DeviceType, model: DataModel): DeviceDemand[] => {
  const listed = isPlaceholder(model, deviceType) ? [] : byXml(model, deviceType, deviceType.requirements)
  const specified = specifiedDeviceType(model, deviceType)
  if (specified) return bySpecification(model, deviceType, specified, listed)
  const descriptor = model.category === 'matter' && model.clustersByCode.get(DESCRIPTOR_CLUSTER)?.[0]
  if (
    !descriptor ||
    listed.some(({ cluster, requirement }) => cluster === descriptor && requirement.serverLocked)
  )
    return listed
  const requirement = { ...noRequirement(deviceType, descriptor), server: true, serverLocked: true }
  return [
    { deviceType, cluster: descriptor, requirement, elements: [], revision: deviceType.revision },
    ...listed,
  ]
})

/** Among its standard device types the SDK has some with a test vendor's ID, only to hold clusters that fit no other. */
function isPlaceholder(model: DataModel, { code, file }: DeviceType): boolean {
  return model.category === 'matter' && code >>> 16 === TEST_VENDOR && file === rootDeviceType(model)?.file
}

function byXml(
  model: DataModel,
  deviceType: DeviceType,
  requirements: readonly ClusterRequirement[],
): DeviceDemand[] {
  return requirements.flatMap((requirement) => {
    const cluster = clustersByName(model).get(looseName(requirement.clusterName))
    return cluster ? [{ deviceType, cluster, requirement, elements: [], revision: deviceType.revision }] : []
  })
}

function noRequirement(
  { file, line, column }: DeviceType,
  { name: clusterName }: Cluster,
): ClusterRequirement {
  const sides = { client: false, server: false, clientLocked: false, serverLocked: false }
  return { file, line, column, clusterName, ...sides, attributes: [], commands: [], events: [], features: [] }
}

/** What the XML enables and the specification only allows is still suggested. */
function bySpecification(
  model: DataModel,
  deviceType: DeviceType,
  specified: SpecifiedDeviceType,
  listed: readonly DeviceDemand[],
): DeviceDemand[] {
  const isInXml = ({ cluster: code, side }: SpecifiedRequirement) =>
    listed.some(({ cluster, requirement }) => cluster.code === code && requirement[side])
  const isSuggested = (it: SpecifiedRequirement, { status, choice, when }: Verdict) => {
    if (status !== 'optional' && status !== 'undecided') return false
    const rivals = specified.requirements.filter(
      (other) => choice && verdictOnCluster(specified, other).choice?.group === choice.group,
    )
    const isFirstChoice = rivals[0] === it && !rivals.some(isInXml)
    // "Unless the device has its own way" is the usual case.
    return isInXml(it) || isFirstChoice || when?.kind === 'not'
  }

  return [...groupBy(specified.requirements, ({ cluster }) => cluster)].flatMap(([code, sides]) => {
    const cluster = model.clustersByCode.get(code)?.[0]
    if (!cluster) return []
    const requirement = { ...noRequirement(deviceType, cluster) }
    for (const it of sides) {
      const verdict = verdictOnCluster(specified, it)
      const isRequired = verdict.status === 'mandatory'
      requirement[it.side] =
        isRequired || (isSuggested(it, verdict) && !specifiedCluster(model, cluster)?.isProvisional)
      requirement[`${it.side}Locked`] = isRequired
    }
    const { elements = [] } = sides.find(({ side }) => side === 'server') ?? {}
    return [{ deviceType, cluster, requirement, elements, revision: specified.revision }]
  })
}
