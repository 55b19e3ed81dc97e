import { uniqueBy } from '#shared/util/collections'
import { comment, macroList, maskOf, sectionedMacroList } from '#electron/generator/c-text'
import { camelCase } from '#electron/generator/casing'
import { tablesIn, tableValue } from '#electron/generator/endpoint-tables/table-helper'
import type { TableCluster } from '#electron/generator/endpoint-tables/tables'
import type { Call } from '#electron/generator/engine/call'
import { chosen } from '../arguments'
import { loop, value } from '../define'
import { configList } from './config-data'

/** The callbacks that a server can have, in the order of the runtime's mask bits. */
const CALLBACKS = [
  { list: 'ClustersWithInitFunctions', flag: 'INIT_FUNCTION', prefix: 'emberAf', event: 'Init' },
  {
    list: 'ClustersWithAttributeChangedFunctions',
    flag: 'ATTRIBUTE_CHANGED_FUNCTION',
    prefix: 'Matter',
    event: 'AttributeChanged',
  },
  { list: 'ClustersWithShutdownFunctions', flag: 'SHUTDOWN_FUNCTION', prefix: 'Matter', event: 'Shutdown' },
  {
    list: 'ClustersWithPreAttributeChangeFunctions',
    flag: 'PRE_ATTRIBUTE_CHANGED_FUNCTION',
    prefix: 'Matter',
    event: 'PreAttributeChanged',
  },
]

/** Those of Matter 1.0, whose SDK has no `config-data`. */
const FIRST_CALLBACKS: Record<string, string> = {
  Init: 'Basic,Color Control,Groups,Identify,Level Control,Localization Configuration,Mode Select,Occupancy Sensing,On/Off,Pump Configuration and Control,Scenes,Thermostat,Time Format Localization',
  AttributeChanged:
    'Bridged Device Basic,Door Lock,Fan Control,Identify,Pump Configuration and Control,Window Covering',
  PreAttributeChanged:
    'Door Lock,Fan Control,Localization Configuration,Mode Select,Pump Configuration and Control,Thermostat,Thermostat User Interface Configuration,Time Format Localization',
}

function callbacksOf(call: Call, { clusterName, clusterSide }: TableCluster) {
  if (clusterSide !== 'server') return []
  if (!call.generation.templates.resources.has('config-data'))
    return CALLBACKS.filter(({ event }) => FIRST_CALLBACKS[event]?.split(',').includes(clusterName))
  return CALLBACKS.filter(({ list }) => configList(call, list)?.includes(clusterName))
}

const callbackArrayName = ({ clusterName }: TableCluster) =>
  `chipFuncArray${camelCase(clusterName, false)}Server`

function callbackArrays(call: Call): string {
  const clusters = tablesIn(call.scope).clusterList.filter((cluster) => callbacksOf(call, cluster).length > 0)
  const lines = uniqueBy(clusters, ({ clusterName }) => clusterName).flatMap((cluster) => [
    `const EmberAfGenericClusterFunction ${callbackArrayName(cluster)}[] = {`,
    ...callbacksOf(call, cluster).map(({ prefix, event }) => {
      const name = camelCase(cluster.clusterName, false)
      return `  (EmberAfGenericClusterFunction) ${prefix}${name}ClusterServer${event}Callback,`
    }),
    '};',
  ])
  return `${['', ...lines].map((line) => `${line}\\\n`).join('')}\n`
}

interface CommandList {
  readonly index: number
  readonly items: readonly string[]
}

/** Each cluster's accepted and generated commands, as runs in one array. An empty run takes no room. */
function commandLists(call: Call) {
  let next = 0
  const place = (ids: string[]): CommandList | undefined => {
    if (ids.length === 0) return undefined
    const list = { index: next, items: [...ids, 'chip::kInvalidCommandId /* end of list */'] }
    next += list.items.length
    return list
  }
  return tablesIn(call.scope).clusterList.map((cluster) => {
    const served = cluster.commands.filter(({ mask }) => mask.includes('incoming_server'))
    const responses = served.flatMap(({ responseId, responseName }) =>
      responseId === null ? [] : [`${responseId} ${comment(responseName ?? '')}`],
    )
    return {
      cluster,
      accepted: place(served.map(({ commandId, name }) => `${commandId} ${comment(name)}`)),
      generated: place([...new Set(responses)].sort()),
    }
  })
}

