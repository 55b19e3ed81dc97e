// The loops of Matter SDKs before 1.2, which later ones keep in a few places.
import { asWritten } from '#shared/configuration/spellings'
import type { Cluster, DataType, StructType } from '#shared/model/model'
import { groupBy, isRecord, sortBy, uniqueBy } from '#shared/util/collections'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { endpointTypeId } from '#electron/generator/rows/settings'
import { structRow } from '#electron/generator/rows/types'
import { receivedBy, usedCommandRows } from '#electron/generator/helpers/configuration/command-uses'
import { enabledClusterRows } from '#electron/generator/helpers/configuration/enabled-clusters'
import { condition, deferred, loop, value } from '#electron/generator/helpers/define'
import { clusterNamed } from '#electron/generator/helpers/types/lookup'
import { attributesOf, commandsOf, eventItem, includesAll } from './catalogue'
import { itemOf } from './items'

function clustersOn(call: Call, side?: string) {
  includesAll(call)
  return enabledClusterRows(call.project, call.view).filter((row) => side === undefined || row.side === side)
}

/** Templates ask for these lists again for each attribute. */
function oncePerGeneration<Result>(key: string, compute: (call: Call) => Result): (call: Call) => Result {
  return (call) => call.once(key, () => compute(call))
}

function enclosing(call: Call): Cluster {
  const cluster = clusterNamed(call, call.scope.name) ?? clusterNamed(call, call.scope.clusterName)
  if (!cluster) throw new Misuse('must be inside a block over clusters')
  return cluster
}

const sideIn = ({ scope }: Call) => scope.side ?? scope.clusterSide
const commandsIn = (call: Call, isResponse: boolean) =>
  commandsOf(call, enclosing(call), sideIn(call)).filter((it) => it.isResponse === isResponse)
const enabled = (call: Call) =>
  uniqueBy(clustersOn(call), ({ id }) => id).flatMap(({ id }) => call.view.element(id, 'cluster') ?? [])

const listIn = (name: string, key: string, doc: string) =>
  loop(name, doc, ({ scope }) => {
    const list = scope[key]
    if (!Array.isArray(list)) throw new Misuse(`finds no ${key} in the enclosing block`)
    return list.filter(isRecord)
  })

const globalResponses = oncePerGeneration('global responses', (call) => {
  const attributes = sortBy(
    enabled(call).flatMap((cluster) => attributesOf(call, cluster)),
    (it) => Number(it.code),
  )
  const plain = attributes.flatMap((it) => it.arguments).filter(({ isArray }) => !isArray)
  const { compare } = new Intl.Collator('en', { numeric: true })
  return uniqueBy(plain, ({ chipCallback }) => chipCallback.name)
    .sort((a, b) => compare(a.chipCallback.name, b.chipCallback.name))
    .map(({ chipCallback, chipType, size, isNullable }) => ({ chipCallback, chipType, size, isNullable }))
})

function structsWithin(type: DataType | null, found: Set<StructType>): void {
  if (type?.kind !== 'struct' || found.has(type)) return
  found.add(type)
  for (const field of type.fields) structsWithin(field.type, found)
}

/** By name, each with the clusters whose attributes or commands use it. */
const structUses = oncePerGeneration('struct uses', (call) => {
  const { view } = call
  const uses = enabled(call).flatMap((cluster) => {
    const found = new Set<StructType>()
    for (const row of attributesOf(call, cluster))
      structsWithin(view.element(row.id, 'attribute')?.type ?? null, found)
    const commands = ['client', 'server'].flatMap((side) => commandsOf(call, cluster, side))
    for (const { id } of sortBy(commands, ({ isResponse }) => Number(isResponse)))
      for (const field of view.element(id, 'command')?.fields ?? []) structsWithin(field.type, found)
    return [...found].map((type) => ({ type, cluster }))
  })
  return { uses, byName: groupBy(uses, ({ type }) => type.name) }
})

const structItem = (call: Call, type: StructType) => itemOf(call, structRow(type, call.view), type)

