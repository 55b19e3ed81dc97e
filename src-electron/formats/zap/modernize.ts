// Brings the parts that older files spell differently into the shape of format 2.
import { FILE_FORMAT } from '#shared/configuration/configuration'
import type {
  ClusterEntry,
  CommandEntry,
  Configuration,
  DeviceTypeEntry,
  EndpointTypeEntry,
} from '#shared/configuration/configuration'
import { asWritten, noteSpelling } from '#shared/configuration/spellings'
import type { Stored, StoredCluster, StoredCommand, StoredEndpointType } from './schema'

/** Whether `modernize` leaves the structure as it is. Early format 2 files still had parts of format 0. */
export function isModern({ fileFormat, endpointTypes }: Stored): boolean {
  const hasModernParts = ({ deviceTypes, deviceVersions, deviceIdentifiers, clusters }: StoredEndpointType) =>
    deviceTypes &&
    deviceVersions &&
    deviceIdentifiers &&
    clusters.every(({ commands = [] }) => commands.every(isDirected))
  return fileFormat === FILE_FORMAT && endpointTypes.every(hasModernParts)
}

export function modernize(stored: Stored): Configuration {
  if (isModern(stored)) return stored as Configuration
  return {
    ...stored,
    endpointTypes: stored.endpointTypes.map((endpointType, index) =>
      modernizeEndpointType(
        endpointType,
        stored.endpoints.findLast(({ endpointTypeIndex }) => endpointTypeIndex === index),
      ),
    ),
  }
}

/** Before an endpoint could have several device types, the endpoint itself held the identifier and version. */
function modernizeEndpointType(
  stored: StoredEndpointType,
  endpoint?: Stored['endpoints'][number],
): EndpointTypeEntry {
  const identifier = endpoint?.deviceIdentifier ?? null
  const code = stored.deviceTypeCode ?? identifier
  const only: DeviceTypeEntry = {
    code,
    profileId: stored.deviceTypeProfileId ?? null,
    name: stored.deviceTypeName ?? stored.name,
  }
  const deviceTypes = stored.deviceTypes ?? (code === null ? [] : [only])
  const deviceIdentifiers = stored.deviceIdentifiers ?? deviceTypes.map((it) => (identifier ?? 0) || it.code)
  const written =
    endpoint && identifier ? asWritten(endpoint, 'deviceIdentifier') : asWritten(stored, 'deviceTypeCode')
  if (!stored.deviceIdentifiers && typeof written === 'string') noteSpelling(deviceIdentifiers, 0, written)
  return {
    ...stored,
    deviceTypes,
    deviceVersions: stored.deviceVersions ?? deviceTypes.map(() => endpoint?.endpointVersion ?? 0),
    deviceIdentifiers,
    clusters: stored.clusters.map((cluster) => withDirectedCommands(cluster, stored.clusters)),
  }
}

function isDirected(command: StoredCommand): command is StoredCommand & CommandEntry {
  return command.isIncoming !== undefined && command.isEnabled !== undefined
}

/**
 * Older files list a command under the side that sends it, with a flag for each direction. Format 2 lists it
 * under each side that sends or receives it.
 */
export function withDirectedCommands(cluster: StoredCluster, all: readonly StoredCluster[]): ClusterEntry {
  const { commands: own, ...rest } = cluster
  const commands: CommandEntry[] = own?.filter(isDirected) ?? []
  for (const sibling of all) {
    if (sibling.code !== cluster.code || sibling.mfgCode !== cluster.mfgCode) continue
    for (const stored of sibling.commands ?? []) {
      if (isDirected(stored)) continue
      const { incoming, outgoing, ...command } = stored
      const receiver = command.source === 'client' ? 'server' : 'client'
      if (outgoing && sibling === cluster) commands.push({ ...command, isIncoming: 0, isEnabled: 1 })
      if (incoming && receiver === cluster.side) commands.push({ ...command, isIncoming: 1, isEnabled: 1 })
    }
  }
  return own === undefined && commands.length === 0 ? rest : { ...cluster, commands }
}
