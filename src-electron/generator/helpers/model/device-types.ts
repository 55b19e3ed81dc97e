import type { ClusterRequirement } from '#shared/model/declarations'
import { attributesWithGlobals } from '#shared/model/lookup'
import type { Cluster } from '#shared/model/model'
import { sortBy } from '#shared/util/collections'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { current } from '../arguments'
import { loop } from '../define'

const clusterOf = ({ model }: Call, { clusterName }: ClusterRequirement) =>
  model.clusters.find(({ name }) => name.toLowerCase() === clusterName.toLowerCase())

function enclosingRequirement(call: Call): [ClusterRequirement | undefined, Cluster | undefined] {
  const { deviceTypeRef, requirementIndex } = call.scope
  const requirement = call.view.element(deviceTypeRef, 'deviceType')?.requirements[Number(requirementIndex)]
  return [requirement, requirement && clusterOf(call, requirement)]
}

export const deviceTypeHelpers = [
  loop(
    'zcl_device_type_clusters',
    'Loops over the clusters that the current device type lists, sorted by name, each with `includeClient`, `includeServer`, `lockClient` and `lockServer`. Use it inside `zcl_device_types`.',
    (call) => {
      const rows = (current(call, 'deviceType')?.requirements ?? []).map((it, requirementIndex) => ({
        requirementIndex,
        deviceTypeRef: call.scope.id,
        clusterRef: call.view.id(clusterOf(call, it) ?? null),
        clusterName: it.clusterName,
        includeClient: it.client,
        includeServer: it.server,
        lockClient: it.clientLocked,
        lockServer: it.serverLocked,
      }))
      const isCustom = current(call, 'deviceType')?.pack.isCustom
      return sortBy(
        rows.filter(({ clusterRef }) => clusterRef !== null || !isCustom),
        ({ clusterName }) => clusterName,
      )
    },
  ),
  loop(
    'zcl_device_type_cluster_attributes',
    'Loops over the attributes that a device type requires in the current cluster. Use it inside `zcl_device_type_clusters`.',
    (call) => {
      const [requirement, cluster] = enclosingRequirement(call)
      return (requirement?.attributes ?? []).map((define) => {
        const found =
          cluster &&
          attributesWithGlobals(call.model, cluster).find(
            (it) => it.define?.toUpperCase() === define.toUpperCase(),
          )
        return {
          attributeRef: call.view.id(found ?? null),
          name: found?.name,
          code: found?.code,
          manufacturerCode: found?.manufacturerCode,
        }
      })
    },
  ),
  loop(
    'zcl_device_type_cluster_commands',
    'Loops over the commands that a device type requires in the current cluster. Use it inside `zcl_device_type_clusters`.',
    (call) => {
      const [requirement, cluster] = enclosingRequirement(call)
      return (requirement?.commands ?? []).map((name) => {
        const found = cluster?.commands.find((it) => it.name.toUpperCase() === name.toUpperCase())
        return {
          commandRef: call.view.id(found ?? null),
          name: found?.name,
          code: found?.code,
          manufacturerCode: found?.manufacturerCode,
          source: found?.source,
        }
      })
    },
  ),
  loop(
    'user_endpoint_composition_requirements',
    'Loops over the device types that the current device type asks for on its child endpoints, each with `requiredDeviceName`, `conformance` and `deviceConstraint`. Must be inside `user_device_types`.',
    ({ view, model, scope }) => {
      const owner = view.element(scope.deviceTypeRef, 'deviceType')
      if (!owner) throw new Misuse('must be inside {{#user_device_types}}')
      const rows = owner.children.map(({ code, conformance, constraint }) => {
        const child = model.deviceTypes.find((it) => it.code === code) ?? null
        return {
          requiredDeviceCode: child?.code,
          requiredDeviceName: child?.name,
          requiredDeviceTypeRef: view.id(child),
          conformance,
          deviceConstraint: constraint,
          compositionType: owner.compositionType,
        }
      })
      return sortBy(rows, ({ requiredDeviceTypeRef }) => requiredDeviceTypeRef)
    },
  ),
]
