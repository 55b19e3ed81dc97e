import type { ClusterSetting, CommandSetting } from '#shared/project/project'
import { groupBy, sortBy, uniqueBy } from '#shared/util/collections'
import type { Call } from '#electron/generator/engine/call'
import {
  clusterSettingId,
  enabledAnywhere,
  enabledByClusterName,
  isOnAnEndpoint,
} from '#electron/generator/rows/settings'
import { isOn, textOf } from '../arguments'
import { freshLoop, type Helper } from '../define'

type Direction = 'incoming' | 'outgoing'

function enabledCommands(cluster: ClusterSetting, direction: Direction): CommandSetting[] {
  const isIncoming = direction === 'incoming' ? 1 : 0
  return cluster.commands.filter(({ entry }) => entry.isEnabled && entry.isIncoming === isIncoming)
}

function clustersWithCommands({ project, view, hash }: Call, direction: Direction) {
  const settings = enabledAnywhere(project).filter(
    (it) => it.side !== 'either' && isOnAnEndpoint(project, it) && enabledCommands(it, direction).length > 0,
  )
  const identity = isOn(hash.uniqueClusterCodes) ? 'code' : 'name'
  const distinct = uniqueBy(settings, ({ cluster, side }) => `${cluster[identity]}\0${side}`)
  return sortBy(
    distinct,
    ({ cluster }) => cluster.name,
    ({ side }) => side,
  ).map((setting) => ({
    id: view.id(setting.cluster),
    clusterName: setting.cluster.name,
    code: setting.cluster.code,
    clusterDefine: setting.cluster.define,
    clusterMfgCode: setting.cluster.manufacturerCode,
    clusterSide: setting.side,
    clusterEnabled: 1,
    endpointClusterId: clusterSettingId(setting),
  }))
}

function commandsOfCluster({ project, view, hash }: Call, name: string, side: unknown, direction: Direction) {
  const wantsVendor = hash.isMfgSpecific === undefined ? undefined : isOn(hash.isMfgSpecific)
  const enabled = (enabledByClusterName(project).get(name) ?? [])
    .filter((setting) => setting.side === side && isOnAnEndpoint(project, setting))
    .flatMap((setting) => enabledCommands(setting, direction))
    .filter(({ command }) => wantsVendor === undefined || wantsVendor === (command.manufacturerCode !== null))
  const settings = sortBy(
    uniqueBy(enabled, ({ command }) => command.name),
    ({ command }) => command.manufacturerCode,
    ({ command }) => command.code,
    ({ command }) => command.name,
  )
  const mfgCommandCount = settings.filter(({ command }) => command.manufacturerCode !== null).length
  return settings.map(({ command, owner }) => ({
    clusterId: view.id(owner.cluster),
    clusterName: owner.cluster.name,
    clusterCode: owner.cluster.code,
    clusterDefine: owner.cluster.define,
    commandMfgCode: command.manufacturerCode,
    clusterSide: owner.side,
    clusterEnabled: 1,
    endpointClusterId: clusterSettingId(owner),
    numberOfClusterSidesEnabled: 1,
    id: view.id(command),
    commandName: command.name,
    commandSource: command.source,
    code: command.code,
    mustUseTimedInvoke: command.mustUseTimedInvoke,
    isFabricScoped: command.isFabricScoped,
    responseName: command.responseName,
    responseRef: view.id(command.response),
    incoming: Number(direction === 'incoming'),
    outgoing: Number(direction === 'outgoing'),
    mfgCommandCount,
  }))
}

function incomingOnBothSides(call: Call, name: string, sides: readonly unknown[]) {
  const rows = ['client', 'server'].flatMap((side, index) =>
    sides[index] ? commandsOfCluster(call, name, side, 'incoming') : [],
  )
  return uniqueBy(rows, ({ commandName }) => commandName)
}

const receivingClusters = (call: Call) =>
  groupBy(clustersWithCommands(call, 'incoming'), ({ clusterName }) => clusterName)

export const incomingCommandHelpers = [
  freshLoop(
    'manufacturing_clusters_with_incoming_commands',
    'Loops over the enabled clusters whose code is `code` and that have an incoming command, once for each such side. Clusters of different manufacturers can share a code.',
    (call, [code]) => clustersWithCommands(call, 'incoming').filter((row) => row.code === Number(code)),
  ),
  freshLoop(
    'all_user_clusters_with_incoming_commands_combined',
    'Loops once over each enabled cluster that has an incoming command. `clientSideEnabled` and `serverSideEnabled` say which of its sides have one.',
    (call) =>
      [...receivingClusters(call).values()].map((sides) => ({
        ...sides[0],
        clusterSide: undefined,
        ...Object.fromEntries(sides.map((it) => [`${it.clusterSide}SideEnabled`, true])),
      })),
  ),
  freshLoop(
    'all_incoming_commands_for_cluster_combined',
    'Loops over the enabled incoming commands of the cluster `name`, on the client if `clientSideEnabled` is true and on the server if `serverSideEnabled` is true. The option `isMfgSpecific` keeps only manufacturer-specific commands if true, and only standard ones if false.',
    (call, [name, ...sides]) => incomingOnBothSides(call, textOf(name), sides),
  ),
  freshLoop(
    'all_user_incoming_commands_for_all_clusters',
    'Loops over the enabled incoming commands of all enabled clusters, sorted by cluster name and command name. The option `isMfgSpecific` keeps only manufacturer-specific commands if true, and only standard ones if false.',
    (call) => {
      const rows = [...receivingClusters(call).keys()].flatMap((name) =>
        sortBy(incomingOnBothSides(call, name, [true, true]), ({ commandName }) => commandName),
      )
      const mfgCommandCount = rows.filter(({ commandMfgCode }) => commandMfgCode !== null).length
      return rows.map((row) => ({ ...row, mfgCommandCount }))
    },
  ),
]

export const enabledCommandHelpers = (['incoming', 'outgoing'] as const).flatMap((direction): Helper[] => [
  freshLoop(
    `all_user_clusters_with_${direction}_commands`,
    `Loops over the enabled clusters that have an ${direction} command, once for each such side, sorted by name. With \`uniqueClusterCodes=true\`, clusters of different manufacturers that share a code count as one.`,
    (call) => clustersWithCommands(call, direction),
  ),
  freshLoop(
    `all_${direction}_commands_for_cluster`,
    `Loops over the enabled ${direction} commands of the cluster \`name\` on \`side\`. The option \`isMfgSpecific\` keeps only manufacturer-specific commands if true, and only standard ones if false.`,
    (call, [name, side]) => commandsOfCluster(call, textOf(name), side, direction),
  ),
])