export const legacyHelpers = [
  ...[undefined, 'client', 'server'].flatMap((side) => {
    const word = side ? `${side}_clusters` : 'clusters'
    return [
      loop(
        `chip_${word}`,
        `Loops over the enabled ${side ? `${side} clusters` : 'clusters, once for each enabled side'}. With the option \`includeAll\`, the \`chip_\` loops inside cover all the commands and attributes that a cluster defines, not only the enabled ones. The first such helper to run decides \`includeAll\` for the whole generation.`,
        (call) => clustersOn(call, side),
      ),
      deferred(
        value(
          `chip_has_${word}`,
          `Whether any endpoint enables a ${side ? `${side} cluster` : 'cluster'}.`,
          (call) => clustersOn(call, side).length > 0,
        ),
      ),
    ]
  }),
  loop(
    'chip_cluster_commands',
    'Loops over the commands that the current cluster side sends or receives, leaving out responses. Must be inside a loop such as `chip_client_clusters` or `chip_server_clusters`.',
    (call) => commandsIn(call, false),
  ),
  loop(
    'chip_cluster_responses',
    'Loops over the response commands that the current cluster side sends or receives. Must be inside a loop such as `chip_client_clusters` or `chip_server_clusters`.',
    (call) => commandsIn(call, true),
  ),
  loop(
    'chip_available_cluster_commands',
    'Loops over the enabled commands that the current cluster side receives, leaving out manufacturer-specific ones. Must be inside a loop such as `chip_client_clusters` or `chip_server_clusters`.',
    (call) =>
      receivedBy(usedCommandRows(call.project, call.view), [enclosing(call).name, sideIn(call)]).filter(
        ({ mfgCode }) => !mfgCode,
      ),
  ),
  listIn(
    'chip_cluster_command_arguments',
    'arguments',
    "Loops over the current command's arguments, each with its C++ type in `chipType`. Must be inside `chip_cluster_commands`.",
  ),
  listIn(
    'chip_cluster_command_arguments_with_structs_expanded',
    'expandedArguments',
    "Loops over the current command's arguments, with each struct argument replaced by its fields. Must be inside `chip_cluster_commands`.",
  ),
  listIn(
    'chip_cluster_response_arguments',
    'arguments',
    "Loops over the current response's arguments, each with its C++ type in `chipType`. Must be inside `chip_cluster_responses`.",
  ),
  loop(
    'chip_server_cluster_attributes',
    "Loops over the current cluster's included server attributes, each with its C++ type in `chipType` and its callback's name and type in `chipCallback`. Must be inside a loop such as `chip_client_clusters` or `chip_server_clusters`.",
    (call) => attributesOf(call, enclosing(call)),
  ),
  listIn(
    'chip_attribute_list_entryTypes',
    'items',
    'Loops over the fields of the struct that the current attribute holds. Must be inside `chip_server_cluster_attributes`, for an attribute that is a struct or a list of structs.',
  ),
  deferred(
    value(
      'chip_server_has_list_attributes',
      'Whether any included server attribute of the current cluster is a list. Must be inside a loop such as `chip_client_clusters` or `chip_server_clusters`.',
      (call) => attributesOf(call, enclosing(call)).some((it) => it.arguments[0]?.isArray),
    ),
  ),
  deferred(
    value(
      'chip_server_has_reportable_attributes',
      'Whether any included server attribute of the current cluster is reportable. Must be inside a loop such as `chip_client_clusters` or `chip_server_clusters`.',
      (call) => attributesOf(call, enclosing(call)).some((it) => it.isReportableAttribute),
    ),
  ),
  loop(
    'chip_server_cluster_events',
    'Loops over all the server events that the current cluster defines, sorted by code. Must be inside a loop such as `chip_client_clusters` or `chip_server_clusters`.',
    (call) =>
      sortBy(
        enclosing(call).events.filter(({ side }) => side === 'server'),
        ({ code }) => code,
      ).map((event) => eventItem(call, event)),
  ),
  loop(
    'chip_server_global_responses',
    'Loops over the distinct callbacks that the server attributes of the enabled clusters need, leaving out lists. Each row has a `chipCallback` and a `chipType`.',
    globalResponses,
  ),
  condition(
    'if_basic_global_response',
    'Holds if the current attribute is neither nullable nor a list, and a callback of `chip_server_global_responses` has its `chipType`. Use it inside `chip_server_cluster_attributes`.',
    (call) => {
      const { isNullable, isArray, chipType } = call.scope
      return !isNullable && !isArray && globalResponses(call).some((it) => it.chipType === chipType)
    },
  ),
  loop(
    'chip_cluster_specific_structs',
    "Loops over the structs that the current cluster's attributes and commands use, and those of no other enabled cluster. Must be inside a loop such as `chip_client_clusters` or `chip_server_clusters`.",
    (call) => {
      const { uses, byName } = structUses(call)
      return uses
        .filter(({ type, cluster }) => cluster === enclosing(call) && byName.get(type.name)?.length === 1)
        .map(({ type }) => structItem(call, type))
    },
  ),
  loop(
    'chip_shared_structs',
    'Loops over the structs that the attributes or commands of more than one enabled cluster use.',
    (call) =>
      [...structUses(call).byName.values()].flatMap(([first, second]) =>
        first && second ? structItem(call, first.type) : [],
      ),
  ),
  loop(
    'chip_endpoints',
    'Loops over the endpoints, each with its `endpointId` and its enabled `clusters`.',
    (call) =>
      call.project.endpoints.map(({ id, type, entry }) => ({
        endpointId: id,
        endpointIdentifier: id,
        endpointTypeRef: endpointTypeId(type),
        profileId: asWritten(entry, 'profileId'),
        networkId: entry.networkId,
        clusters: clustersOn(call)
          .filter((row) =>
            type.clusters.some((it) => it.isEnabled && it.side === row.side && it.cluster.name === row.name),
          )
          .map((row) => ({ ...row, endpointCount: 1 })),
      })),
  ),
  listIn(
    'chip_endpoint_clusters',
    'clusters',
    "Loops over the current endpoint's enabled clusters, once for each enabled side. Must be inside `chip_endpoints`.",
  ),
]