function commandListLines(call: Call): { text: string }[] {
  const run = (heading: string, { items }: CommandList) => `  ${heading} \\\n  ${items.join(', \\\n  ')}, \\`
  return commandLists(call)
    .flatMap(({ cluster, accepted, generated }) => [
      ...(accepted ? [`  ${comment(cluster.comment)}\\`] : []),
      ...(accepted ? [run(`/*   AcceptedCommandList (index=${accepted.index}) */`, accepted)] : []),
      ...(generated ? [run(`/*   GeneratedCommandList (index=${generated.index})*/`, generated)] : []),
    ])
    .map((text) => ({ text }))
}

function clusterTable(call: Call): string {
  const order =
    'clusterId, attributes, attributeCount, clusterSize, mask, functions, acceptedCommandList, generatedCommandList'
  const commandsAt = (list?: CommandList) =>
    list ? `ZAP_GENERATED_COMMANDS_INDEX( ${list.index} )` : 'nullptr'
  return macroList(
    commandLists(call).map(({ cluster, accepted, generated }) => {
      const flags = callbacksOf(call, cluster).map(({ flag }) => flag)
      // ZAP's list keeps these, so a second table in one block repeats them.
      cluster.mask.push(...flags)
      const members = Object.entries({
        clusterId: cluster.clusterId,
        attributes: `ZAP_ATTRIBUTE_INDEX(${cluster.attributeIndex})`,
        attributeCount: cluster.attributeCount,
        clusterSize: cluster.attributeSize,
        mask: maskOf('ZAP_CLUSTER_MASK', cluster.mask),
        functions: flags.length > 0 ? callbackArrayName(cluster) : cluster.functions,
        acceptedCommandList: commandsAt(accepted),
        generatedCommandList: commandsAt(generated),
        eventList: cluster.eventCount > 0 ? `ZAP_GENERATED_EVENTS_INDEX( ${cluster.eventIndex} )` : 'nullptr',
        eventCount: cluster.eventCount,
      }).map(([name, member]) => [name, `      .${name} = ${member}, \\\n`] as const)
      const body = chosen(call.hash.order, order, Object.fromEntries(members)).join('')
      return `  { \\\n      ${comment(cluster.comment)} \\\n${body}    },\\`
    }),
  )
}

export const matterTableHelpers = [
  value(
    'chip_endpoint_cluster_list',
    "Matter's cluster table, as a C++ initializer. The option `order` lists the members of each row: by default `clusterId, attributes, attributeCount, clusterSize, mask, functions, acceptedCommandList, generatedCommandList`, to which `eventList` and `eventCount` can be added. Must be inside `endpoint_config`.",
    clusterTable,
  ),
  value(
    'chip_endpoint_generated_functions',
    "The C++ arrays of the server clusters' init, shutdown and attribute-change callbacks. Lists in the resource `config-data`, such as `ClustersWithInitFunctions`, say which cluster has which. Must be inside `endpoint_config`.",
    callbackArrays,
  ),
  loop(
    'chip_endpoint_generated_commands_list',
    "Loops over the pieces of the C++ array of each server cluster's accepted and generated command IDs. Each row has its piece in `text`. Must be inside `endpoint_config`.",
    commandListLines,
  ),
  tableValue(
    'chip_endpoint_generated_event_count',
    'The number of event IDs in `chip_endpoint_generated_event_list`. Must be inside `endpoint_config`.',
    (it) => it.eventList.length,
  ),
  tableValue(
    'chip_endpoint_generated_event_list',
    'The IDs of the events that the configuration lists for each server cluster of each endpoint, as a C++ initializer. Must be inside `endpoint_config`.',
    ({ eventList }) =>
      sectionedMacroList(
        eventList,
        (event) => `  ${event.eventId}, ${comment(event.name)} \\`,
        (event, index) => `  ${comment(event.comment)} \\\n  /* EventList (index=${index}) */ \\`,
      ),
  ),
  tableValue(
    'chip_endpoint_data_version_count',
    'The number of server clusters on all endpoints, each of which needs a data version. Must be inside `endpoint_config`.',
    ({ clusterList }) => clusterList.filter(({ clusterSide }) => clusterSide === 'server').length,
  ),
]
