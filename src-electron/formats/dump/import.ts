// Makes a configuration of a dump. The data model supplies the names, and the settings that a device does not report.
import type {
  AttributeEntry,
  ClusterEntry,
  CommandEntry,
  Configuration,
  EndpointTypeEntry,
  JsonPath,
  Locate,
} from '#shared/configuration/configuration'
import { attributeEntryFor, naturalDirection } from '#shared/configuration/entries'
import {
  CLUSTER_ORDER,
  COMMAND_ORDER,
  ELEMENT_ORDER,
  newClusterEntry,
  newCommandEntry,
  newDeviceTypeEntry,
  newEventEntry,
  primaryKeys,
  withList,
} from '#shared/configuration/new-entries'
import { MATTER_PROFILE } from '#shared/configuration/protocols'
import { assessCluster } from '#shared/conformance/assess'
import { isUtility } from '#shared/conformance/device-rules'
import { CLUSTER_REVISION, DESCRIPTOR_CLUSTER, FEATURE_MAP } from '#shared/model/lookup'
import type { Attribute, Cluster, DataModel } from '#shared/model/model'
import { nextDefault, startingEntry } from '#shared/operations/starting-values'
import {
  attributeWithId,
  clusterWithId,
  commandWithId,
  deviceTypeWithId,
} from '#shared/outline/by-identifier'
import {
  DEVICE_TYPE_LIST,
  parentsOf,
  REDACTED,
  type Dump,
  type DumpedEndpoint,
  type DumpedServer,
  type Reading,
} from '#shared/outline/dump'
import { nameOrId } from '#shared/outline/of-dump'
import { identifierOf } from '#shared/outline/outline'
import { Defaults } from '#shared/specification/defaults'
import { isDefined, sortBy, uniqueBy } from '#shared/util/collections'
import { shapeOf } from '#shared/values/shape'
import { isPrivate } from './private'

/** For what the data model lacks. The entry stays, so that adding its XML is all that is left to do. */
const bare = (code: number) => ({ name: nameOrId(undefined, code), code, mfgCode: null })

const UNKNOWN_ATTRIBUTE = {
  side: 'server',
  type: null,
  included: 1,
  storageOption: 'External',
  singleton: 0,
  bounded: 0,
  defaultValue: null,
  reportable: 1,
  minInterval: 1,
  maxInterval: 65534,
  reportableChange: 0,
} as const

const EVENT_LIST = 0xfffa

const isIdentity = (code: number) => code === FEATURE_MAP || code === CLUSTER_REVISION

/** Undefined where a default cannot hold the reading. */
function defaultFrom(attribute: Attribute, reading: Reading | undefined): string | null | undefined {
  const shape = shapeOf(attribute)
  if (reading === null) return attribute.isNullable ? null : undefined
  if (shape.kind === 'string')
    return shape.isText && typeof reading === 'string' && reading !== REDACTED ? reading : undefined
  if (typeof reading === 'boolean') return String(Number(reading))
  const isNumber = typeof reading === 'bigint' || (typeof reading === 'number' && Number.isFinite(reading))
  return isNumber && shape.kind !== 'opaque' ? String(reading) : undefined
}

function attributeEntries(
  model: DataModel,
  cluster: Cluster | undefined,
  server: DumpedServer,
): AttributeEntry[] {
  // Matter has dropped EventList, which the stack computed.
  const ids = server.attributes.filter((id) => id !== EVENT_LIST || attributeWithId(model, cluster, id))
  return ids.map((id) => {
    const attribute = attributeWithId(model, cluster, id)
    const entry =
      cluster && attribute
        ? startingEntry(model, cluster, attribute)
        : { ...bare(id), ...UNKNOWN_ATTRIBUTE, name: nameOrId(attribute, id) }
    const identity = id === FEATURE_MAP ? server.featureMap : server.revision
    if (!isIdentity(id) || identity === undefined) return entry
    return { ...entry, ...(!cluster && { storageOption: 'RAM' }), defaultValue: String(identity) }
  })
}

/** What describes the product is kept. A state starts as in a new device, within the limits that the product sets. */
function withProductValues(
  model: DataModel,
  cluster: Cluster,
  server: DumpedServer,
  started: ClusterEntry,
): ClusterEntry {
  const changing = (
    entry: ClusterEntry,
    valueOf: (it: Attribute, defaults: Defaults) => string | null | undefined,
  ) => {
    const defaults = new Defaults({ model, cluster, entry, demands: [] })
    const values = new Map(
      cluster.attributes.flatMap((attribute) => {
        const own = attributeEntryFor(entry, attribute)
        return own && own.storageOption !== 'External' ? [[own, valueOf(attribute, defaults)]] : []
      }),
    )
    const changed = (it: AttributeEntry) =>
      values.get(it) === undefined ? it : { ...it, defaultValue: values.get(it) ?? null }
    return withList(entry, 'attributes', (entry.attributes ?? []).map(changed))
  }
  const read = (attribute: Attribute) => {
    const id = server.attributes.find((it) => attributeWithId(model, cluster, it) === attribute)
    return id === undefined || isPrivate(server.id, id)
      ? undefined
      : defaultFrom(attribute, server.values.get(id))
  }
  const described = changing(started, (attribute, defaults) =>
    defaults.ruleOf(attribute)?.persistence === 'fixed' || defaults.isEndOfRange(attribute)
      ? read(attribute)
      : undefined,
  )
  return changing(described, (attribute, defaults) => {
    if (!defaults.breachOf(attribute) && !defaults.disagreementOf(attribute)) return undefined
    const current = read(attribute)
    return current === undefined ? nextDefault(defaults, attribute) : current
  })
}

