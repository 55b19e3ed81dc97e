// Rules about clusters that are on an endpoint where they may not be.
import { demandsOn, verdictOnCluster } from '#shared/conformance/demands'
import { isUtility, requiresSide, titleOf } from '#shared/conformance/device-rules'
import { error } from '#shared/diagnostics/diagnostic'
import type { DeviceType } from '#shared/model/model'
import { addressOf } from '#shared/operations/addresses'
import { clusterPath, serversOf, type ClusterSetting } from '#shared/project/project'
import { isStandardCluster, isStandardDeviceType, specifiedDeviceType } from '#shared/specification/lookup'
import { isDefined } from '#shared/util/collections'
import { listOf } from '#shared/util/words'
import type { CheckedCluster } from '../checked'
import { defineRule, offered } from '../rule'

/** Access Control, Time Synchronization, and the two for TLS. */
export const ROOT_ONLY = [0x001f, 0x0038, 0x0801, 0x0802]
export const WINDOW_COVERING = 0x0102
export const CLOSURES = [0x0104, 0x0105]

const isOffRoot = ({ endpoint, cluster }: CheckedCluster) =>
  endpoint !== 0 && isStandardCluster(cluster) && ROOT_ONLY.includes(cluster.code)

/** A device type that exists for this cluster, and can share the endpoint. */
function utilityFor({ model, cluster }: CheckedCluster): DeviceType | undefined {
  return model.deviceTypes.find(
    (it) =>
      isUtility(it) &&
      demandsOn(model, [it], []).some(
        (demand) => demand.cluster === cluster && requiresSide(demand.requirement, 'server'),
      ),
  )
}

function removing(id: number, setting: ClusterSetting) {
  const { name } = setting.cluster
  return {
    at: clusterPath(setting),
    about: { cluster: name, side: 'server' },
    fix: offered(`disable ${name}`, { op: 'setCluster', ...addressOf({ id }, setting), enabled: false }),
  }
}

const rootOnlyCluster = defineRule({
  code: 'root-only-cluster',
  summary: 'A cluster of the whole node is not on endpoint 0',
  messages: { default: error('{place}: the cluster is allowed only on endpoint 0') },
  explanation:
    'Access Control, Time Synchronization and the TLS clusters describe the whole node, which has one of each.',
  predicts: ['TC-IDM-14.1'],
  protocol: 'matter',
  check: {
    cluster(checked, report) {
      if (isOffRoot(checked)) report('default', {}, removing(checked.endpoint, checked.setting))
    },
  },
})

const extraCluster = defineRule({
  code: 'extra-cluster',
  summary: "A cluster is not one of its device type's",
  messages: {
    default: error('{place}: the cluster is not one that {deviceTypes} can have'),
    utility: error(
      '{place}: the cluster belongs to the device type {deviceType}, which the endpoint does not list',
      'add that device type to the endpoint',
    ),
    forbidden: error('{place}: the device type {deviceType} does not allow the cluster'),
  },
  explanation:
    'Certification allows on an endpoint only the standard servers that its device types list. ' +
    "Add a device type that has the cluster, move it to an endpoint of its own, or disable it. A vendor's cluster can be anywhere.",
  predicts: ['TC-IDM-10.5'],
  protocol: 'matter',
  check: {
    cluster(checked, report) {
      const { model, endpoint, setting, surroundings } = checked
      const standard = surroundings.deviceTypes.filter(isStandardDeviceType)
      const specified = standard.map((it) => specifiedDeviceType(model, it))
      if (standard.length === 0 || surroundings.hasUnknownDeviceType || !specified.every(isDefined)) return
      // These have findings of their own.
      if (!checked.specified || isOffRoot(checked)) return
      const listings = specified.flatMap((deviceType) =>
        deviceType.requirements
          .filter(({ cluster, side }) => cluster === setting.cluster.code && side === 'server')
          .map((it) => ({ deviceType, ...verdictOnCluster(deviceType, it) })),
      )
      const ban = listings.find(({ status }) => status === 'disallowed')
      if (ban) report('forbidden', { deviceType: ban.deviceType.name }, removing(endpoint, setting))
      if (listings.length > 0) return
      // Taking the cluster out would cost the product a function such as updates, where only a name is missing.
      const utility = utilityFor(checked)
      if (utility) report('utility', { deviceType: titleOf(utility) }, { at: clusterPath(setting) })
      else
        report('default', { deviceTypes: listOf(standard.map(titleOf), 'or') }, removing(endpoint, setting))
    },
  },
})

const exclusiveClusters = defineRule({
  code: 'exclusive-clusters',
  summary: 'Two clusters cannot share an endpoint',
  messages: { default: error('endpoint {endpoint} has both {first} and {second}, which exclude each other') },
  explanation:
    'Window Covering and the closure clusters are two ways to move one thing, so an endpoint has only one of them.',
  predicts: ['TC-IDM-14.1'],
  protocol: 'matter',
  check: {
    endpoint({ endpoint }, report) {
      const servers = serversOf(endpoint).filter(({ cluster }) => isStandardCluster(cluster))
      const covering = servers.find(({ cluster }) => cluster.code === WINDOW_COVERING)
      const closure = servers.find(({ cluster }) => CLOSURES.includes(cluster.code))
      if (covering && closure)
        report(
          'default',
          { first: closure.cluster.name, second: covering.cluster.name },
          removing(endpoint.id, covering),
        )
    },
  },
})

export const placementRules = [rootOnlyCluster, extraCluster, exclusiveClusters]
