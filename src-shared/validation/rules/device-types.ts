// Rules about an endpoint's device types, and the clusters that they ask for.
import { isApplication, requiresSide, sharingProblem, titleOf } from '#shared/conformance/device-rules'
import { catalogue } from '#shared/diagnostics/catalogue/index'
import { error, warning } from '#shared/diagnostics/diagnostic'
import { BINDING_CLUSTER, DESCRIPTOR_CLUSTER } from '#shared/model/lookup'
import type { Cluster, DeviceType } from '#shared/model/model'
import { exactName } from '#shared/operations/names'
import { clusterPath, deviceTypePath, enabledClusters } from '#shared/project/project'
import { deviceTypesOf } from '#shared/project/tree'
import { isTestVendor, vendorOf } from '#shared/specification/identifiers'
import { deviceTypeRevision } from '#shared/specification/lookup'
import { uniqueBy } from '#shared/util/collections'
import { listOf } from '#shared/util/words'
import { defineRule, offered, required } from '../rule'

const noDeviceType = defineRule({
  code: 'no-device-type',
  summary: 'An endpoint has no device type',
  messages: { default: warning('endpoint {endpoint} has no device type') },
  explanation:
    "Controllers go by the device type to know what an endpoint is. SDKs' templates leave such an endpoint out.",
  check: {
    endpoint({ endpoint: { type } }, report) {
      if (type.entry.deviceTypes.length === 0) report('default', {}, { at: ['endpointTypes', type.index] })
    },
  },
})

const isTestDeviceType = ({ code }: DeviceType) => isTestVendor(vendorOf(code))

const testDeviceType = defineRule({
  code: 'test-device-type',
  summary: "A device type has a test vendor's ID",
  messages: {
    default: warning("endpoint {endpoint} has the device type {deviceType}, whose ID is a test vendor's"),
  },
  explanation:
    "The vendor IDs 0xFFF1 to 0xFFF4 are for development. A product needs a standard device type, or one with its maker's own ID.",
  predicts: ['TC-IDM-10.5'],
  protocol: 'matter',
  check: {
    endpoint({ endpoint: { type } }, report) {
      for (const { deviceType, index } of type.deviceTypes) {
        if (isTestDeviceType(deviceType))
          report('default', { deviceType: titleOf(deviceType) }, { at: deviceTypePath(type, index) })
      }
    },
  },
})

const incompatibleDeviceTypes = defineRule({
  code: 'incompatible-device-types',
  summary: 'Two device types cannot share an endpoint',
  messages: { default: catalogue['incompatible-device-types'] },
  explanation:
    'An endpoint is one application device. It can list a second only if one includes the other, as a Dimmable Light includes an On/Off Light. The root endpoint has none.',
  predicts: ['TC-DESC-2.3'],
  check: {
    endpoint({ project, endpoint: { id: endpoint, type } }, report) {
      type.deviceTypes.forEach(({ deviceType, index }, position) => {
        for (const { deviceType: earlier } of type.deviceTypes.slice(0, position)) {
          const reason = sharingProblem(project.model, earlier, deviceType)
          if (!reason) continue
          const fix = offered(
            `move ${titleOf(deviceType)} to an endpoint of its own`,
            { op: 'removeDeviceType', endpoint, deviceType: deviceType.name },
            { op: 'addEndpoint', deviceTypes: [deviceType.name] },
          )
          report(
            'default',
            { first: titleOf(earlier), second: titleOf(deviceType), reason },
            { at: deviceTypePath(type, index), fix },
          )
          break
        }
      })
    },
  },
})

function enabling(endpoint: number, cluster: Cluster, side: 'client' | 'server') {
  return [
    'enable it',
    { op: 'setCluster', endpoint, cluster: exactName(cluster), side, enabled: true },
  ] as const
}

