import type {
  AttributeEntry,
  ClusterEntry,
  Configuration,
  ElementEntry,
  EndpointTypeEntry,
} from '../configuration/configuration'
import { isMultiProtocol, protocolOfType } from '../configuration/protocols'
import type { EndpointType, Project } from '../project/project'
import { sortBy } from '../util/collections'
import { hex } from '../values/numbers'
import type { AttributeOutline, ClusterOutline, EndpointOutline, Named, Outline } from './outline'

const named = ({ name, code, mfgCode }: ElementEntry): Named => ({
  name: name ?? hex(code, 4),
  code,
  mfgCode,
})

function attributeOutline(entry: AttributeEntry): AttributeOutline {
  const { name, code, mfgCode } = named(entry)
  const { minInterval, maxInterval, reportableChange } = entry
  return {
    name,
    code,
    mfgCode,
    type: entry.type ?? '',
    storage: entry.storageOption,
    default: entry.defaultValue,
    reporting: entry.reportable
      ? `${minInterval ?? 0} to ${maxInterval ?? 0} s, by ${reportableChange ?? 0}`
      : 'off',
    singleton: entry.singleton === 1,
    bounded: entry.bounded === 1,
  }
}

function clusterOutline(entry: ClusterEntry): ClusterOutline {
  const { side, attributes = [], commands = [], events = [] } = entry
  return {
    side,
    ...named(entry),
    attributes: attributes.filter(({ included }) => included).map(attributeOutline),
    commands: commands
      .filter(({ isEnabled }) => isEnabled)
      .map((it) => ({ direction: it.isIncoming ? 'incoming' : 'outgoing', ...named(it) })),
    events: events.filter(({ included }) => included).map(named),
  }
}

function detailsOf({ keyValuePairs, package: packages }: Configuration): Map<string, string> {
  return new Map([
    ...keyValuePairs.map(({ key, value }) => [`option ${key}`, String(value)] as const),
    ...packages.map(
      ({ path, version }) => [`package ${path.replaceAll('\\', '/')}`, String(version ?? '')] as const,
    ),
  ])
}

export function outlineOf(configuration: Configuration): Outline {
  const endpoints = configuration.endpoints.map((entry): EndpointOutline => {
    const {
      deviceTypes = [],
      deviceVersions = [],
      clusters = [],
    } = configuration.endpointTypes[entry.endpointTypeIndex] ?? {}
    return {
      endpoint: entry.endpointId,
      protocol: isMultiProtocol(configuration)
        ? protocolOfType(configuration, entry.endpointTypeIndex)
        : undefined,
      parent: entry.parentEndpointIdentifier ?? null,
      profile: entry.profileId,
      network: entry.networkId ?? 0,
      deviceTypes: deviceTypes.map(({ name, code }, index) => ({
        name,
        code: code ?? 0,
        mfgCode: null,
        version: deviceVersions[index] ?? 0,
      })),
      clusters: clusters.filter(({ enabled }) => enabled).map(clusterOutline),
    }
  })
  return {
    format: 'zap',
    endpoints: sortBy(
      endpoints,
      (it) => it.protocol ?? null,
      (it) => it.endpoint,
    ),
    details: () => detailsOf(configuration),
  }
}

/** What generation sees: without what the data model lacks, and with the storage that it forces. */
export function effectiveConfiguration({ configuration, endpointTypes, endpoints }: Project): Configuration {
  const effective = (bound: EndpointType): EndpointTypeEntry => ({
    ...bound.entry,
    deviceTypes: bound.deviceTypes.map(({ deviceType: { name, code, profileId }, identifier }) => ({
      name,
      profileId,
      code: identifier ?? code,
    })),
    deviceVersions: bound.deviceTypes.map(({ version }) => version),
    clusters: bound.clusters.map(({ entry, attributes, commands, events }) => ({
      ...entry,
      attributes: attributes.map((it) => ({
        ...it.entry,
        storageOption: it.storage,
        defaultValue: it.defaultValue,
      })),
      commands: commands.map((it) => it.entry),
      events: events.map((it) => it.entry),
    })),
  })
  return {
    ...configuration,
    endpoints: endpoints.map(({ entry }) => entry),
    endpointTypes: configuration.endpointTypes.map(
      (entry, index) => endpointTypes.filter((it) => it.index === index).map(effective)[0] ?? entry,
    ),
  }
}
