// The ways to give a device a server that may not be where it is wanted.
import { demandsOn } from '../conformance/demands'
import { isApplication, requiresSide, titleOf } from '../conformance/device-rules'
import type { Cluster, DataModel, DeviceType } from '../model/model'
import type { Endpoint } from '../project/project'
import type { ClusterView } from '../rest/cluster-views'
import type { Objection } from './placement'

/** Where more device types have the cluster, it does not say which is meant. */
const MOST_DEVICE_TYPES = 3

export function remediesFor(
  model: DataModel,
  { id: endpoint }: Endpoint,
  cluster: Cluster,
  objection: Objection | undefined,
): ClusterView['remedies'] {
  if (!objection) return []
  const { lacking } = objection
  if (lacking !== undefined) {
    const operation = { op: 'addDeviceType', endpoint, deviceType: lacking } as const
    return [{ title: `Add the device type ${lacking}`, operation }]
  }
  const serves = (deviceType: DeviceType) =>
    demandsOn(model, [deviceType], []).some(
      (it) => it.cluster === cluster && requiresSide(it.requirement, 'server'),
    )
  const homes = model.deviceTypes.filter((it) => isApplication(model, it) && serves(it))
  return (homes.length > MOST_DEVICE_TYPES ? [] : homes).map((it) => ({
    title: `Add an endpoint: ${titleOf(it)}`,
    operation: { op: 'addEndpoint', deviceTypes: [it.name] },
  }))
}
