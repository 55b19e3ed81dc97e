// Everything that the `c-firmware` templates print, as rows of text that is safe in C.
import type { Command } from '#shared/model/model'
import { endpointPath, type Endpoint } from '#shared/project/project'
import { footprintOf, storageLayout, type ClusterStorage } from '#shared/project/storage'
import { sortBy, uniqueBy } from '#shared/util/collections'
import { derived, getOrCreate } from '#shared/util/memo'
import { hex, parseSmallInteger } from '#shared/values/numbers'
import { plainComment } from '../c-text'
import type { Generation } from '../engine/call'
import { AttributeRows, flagsOf, privilegeOf } from './attributes'
import { Identifiers } from './identifiers'
import { idName, idSections, sideName } from './ids'
import { reportingTable } from './reporting'
import { CTypes } from './types'
import { clusterUses } from './usage'

const NO_PARENT = 0xffff

export const firmwareOf = derived((generation: Generation) => {
  const { project } = generation
  const [names, handlerNames, rows] = [new Identifiers(), new Identifiers(), new AttributeRows(generation)]
  const uses = clusterUses(project)
  const ids = idSections(project, uses, names)
  const types = new CTypes(uses, names)
  const handlers = new Map<Command, { name: string; number: number; argumentType: string | undefined }>()

  const handlerOf = (command: Command) =>
    getOrCreate(handlers, command, () => ({
      name: handlerNames.member(command, command.cluster?.name ?? '', command.name),
      number: handlers.size + 1,
      argumentType: types.argumentsOf(command),
    }))

  const clusterRow = (endpoint: string, { setting, slots }: ClusterStorage, index: number) => {
    const commands = setting.commands.filter(({ entry }) => entry.isEnabled)
    const events = setting.events.filter(({ entry }) => entry.included)
    return {
      table: `${endpoint}_cluster_${index}`,
      comment: plainComment(`${setting.cluster.name} ${setting.side}`),
      id: idName(names, setting.cluster),
      side: sideName(setting),
      attributes: slots.map((slot) => ({ id: idName(names, slot.setting.attribute), ...rows.row(slot) })),
      commands: commands.map(({ command, entry: { isIncoming } }) => ({
        id: idName(names, command),
        handler: isIncoming ? handlerOf(command).number : 0,
        privilege: privilegeOf(command, 'invoke'),
        flags: flagsOf({ ZL_TIMED: command.mustUseTimedInvoke, ZL_FABRIC_SCOPED: command.isFabricScoped }),
      })),
      events: events.map(({ event }) => idName(names, event)),
    }
  }

  const endpointRow = ({ id, parentId, entry, type }: Endpoint, clusters: readonly ClusterStorage[]) => ({
    table: `endpoint_${id}`,
    id,
    parent: parentId === null ? 'ZL_NO_ENDPOINT' : parentId,
    profile: hex(entry.profileId ?? 0, 4),
    deviceTypes: sortBy(type.deviceTypes, ({ order }) => order).map(({ deviceType, version }) => ({
      id: idName(names, deviceType),
      version,
    })),
    clusters: clusters.map((it, index) => clusterRow(`endpoint_${id}`, it, index)),
  })

  const layout = storageLayout(project)
  checkEndpointIds(generation)
  const endpoints = layout.endpoints.map(({ endpoint, clusters }) => endpointRow(endpoint, clusters))
  const sizes = layout.endpoints
    .flatMap((it) => it.clusters)
    .flatMap((it) => it.slots.map(({ size }) => size))
  return {
    ids,
    constantTypes: types.constants,
    structTypes: types.structs,
    endpoints,
    handlers: [...handlers.values()],
    defaults: [...rows.defaults.values()],
    limits: [...rows.limits.values()],
    reporting: reportingTable(generation, names),
    manufacturerCode: manufacturerCodeOf(generation),
    hasFloats: Number(rows.hasFloats),
    storageSize: layout.size,
    persistentSize: footprintOf(project).persistent,
    sizeType: layout.size > 0xffff || sizes.some((size) => size > 0xffff) ? 'uint32_t' : 'uint16_t',
  }
})

/** Undefined unless it is a 16-bit number, which `validate` asks for. */
function manufacturerCodeOf({ project }: Generation): string | undefined {
  const code = parseSmallInteger(project.options.get('manufacturerCodes') ?? '') ?? -1
  return code >= 0 && code <= 0xffff ? hex(code, 4) : undefined
}

function checkEndpointIds({ project, report }: Generation): void {
  const distinct = uniqueBy(project.endpoints, ({ id }) => id)
  for (const endpoint of project.endpoints) {
    const at = () => project.locate(endpointPath(endpoint, 'endpointId'))
    if (!distinct.includes(endpoint)) report.add('duplicate-endpoint', at(), { endpoint: endpoint.id })
    else if (endpoint.id < 0 || endpoint.id >= NO_PARENT)
      report.add('invalid-endpoint', at(), {
        endpoint: endpoint.id,
        reason: `IDs go from 0 to ${NO_PARENT - 1}`,
      })
  }
}
