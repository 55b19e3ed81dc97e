import { isComputedList } from '#shared/model/lookup'
import type { Command } from '#shared/model/model'
import { enabledClusters, endpointTypeOf } from '#shared/project/project'
import type { ClusterSetting, CommandSetting, Endpoint } from '#shared/project/project'
import { groupBy, sortBy, sum, uniqueBy } from '#shared/util/collections'
import { extensibleId } from '../c-text'
import type { Generation } from '../engine/call'
import { addAttribute, type TablePosition } from './attribute-entry'
import { EndpointTables, type TableCommand, type TableOptions } from './tables'

export function buildEndpointTables(generation: Generation, options: TableOptions): EndpointTables {
  const tables = new EndpointTables(endpointsFor(generation))
  for (const { id: endpointId, type } of tables.endpoints) {
    const clusters = sortBy(
      enabledClusters([type]),
      ({ cluster }) => cluster.code,
      ({ side }) => side,
    )
    const clusterIndex = tables.clusterList.length
    const attributeSize = sum(clusters, (setting) => {
      const comment = `Endpoint: ${endpointId}, Cluster: ${setting.cluster.name} (${setting.side})`
      return addCluster({ generation, tables, options, endpointId, comment }, setting)
    })
    tables.endpointList.push({ clusterIndex, clusterCount: clusters.length, attributeSize })
  }
  return tables
}

/** An endpoint's device types say which protocol it speaks. One with none is left to other templates. */
function endpointsFor({ project, templates }: Generation): readonly Endpoint[] {
  const identified = project.endpoints.filter(({ type }) => type.deviceTypes.length > 0)
  return templates.category !== null && identified.length > 0 ? identified : project.endpoints
}

function addCluster(at: TablePosition, setting: ClusterSetting): number {
  const { tables, endpointId, comment } = at
  const { cluster, side } = setting
  const isServed = side !== 'client'
  const bothSides = isServed
    ? endpointTypeOf(at.generation.project, setting).clusters.filter((other) => other.cluster === cluster)
    : []
  const clusterId = extensibleId(cluster.manufacturerCode, cluster.code)

  const isOmitted = at.options.clustersWithoutAttributes.some(
    (it) => it === cluster.name.toLowerCase() || Number(it) === cluster.code,
  )

  // ZAP orders attributes and commands by the low bits of their codes first.
  const attributes = sortBy(
    isServed && !isOmitted
      ? setting.attributes.filter((it) => it.isIncluded && !isComputedList(it.attribute))
      : [],
    ({ attribute }) => attribute.code & 0xffff,
    ({ attribute }) => attribute.manufacturerCode,
    ({ attribute }) => attribute.code,
  )
  const commands = sortBy(
    groupBy(
      bothSides.flatMap((it) => it.commands),
      ({ command }) => command,
    ),
    ([command]) => command.manufacturerCode ?? 0,
    ([command]) => command.code & 0xff,
    ([command]) => command.code,
    ([command]) => at.generation.view.id(command),
  ).map(([command, uses]) => addCommand(at, clusterId, side, command, uses))
  const events = sortBy(
    uniqueBy(
      bothSides.flatMap((it) => it.events.map(({ event }) => event)),
      (event) => event,
    ),
    (event) => event.manufacturerCode ?? 0,
    (event) => event.code,
  )

  const attributeIndex = tables.attributeList.length
  const eventIndex = tables.eventList.length
  const attributeSize = sum(attributes, (attribute) => addAttribute(at, attribute))
  for (const { name, manufacturerCode, code } of events) {
    tables.eventList.push({ eventId: extensibleId(manufacturerCode, code), name, comment })
  }
  if (cluster.manufacturerCode) {
    tables.clusterMfgCodes.push({ index: tables.clusterList.length, mfgCode: cluster.manufacturerCode })
  }
  tables.clusterList.push({
    endpointId,
    clusterId,
    clusterName: cluster.name,
    clusterSide: side,
    attributeIndex,
    attributeCount: attributes.length,
    attributeSize,
    eventIndex,
    eventCount: events.length,
    mask: [side],
    commands,
    functions: 'NULL',
    comment,
  })
  return attributeSize
}

function addCommand(
  { tables, endpointId, comment }: TablePosition,
  clusterId: string,
  side: string,
  command: Command,
  uses: readonly CommandSetting[],
): TableCommand {
  const isIncoming = command.source === 'client' ? 1 : 0
  const isEnabled =
    side === 'server' && uses.some(({ entry }) => entry.isEnabled && entry.isIncoming === isIncoming)
  const { response } = command
  const entry = {
    endpointId,
    clusterId,
    commandId: extensibleId(command.manufacturerCode, command.code),
    mask: isEnabled ? [isIncoming ? 'incoming_server' : 'outgoing_server'] : [],
    name: command.name,
    comment,
    responseName: command.responseName,
    responseId: response && extensibleId(response.manufacturerCode, response.code),
  }
  if (command.manufacturerCode) {
    tables.commandMfgCodes.push({ index: tables.commandList.length, mfgCode: command.manufacturerCode })
  }
  tables.commandList.push(entry)
  return entry
}