const missingCluster = defineRule({
  code: 'missing-cluster',
  summary: 'A required cluster is missing',
  messages: {
    default: error('endpoint {endpoint} lacks the {side} of {cluster}, which {deviceType} requires'),
    application: warning(
      'endpoint {endpoint} lacks the server of {cluster}, which {deviceType} requires, unless the application registers it',
    ),
    descriptor: error('endpoint {endpoint} lacks the server of Descriptor, which every endpoint needs'),
  },
  explanation:
    'A device type lists the clusters that it must have, and every Matter endpoint has a Descriptor. ' +
    'A cluster that is required only on a condition, such as that the device uses Thread, is not reported. ' +
    'A server that the application makes and registers is on the device even if the file lacks it, so that is a warning.',
  predicts: ['TC-IDM-10.5', 'TC-DT-1.1'],
  check: {
    endpoint({ project: { model }, endpoint: { id, type }, demands }, report) {
      const enabled = enabledClusters([type])
      const has = (cluster: Cluster, side: string) =>
        enabled.some((it) => it.cluster === cluster && it.side === side)
      const details = (cluster: Cluster, side: 'client' | 'server', index = 0) => ({
        at: deviceTypePath(type, index),
        about: { cluster: cluster.name, side },
        fix: required(...enabling(id, cluster, side)),
      })
      const descriptor =
        model.category === 'matter' ? model.clustersByCode.get(DESCRIPTOR_CLUSTER)?.[0] : undefined
      if (descriptor && !has(descriptor, 'server')) {
        // It publishes the device types, so where one of those is in doubt a person should look first.
        const isSure = type.deviceTypes.every(
          ({ deviceType, version }) =>
            !isTestDeviceType(deviceType) && version === deviceTypeRevision(model, deviceType),
        )
        const fix = (isSure ? required : offered)(...enabling(id, descriptor, 'server'))
        report('descriptor', {}, { ...details(descriptor, 'server'), fix })
      }
      for (const side of ['server', 'client'] as const) {
        const wanted = demands.filter(
          ({ cluster, requirement }) => cluster !== descriptor && requiresSide(requirement, side),
        )
        for (const { cluster, deviceType } of uniqueBy(wanted, (demand) => demand.cluster)) {
          if (has(cluster, side)) continue
          const index = type.deviceTypes.find((it) => it.deviceType === deviceType)?.index
          const isUpToCode =
            side === 'server' && model.authority().implementationOf(cluster).isMadeByApplication
          report(
            isUpToCode ? 'application' : 'default',
            { side, cluster: cluster.name, deviceType: titleOf(deviceType) },
            details(cluster, side, index),
          )
        }
      }
    },
  },
})

const missingBinding = defineRule({
  code: 'missing-binding',
  summary: 'A client has no Binding server',
  messages: {
    default: warning(
      'endpoint {endpoint} is a client of {clusters}, but has no Binding server to tell it whom to talk to',
    ),
  },
  explanation:
    'A controller writes to the Binding cluster which devices a switch or a sensor acts on. A utility such as the OTA requestor finds its peer by other means.',
  protocol: 'matter',
  check: {
    endpoint({ project: { model }, endpoint }, report) {
      const binding = model.clustersByCode.get(BINDING_CLUSTER)?.[0]
      if (!binding || !deviceTypesOf(endpoint).some((it) => isApplication(model, it))) return
      const enabled = enabledClusters([endpoint.type])
      const clients = enabled.filter(({ cluster, side }) => side === 'client' && cluster !== binding)
      if (!clients[0] || enabled.some(({ cluster, side }) => cluster === binding && side === 'server')) return
      report(
        'default',
        {
          clusters: listOf(
            clients.map(({ cluster }) => cluster.name),
            'and',
          ),
        },
        {
          at: clusterPath(clients[0]),
          about: { cluster: binding.name, side: 'server' },
          fix: required(...enabling(endpoint.id, binding, 'server')),
        },
      )
    },
  },
})

export const deviceTypeRules = [
  noDeviceType,
  testDeviceType,
  incompatibleDeviceTypes,
  missingCluster,
  missingBinding,
]
