// Rules about what an endpoint's device types ask of it.
import { isApplication, requiresSide, sharingProblem, titleOf } from '../conformance/device-rules'
import type { DeviceDemand } from '../conformance/device-rules'
import { BINDING_CLUSTER } from '../model/lookup'
import { exactName } from '../operations/names'
import { deviceTypePath, enabledClusters, type Endpoint } from '../project/project'
import { uniqueBy } from '../util/collections'
import { listOf } from '../util/words'
import { deviceTypesOf } from './composition'
import { automatic, suggested, type Scope } from './finding'

export function checkDeviceTypes(scope: Scope, { id: endpoint, type }: Endpoint): void {
  if (type.entry.deviceTypes.length === 0)
    scope.add('no-device-type', ['endpointTypes', type.index], { endpoint })
  type.deviceTypes.forEach(({ deviceType, index, version }, position) => {
    const title = titleOf(deviceType)
    for (const { deviceType: earlier } of type.deviceTypes.slice(0, position)) {
      const reason = sharingProblem(scope.project.model, earlier, deviceType)
      if (!reason) continue
      const move = suggested(
        `move ${title} to an endpoint of its own`,
        { op: 'removeDeviceType', endpoint, deviceType: deviceType.name },
        { op: 'addEndpoint', deviceTypes: [deviceType.name] },
      )
      const values = { first: titleOf(earlier), second: title, reason }
      scope.add('incompatible-device-types', deviceTypePath(type, index), values, move)
      break
    }
    // The XML gives a device type with no revision the first, so only a later one is known to be meant.
    const declared = deviceType.revision
    if (declared <= 1 || version === declared) return
    scope.add(
      'revision-drift',
      ['endpointTypes', type.index, 'deviceVersions', index],
      { place: `endpoint ${endpoint}`, what: `the revision of ${title}`, stored: version, declared },
      automatic(`set it to ${declared}`, {
        op: 'setDeviceType',
        endpoint,
        deviceType: deviceType.name,
        version: declared,
      }),
    )
  })
}

export function checkRequiredClusters(
  scope: Scope,
  { id: endpoint, type }: Endpoint,
  demands: readonly DeviceDemand[],
): void {
  const enabled = enabledClusters([type])
  for (const side of ['server', 'client'] as const) {
    const required = demands.filter(({ requirement }) => requiresSide(requirement, side))
    for (const { cluster, deviceType } of uniqueBy(required, (demand) => demand.cluster)) {
      if (enabled.some((it) => it.cluster === cluster && it.side === side)) continue
      const index = type.deviceTypes.find((it) => it.deviceType === deviceType)?.index ?? 0
      scope.within({ cluster: cluster.name, side }).add(
        'missing-cluster',
        deviceTypePath(type, index),
        { endpoint, side, cluster: cluster.name, deviceType: titleOf(deviceType) },
        automatic('enable it', {
          op: 'setCluster',
          endpoint,
          cluster: exactName(cluster),
          side,
          enabled: true,
        }),
      )
    }
  }
}

/** Only application devices bind. A utility such as the OTA requestor finds its peer by other means. */
export function checkBinding(scope: Scope, endpoint: Endpoint): void {
  const { model } = scope.project
  const binding = model.category === 'matter' && model.clustersByCode.get(BINDING_CLUSTER)?.[0]
  if (!binding || !deviceTypesOf(endpoint).some(isApplication)) return
  const enabled = enabledClusters([endpoint.type])
  const clients = enabled.filter(({ cluster, side }) => side === 'client' && cluster !== binding)
  if (!clients[0] || enabled.some(({ cluster, side }) => cluster === binding && side === 'server')) return
  const names = clients.map(({ cluster }) => cluster.name)
  scope.within({ cluster: binding.name, side: 'server' }).add(
    'missing-binding',
    ['endpointTypes', endpoint.type.index, 'clusters', clients[0].index],
    { endpoint: endpoint.id, clusters: listOf(names, 'and') },
    automatic('enable it', {
      op: 'setCluster',
      endpoint: endpoint.id,
      cluster: binding.code,
      enabled: true,
    }),
  )
}