function serverEntry(model: DataModel, server: DumpedServer): ClusterEntry {
  const cluster = clusterWithId(model, server.id)
  const commands = (ids: readonly number[] = [], source: string) =>
    ids.map((id): CommandEntry => {
      const [command, isIncoming] = [commandWithId(cluster, source, id), source === 'client' ? 1 : 0] as const
      return command
        ? newCommandEntry(command, isIncoming)
        : { ...bare(id), source, isIncoming, isEnabled: 1 }
    })
  const all = [...commands(server.accepted, 'client'), ...commands(server.generated, 'server')]
  const empty: ClusterEntry = cluster
    ? newClusterEntry(cluster, 'server')
    : { ...bare(server.id), side: 'server', enabled: 1 }
  const entry = withList(
    withList(empty, 'commands', distinct(all)),
    'attributes',
    attributeEntries(model, cluster, server).sort(ELEMENT_ORDER),
  )
  if (!cluster) return entry
  // No attribute lists a server's events, so it gets those that it must have.
  const events = assessCluster({ model, cluster, entry, demands: [] })
    .events.filter(({ status }) => status === 'mandatory')
    .map(({ element }) => newEventEntry(element))
  return withProductValues(model, cluster, server, withList(entry, 'events', events.sort(ELEMENT_ORDER)))
}

/** A client is given the commands that every server takes. */
function clientEntry(model: DataModel, id: number): ClusterEntry {
  const cluster = clusterWithId(model, id)
  if (!cluster) return { ...bare(id), side: 'client', enabled: 1 }
  const commands = cluster.commands
    .filter(({ source, isOptional }) => source === 'client' && !isOptional)
    .flatMap((it) => [it, it.response].filter(isDefined))
    .map((it) => newCommandEntry(it, naturalDirection('client', it)))
  return withList(newClusterEntry(cluster, 'client'), 'commands', distinct(commands))
}

const distinct = (commands: readonly CommandEntry[]) =>
  uniqueBy(commands, ({ code, mfgCode, source }) => [code, mfgCode, source].join()).sort(COMMAND_ORDER)

function endpointType(model: DataModel, endpoint: DumpedEndpoint, index: number): EndpointTypeEntry {
  const isSecondary = (code: number) => {
    const known = deviceTypeWithId(model, code)
    return known !== undefined && isUtility(known)
  }
  const listed = sortBy(
    uniqueBy(endpoint.deviceTypes, ({ code }) => code),
    ({ code }) => Number(isSecondary(code)),
  )
  const deviceTypes = listed.map(({ code }, order) => {
    const [known, name] = [deviceTypeWithId(model, code), nameOrId(undefined, code)]
    return known
      ? newDeviceTypeEntry(known, order)
      : { code, profileId: MATTER_PROFILE, label: name, name, deviceTypeOrder: order }
  })
  const { deviceTypeRef, ...repeated } = primaryKeys(deviceTypes[0])
  const clusters = [
    ...endpoint.servers.map((it) => serverEntry(model, it)),
    ...endpoint.clients.map((it) => clientEntry(model, it)),
  ]
  return {
    id: index + 1,
    name: deviceTypes[0]?.name ?? `Endpoint ${endpoint.id}`,
    deviceTypeRef,
    deviceTypes,
    deviceVersions: listed.map(({ revision }) => revision),
    deviceIdentifiers: listed.map(({ code }) => code),
    ...repeated,
    clusters: clusters.sort(CLUSTER_ORDER),
  }
}

/** `empty` has the packages. The result's parts are located at the lines of the dump that they were made from. */
export function importDump(
  dump: Dump,
  empty: Configuration,
  model: DataModel,
): { configuration: Configuration; locate: Locate } {
  const parents = parentsOf(dump)
  const endpointTypes = dump.endpoints.map((endpoint, index) => endpointType(model, endpoint, index))
  const endpoints = dump.endpoints.map(({ id }, index) => ({
    endpointTypeName: endpointTypes[index]?.name,
    endpointTypeIndex: index,
    profileId: MATTER_PROFILE,
    endpointId: id,
    networkId: 0,
    parentEndpointIdentifier: parents.get(id) ?? null,
  }))
  const keyValuePairs = [...model.packs[0].settings.optionDefaults].map(([key, value]) => ({ key, value }))
  const idsAt = ([, index, list, position, kind, element]: JsonPath) => {
    const endpoint = dump.endpoints[Number(index)]?.id
    const cluster = list === 'clusters' ? endpointTypes[Number(index)]?.clusters[Number(position)] : undefined
    const attribute = kind === 'attributes' ? cluster?.attributes?.[Number(element)] : undefined
    if (endpoint === undefined) return []
    if (!cluster) return [endpoint, DESCRIPTOR_CLUSTER, DEVICE_TYPE_LIST]
    return [endpoint, ...[cluster, attribute].filter(isDefined).map(identifierOf)]
  }
  return {
    configuration: { ...empty, keyValuePairs, endpointTypes, endpoints },
    locate: (path) => dump.locate(idsAt(path)),
  }
}
