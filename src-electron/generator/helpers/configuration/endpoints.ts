import { asWritten } from '#shared/configuration/spellings'
import type { DeviceTypeSetting, Endpoint, Project } from '#shared/project/project'
import { sortBy } from '#shared/util/collections'
import { storedTypeName } from '#shared/values/shape'
import type { Call, Generation } from '#electron/generator/engine/call'
import {
  clusterSettingId,
  clusterSettingWithId,
  endpointTypeId,
  endpointTypeWithId,
} from '#electron/generator/rows/settings'
import { deferred, freshLoop, value } from '../define'

function endpointRow({ entry, id, type, parentId }: Endpoint, project: Project) {
  const deviceTypes = sortBy(type.deviceTypes, ({ order }) => order)
  const typesByName = sortBy(project.endpointTypes, (it) => it.entry.name)
  return {
    endpointTypeName: type.entry.name,
    endpointTypeIndex: typesByName.indexOf(type),
    endpointTypeRef: endpointTypeId(type),
    endpointTypeId: endpointTypeId(type),
    profileId: asWritten(entry, 'profileId'),
    endpointId: id,
    networkId: entry.networkId,
    parentRef: parentId === null ? null : project.endpoints.findIndex((it) => it.id === parentId) + 1,
    parentEndpointIdentifier: parentId,
    deviceIdentifier: deviceTypes.map(({ deviceType }) => deviceType.code),
    endpointVersion: deviceTypes.map(({ version }) => version),
    endpointCategories: deviceTypes.map(({ deviceType }) => deviceType.pack.settings.category),
  }
}

function deviceTypeSettingRow(
  { deviceType, order, writtenIdentifier: identifier, version }: DeviceTypeSetting,
  call: Call,
) {
  const isRoot = deviceType.code === deviceType.pack.settings.rootDeviceType
  return {
    deviceTypeRef: call.view.id(deviceType),
    endpointTypeRef: call.scope.endpointTypeId,
    endpointTypeId: call.scope.endpointTypeId,
    deviceTypeOrder: order,
    deviceIdentifier: identifier,
    deviceId: identifier,
    deviceVersion: version,
    composition: isRoot ? 'rootNode' : deviceType.compositionType,
  }
}

const allTypes = ({ projects }: Generation) => projects.flatMap(({ endpointTypes }) => endpointTypes)
const firstOfType = ({ endpoints }: Project, id: unknown) =>
  endpoints.findIndex(({ type }) => endpointTypeId(type) === Number(id))
const currentType = ({ generation, scope }: Call) =>
  endpointTypeWithId(generation.projects, scope.endpointTypeId)
const currentCluster = ({ generation, scope }: Call) =>
  clusterSettingWithId(generation.projects, scope.endpointClusterId)
const byCode = ({ code }: { code: number }) => code
const byVendor = ({ mfgCode }: { mfgCode: number | null }) => mfgCode

