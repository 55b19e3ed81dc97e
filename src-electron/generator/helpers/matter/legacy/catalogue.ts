// What the `chip_` loops see of a cluster: all that it defines, or only what the configuration lists.
import { attributesWithGlobals } from '#shared/model/lookup'
import type { Attribute, Cluster, ClusterEvent, Command } from '#shared/model/model'
import { endpointTypeOf, type AttributeSetting } from '#shared/project/project'
import { sortBy, uniqueBy } from '#shared/util/collections'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { attributeRow } from '#electron/generator/rows/attributes'
import { argumentRows, commandRow, eventRow } from '#electron/generator/rows/commands'
import { enabledByClusterName } from '#electron/generator/rows/settings'
import { usedCommandRows } from '#electron/generator/helpers/configuration/command-uses'
import { enabledAttributeRow } from '#electron/generator/helpers/configuration/enabled-attributes'
import { callbackOf, itemOf, type LegacyItem } from './items'

/** As in ZAP, the first of these helpers that runs settles this for all files, by its option `includeAll`. */
export function includesAll(call: Call, wanted = Boolean(call.hash.includeAll)): boolean {
  return call.once('includeAll', () => wanted)
}

export interface CommandItem extends Scope {
  readonly id: number | null
  readonly name: string
  readonly isResponse: boolean
  readonly arguments: readonly LegacyItem[]
}

const isResponse = (command: Command) =>
  command.name.includes('Response') ||
  (command.cluster?.commands.some(({ response }) => response === command) ?? false)

export function commandItem(call: Call, command: Command, more: Scope = {}): CommandItem {
  const { view } = call
  const { response, fields, cluster } = command
  const all = argumentRows(command, view).map((row, index) => itemOf(call, row, fields[index]?.type ?? null))
  return {
    ...commandRow(command, view),
    clusterName: cluster?.name,
    clusterCode: cluster?.code,
    ...more,
    arguments: all,
    expandedArguments: all.flatMap((item) => item.items ?? item),
    isResponse: isResponse(command),
    isManufacturerSpecificCommand: Boolean(more.mfgCode),
    hasSpecificResponse: response !== null,
    responseName: response?.name ?? 'DefaultSuccess',
    response: response && response !== command ? commandItem(call, response) : { arguments: [] },
  }
}

/** Commands and responses that a side sends or receives. A response counts only if its command does. */
export function commandsOf(call: Call, cluster: Cluster, side: unknown): CommandItem[] {
  const { project, view } = call
  const all = includesAll(call)
    ? [true, false].flatMap((outgoing) =>
        sortBy(cluster.commands, ({ code }) => code).map((command) => ({
          command,
          row: { outgoing, incoming: !outgoing, clusterSide: side },
        })),
      )
    : usedCommandRows(project, view).flatMap((row) => {
        const command = view.element(row.id, 'command')
        return command?.cluster === cluster ? { command, row } : []
      })
  return all
    .filter(({ command }) => !isResponse(command) || all.some((other) => other.command.response === command))
    .filter(({ command, row }) => (command.source === side ? row.outgoing : row.incoming))
    .map(({ command, row }) => commandItem(call, command, row))
}

export type AttributeItem = LegacyItem & {
  readonly arguments: readonly (LegacyItem & { chipCallback: ReturnType<typeof callbackOf> })[]
}

export function attributeItem(
  call: Call,
  cluster: Cluster,
  attribute: Attribute,
  setting?: AttributeSetting,
): AttributeItem {
  const { view } = call
  const declared = attributeRow(attribute, view)
  const isReported = setting?.isReportable ?? declared.isReportable
  const row = {
    ...(setting ? enabledAttributeRow(setting, view) : declared),
    clusterId: view.id(cluster),
    isOptional: undefined,
    isArray: attribute.isArray,
    isGlobalAttribute: attribute.cluster === null,
    includedReportable: isReported,
    isReportableAttribute: isReported,
  }
  const item = itemOf(call, row, attribute.type)
  const chipCallback = callbackOf(item)
  const { name, type, size, isArray, isNullable, chipType } = item
  const only = [
    { name, label: name, type, size, isArray, isNullable, chipType, chipCallback, isEvent: false },
  ]
  return { ...item, chipCallback, arguments: only, response: { arguments: only } }
}

export function attributesOf(call: Call, cluster: Cluster) {
  if (includesAll(call)) {
    const served = attributesWithGlobals(call.model, cluster).filter(({ side }) => side === 'server')
    return sortBy(served, ({ code }) => code).map((attribute) => attributeItem(call, cluster, attribute))
  }
  const settings = sortBy(
    (enabledByClusterName(call.project).get(cluster.name) ?? []).map((it) =>
      endpointTypeOf(call.project, it),
    ),
    ({ entry }) => entry.name,
  )
    // An enabled client brings the server's entries with it, even where the server is off.
    .flatMap(({ clusters }) => clusters.filter((it) => it.cluster === cluster))
    .flatMap((it) => it.attributes)
  const served = uniqueBy(
    settings.filter(({ isIncluded, attribute }) => isIncluded && attribute.side === 'server'),
    ({ attribute }) => attribute.name,
  )
  return sortBy(served, ({ attribute }) => attribute.code).map((setting) =>
    attributeItem(call, cluster, setting.attribute, setting),
  )
}

export function eventItem({ view }: Call, event: ClusterEvent) {
  const { name, cluster } = event
  const only = { name, label: name, type: name, isArray: false, isEvent: true, isNullable: false }
  return {
    ...eventRow(event, view),
    clusterName: cluster?.name,
    clusterCode: cluster?.code,
    clusterId: view.id(cluster),
    response: { arguments: [only] },
  }
}
