import type { Configuration, EndpointTypeEntry, Locate } from '../configuration/configuration'
import { deviceTypeFor } from '../configuration/entries'
import { speaks } from '../configuration/protocols'
import { asWritten } from '../configuration/spellings'
import type { Report } from '../diagnostics/report'
import type { DataModel, DeviceType } from '../model/model'
import { isDefined, sortBy, uniqueBy } from '../util/collections'
import { hex } from '../values/numbers'
import { bindClusters, type BindingInputs } from './bind-clusters'
import type { DeviceTypeSetting, Endpoint, EndpointType, Project } from './project'

/** Looks up every entry of a configuration in the model, and reports those that do not resolve. Another protocol's endpoints are left out. */
export function bindProject(
  model: DataModel,
  configuration: Configuration,
  locate: Locate,
  report: Report,
): Project {
  const binding = { model, locate, report }
  const all = configuration.endpointTypes.map((entry, index) =>
    speaks(model, configuration, index) ? bindEndpointType(binding, entry, index) : null,
  )
  const ids = new Set(configuration.endpoints.map(({ endpointId }) => endpointId))
  const endpoints = configuration.endpoints.flatMap((entry, index): Endpoint[] => {
    const type = all[entry.endpointTypeIndex]
    if (type === null) return []
    if (!type) {
      const at = locate(['endpoints', index, 'endpointTypeIndex'])
      report.add('unknown-endpoint-type', at, { endpoint: entry.endpointId, index: entry.endpointTypeIndex })
      return []
    }
    const parent = entry.parentEndpointIdentifier ?? null
    return [
      {
        entry,
        index,
        id: entry.endpointId,
        type,
        parentId: parent !== null && ids.has(parent) ? parent : null,
      },
    ]
  })
  return {
    model,
    configuration,
    locate,
    endpointTypes: all.filter(isDefined),
    endpoints: sortBy(endpoints, ({ id }) => id),
    options: new Map([
      ...model.packs[0].settings.optionDefaults,
      ...configuration.keyValuePairs.map(({ key, value }) => [key, value] as const),
    ]),
  }
}

export function bindEndpointType(
  binding: BindingInputs,
  entry: EndpointTypeEntry,
  index: number,
): EndpointType {
  const deviceTypes = bindDeviceTypes(binding, entry, index)
  return { entry, index, deviceTypes, clusters: bindClusters(binding, entry.clusters, index) }
}

function bindDeviceTypes(
  binding: BindingInputs,
  owner: EndpointTypeEntry,
  ownerIndex: number,
): DeviceTypeSetting[] {
  const settings = owner.deviceTypes.flatMap((entry, index) => {
    const { code, name, deviceTypeOrder } = entry
    const deviceType = deviceTypeFor(binding.model, entry)
    if (!deviceType) {
      const namesake = binding.model.deviceTypes.find((candidate) => candidate.code === code)
      const at = binding.locate(['endpointTypes', ownerIndex, 'deviceTypes', index])
      const values = { name, code: code === null ? 'no code' : hex(code, 4) }
      binding.report.add('unknown-device-type', at, values, {
        hint: namesake && identityHint(namesake),
      })
      return []
    }
    const identifier = owner.deviceIdentifiers[index] ?? null
    const writtenIdentifier = asWritten(owner.deviceIdentifiers, index) ?? null
    // ZAP writes an order of 0 where it has none, so 0 defers to the position.
    const order = (deviceTypeOrder ?? 0) || index
    return [
      { deviceType, index, order, identifier, writtenIdentifier, version: owner.deviceVersions[index] ?? 0 },
    ]
  })
  return uniqueBy(settings, ({ deviceType }) => deviceType)
}

function identityHint({ name, profileId }: DeviceType): string {
  return `the data model has this code as "${name}", in profile ${hex(profileId, 4)}`
}