export const endpointHelpers = [
  freshLoop(
    'user_endpoints',
    'Loops over the endpoints, sorted by endpoint ID. If the template package has a category, endpoints without a device type are left out.',
    ({ project, generation }) =>
      project.endpoints
        .filter(({ type }) => generation.templates.category === null || type.deviceTypes.length > 0)
        .map((endpoint) => endpointRow(endpoint, project)),
  ),
  freshLoop(
    'user_endpoint_types',
    "Loops over the endpoint types of all the configuration's protocols, sorted by name.",
    ({ generation, view }) =>
      sortBy(
        allTypes(generation),
        ({ entry }) => entry.name,
        ({ index }) => index,
      ).map((type) => {
        const own = sortBy(type.deviceTypes, ({ order }) => order)
        return {
          id: endpointTypeId(type),
          endpointTypeId: endpointTypeId(type),
          name: type.entry.name,
          deviceTypeRef: own.map((it) => view.id(it.deviceType)),
          deviceVersion: own.map((it) => it.version),
          deviceIdentifier: own.map((it) => it.deviceType.code),
          deviceCategory: own.map((it) => it.deviceType.pack.settings.category),
          deviceTypeName: own[0]?.deviceType.name,
          deviceTypeCode: own[0]?.deviceType.code,
        }
      }),
  ),
  deferred(
    value(
      'user_endpoint_type_count',
      "The number of endpoint types in all the configuration's protocols.",
      ({ generation }) => allTypes(generation).length,
    ),
  ),
  deferred(
    value(
      'endpoint_type_index',
      'The position, counted from 0, of the first endpoint that has the endpoint type `endpointTypeId`, or -1 if there is none.',
      ({ project }, [id]) => firstOfType(project, id),
    ),
  ),
  deferred(
    value(
      'endpoint_type_identifier',
      'The endpoint ID of the first endpoint that has the endpoint type `endpointTypeId`, or 0 if there is none.',
      ({ project }, [id]) => String(project.endpoints[firstOfType(project, id)]?.id ?? 0),
    ),
  ),
  freshLoop(
    'user_device_types',
    "Loops over the current endpoint's device types, in the order in which the XML defines them. Use it inside `user_endpoints` or `user_endpoint_types`.",
    (call) =>
      sortBy(currentType(call)?.deviceTypes ?? [], ({ deviceType }) => call.view.id(deviceType)).map(
        (setting) => deviceTypeSettingRow(setting, call),
      ),
  ),
  freshLoop(
    'user_clusters',
    'Loops over the cluster sides that the current endpoint lists, sorted by code; `enabled` says whether each is on. Use it inside `user_endpoints` or `user_endpoint_types`.',
    (call) => {
      const rows = (currentType(call)?.clusters ?? []).map((setting) => ({
        name: setting.cluster.name,
        code: setting.cluster.code,
        mfgCode: setting.cluster.manufacturerCode,
        define: setting.cluster.define,
        side: setting.side,
        enabled: setting.entry.enabled,
        endpointClusterId: clusterSettingId(setting),
        apiMaturity: setting.cluster.apiMaturity,
      }))
      return sortBy(
        rows,
        byCode,
        ({ name }) => name,
        ({ side }) => side,
      )
    },
  ),
  freshLoop(
    'user_cluster_attributes',
    'Loops over the attributes that the configuration lists for the current cluster, sorted by code; `included` says whether each is on. Use it inside `user_clusters`.',
    (call) => {
      const rows = (currentCluster(call)?.attributes ?? []).map(
        ({ attribute, entry, storage, defaultValue, isReportable }) => ({
          name: attribute.name,
          code: attribute.code,
          mfgCode: attribute.manufacturerCode,
          side: attribute.side,
          type: storedTypeName(attribute),
          included: entry.included,
          storageOption: storage,
          singleton: entry.singleton,
          bounded: entry.bounded,
          defaultValue,
          reportable: Number(isReportable),
          minInterval: asWritten(entry, 'minInterval'),
          maxInterval: asWritten(entry, 'maxInterval'),
          reportableChange: entry.reportableChange,
        }),
      )
      return sortBy(rows, byCode, byVendor)
    },
  ),
  freshLoop(
    'user_cluster_commands',
    'Loops over the commands that the configuration lists for the current cluster, once for each direction, with `isIncoming` and `isEnabled`. Use it inside `user_clusters`.',
    (call) => {
      const rows = (currentCluster(call)?.commands ?? []).map(({ command, entry }) => ({
        name: command.name,
        code: command.code,
        mfgCode: command.manufacturerCode,
        source: command.source,
        isIncoming: entry.isIncoming,
        isEnabled: entry.isEnabled,
      }))
      return sortBy(rows, byVendor, byCode)
    },
  ),
  freshLoop(
    'user_cluster_events',
    'Loops over the events that the configuration lists for the current cluster, sorted by code; `included` says whether each is on. Use it inside `user_clusters`.',
    (call) => {
      const rows = (currentCluster(call)?.events ?? []).map(({ event, entry }) => ({
        name: event.name,
        code: event.code,
        mfgCode: event.manufacturerCode,
        side: event.side,
        included: entry.included,
      }))
      return sortBy(rows, byCode, byVendor)
    },
  ),
]
