// Cuts two outlines down to what a dump and the other device can both express. That leaves out current values,
// events, and whatever code decides in place of the file.
import type { Configuration } from '../configuration/configuration'
import { CLUSTER_REVISION, FEATURE_MAP, findCluster } from '../model/lookup'
import type { DataModel } from '../model/model'
import { decidedBy } from '../specification/decided'
import { sortBy } from '../util/collections'
import { parseInteger } from '../values/numbers'
import { attributeWithId, clusterWithId, commandWithId } from './by-identifier'
import { GENERATED_COMMAND_LIST, wasRead } from './dump'
import { outlineOf } from './of-configuration'
import {
  identifierOf,
  type AttributeOutline,
  type ClusterOutline,
  type EndpointOutline,
  type Named,
  type Outline,
} from './outline'

/** Whether the file decides a part of one server. */
interface Decides {
  readonly attribute: (id: number) => boolean
  readonly command: (id: number, direction: string) => boolean
  /** Of FeatureMap or ClusterRevision. */
  readonly value: (id: number) => boolean
}

const EVERYTHING: Decides = { attribute: () => true, command: () => true, value: () => true }

const NOTHING: Decides = { attribute: () => false, command: () => false, value: () => false }

const isGlobal = (id: number) => id >= GENERATED_COMMAND_LIST && id <= 0xffff

export function comparableDumps(dumps: readonly Outline[]): Outline[] {
  const decidesOn = (endpoint: number) => (cluster: ClusterOutline) =>
    dumps.some((it) => isUnreadIn(it, endpoint, cluster)) ? NOTHING : EVERYTHING
  return dumps.map((dump) => ({
    ...dump,
    endpoints: dump.endpoints.map((it) => reduced(it, decidesOn(it.endpoint))),
  }))
}

function isUnreadIn(dump: Outline, endpoint: number, cluster: ClusterOutline): boolean {
  const dumped = namesakeOf(dump.endpoints, endpoint, cluster)
  return dumped !== undefined && !wasRead(dumped)
}

/** `model` is the configuration's, if that is at hand. IDL has no parents. */
export function comparableWithDump(
  configuration: Configuration,
  model: DataModel | undefined,
  hasParents: boolean,
  dump: Outline,
): { file: Outline; dump: Outline } {
  const decidesOn = (endpoint: number) => (cluster: ClusterOutline) =>
    isUnreadIn(dump, endpoint, cluster)
      ? NOTHING
      : decidesOf(configuration, model, endpoint, identifierOf(cluster))
  const own = outlineOf(configuration).endpoints.filter(({ protocol }) => protocol !== 'zigbee')
  const isRegisteredByCode = (endpoint: number, it: ClusterOutline) => {
    const cluster = model && it.side === 'server' ? clusterWithId(model, it.code) : undefined
    const isInFile = namesakeOf(own, endpoint, it) !== undefined
    return cluster && !isInFile && model?.authority().implementationOf(cluster).isMadeByApplication
  }
  const inFile = own.map((it): EndpointOutline => {
    const clusters = it.clusters.map((cluster) =>
      asOnDevice(cluster, namesakeOf(dump.endpoints, it.endpoint, cluster)),
    )
    // Endpoint 0 is the parent of all that have no other.
    const parent = hasParents ? it.parent || null : undefined
    return reduced({ ...it, parent, clusters }, decidesOn(it.endpoint))
  })
  const onDevice = dump.endpoints.map((it) => {
    const clusters = it.clusters.filter((cluster) => !isRegisteredByCode(it.endpoint, cluster))
    return reduced({ ...it, clusters }, decidesOn(it.endpoint))
  })
  return { file: { ...dump, endpoints: inFile }, dump: { ...dump, endpoints: onDevice } }
}

function namesakeOf(endpoints: readonly EndpointOutline[], endpoint: number, cluster: ClusterOutline) {
  return endpoints
    .find((it) => it.endpoint === endpoint)
    ?.clusters.find((it) => identifierOf(it) === identifierOf(cluster) && it.side === cluster.side)
}

/** With the IDs and the values that the device would report. */
function asOnDevice(cluster: ClusterOutline, dumped: ClusterOutline | undefined): ClusterOutline {
  // In a vendor's cluster the XML can hand the vendor's ID down to elements that go without it on the device.
  const withId = <Item extends Named>(item: Item, others: readonly Named[] = []): Item => {
    const isBare =
      item.mfgCode === identifierOf(cluster) >>> 16 && others.some(({ code }) => code === item.code)
    return { ...item, code: isBare ? item.code : identifierOf(item), mfgCode: null }
  }
  return {
    ...cluster,
    attributes: cluster.attributes.map((it) => ({
      ...withId(it, dumped?.attributes),
      value: String(parseInteger(it.default ?? '') ?? 0),
    })),
    commands: cluster.commands.map((it) => withId(it, dumped?.commands)),
  }
}

function decidesOf(
  { endpoints, endpointTypes }: Configuration,
  model: DataModel | undefined,
  endpoint: number,
  id: number,
): Decides {
  const type =
    endpointTypes[endpoints.find(({ endpointId }) => endpointId === endpoint)?.endpointTypeIndex ?? -1]
  const entry = type?.clusters.find((it) => it.enabled && it.side === 'server' && identifierOf(it) === id)
  const cluster = model && entry && findCluster(model, entry)
  const stored = (code: number) => entry?.attributes?.find((it) => it.code === code && it.included)
  if (!model || !entry || !cluster)
    return {
      attribute: () => true,
      command: (_, direction) => direction === 'incoming',
      value: (code) => stored(code) !== undefined && stored(code)?.storageOption !== 'External',
    }
  const decided = decidedBy(model, cluster, entry)
  return {
    attribute(code) {
      const attribute = attributeWithId(model, cluster, code)
      return attribute ? decided.presenceOf(attribute) : !decided.server
    },
    command(code, direction) {
      const command = commandWithId(cluster, 'client', code)
      return direction === 'incoming' && (command ? decided.presenceOf(command) : !decided.server)
    },
    value(code) {
      const attribute = attributeWithId(model, cluster, code)
      return stored(code) !== undefined && attribute !== undefined && decided.defaultOf(attribute)
    },
  }
}

function reduced(
  { endpoint, parent, deviceTypes, clusters }: EndpointOutline,
  decidesOn: (cluster: ClusterOutline) => Decides,
): EndpointOutline {
  return {
    endpoint,
    parent,
    // A device need not list its primary device type first.
    deviceTypes: sortBy(deviceTypes, ({ code }) => code),
    clusters: clusters.map((cluster) => {
      const bare = { ...cluster, attributes: [], commands: [], events: [] }
      if (cluster.side !== 'server') return bare
      const decides = decidesOn(cluster)
      const isCompared = ({ code }: Named) =>
        code === FEATURE_MAP || code === CLUSTER_REVISION
          ? decides.value(code)
          : !isGlobal(code) && decides.attribute(code)
      return {
        ...bare,
        attributes: cluster.attributes.filter(isCompared).map(withoutSettings),
        commands: cluster.commands.filter(({ code, direction }) => decides.command(code, direction)),
      }
    }),
  }
}

function withoutSettings({ name, code, mfgCode, value }: AttributeOutline): AttributeOutline {
  return {
    name,
    code,
    mfgCode,
    type: '',
    storage: null,
    default: '',
    value: isGlobal(code) ? value : undefined,
  }
}
