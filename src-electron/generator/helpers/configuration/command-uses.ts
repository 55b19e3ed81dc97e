// Commands as the endpoints use them, whether or not their clusters are enabled.
import type { Command } from '#shared/model/model'
import type { ClusterSetting, CommandSetting, Project } from '#shared/project/project'
import { groupBy, sortBy, uniqueBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import type { ModelView } from '#electron/generator/rows/model-view'
import {
  clusterSettingId,
  clusterSettingWithId,
  enabledAnywhere,
  isOnAnEndpoint,
} from '#electron/generator/rows/settings'
import { current } from '../arguments'
import { deferred, loop, value } from '../define'

export const isAvailable = (side: unknown, incoming: unknown, source: unknown) =>
  (side === 'client' || side === 'server') && Boolean(source) && side !== source && incoming

function useRow(command: Command, { cluster, side, entry }: ClusterSetting, view: ModelView) {
  return {
    id: view.id(command),
    name: command.name,
    code: command.code,
    commandSource: command.source,
    source: command.source,
    mustUseTimedInvoke: command.mustUseTimedInvoke,
    isFabricScoped: command.isFabricScoped,
    mfgCode: command.manufacturerCode,
    description: command.description,
    clusterSide: side,
    clusterName: cluster.name,
    isClusterEnabled: entry.enabled,
    responseRef: view.id(command.response),
    responseName: command.responseName,
    isLargeMessage: command.isLargeMessage,
  }
}

function directions(uses: readonly CommandSetting[]) {
  const goes = (isIncoming: number) =>
    Number(uses.some(({ entry }) => entry.isEnabled && entry.isIncoming === isIncoming))
  return { incoming: goes(1), outgoing: goes(0) }
}

const allSettings = (project: Project) => project.endpointTypes.flatMap(({ clusters }) => clusters)

/** Once for each entry of the file. */
const commandUseRows = derived((project: Project, view: ModelView) => {
  const uses = allSettings(project).flatMap(({ commands }) => commands)
  const byCommand = groupBy(uses, ({ command }) => command)
  return sortBy(
    uses,
    ({ command }) => command.manufacturerCode,
    ({ command }) => command.code,
    ({ command }) => command.name,
    ({ command }) => view.id(command),
  ).map(({ command, owner }) => ({
    ...useRow(command, owner, view),
    ...directions(byCommand.get(command) ?? []),
  }))
})

export const usedCommandRows = derived((project: Project, view: ModelView) =>
  uniqueBy(commandUseRows(project, view), ({ id }) => id),
)

type UseRow = ReturnType<typeof usedCommandRows>[number]

export const receivedBy = (rows: readonly UseRow[], [name, side]: readonly unknown[]) =>
  rows.filter((row) => row.clusterName === name && isAvailable(side, row.incoming, row.source))

/** ZAP keeps one command of each name here, even across clusters, and does not read whether it is large. */
const namesakesOnce = derived((project: Project, view: ModelView) => {
  const ofKind = (isVendors: boolean) =>
    sortBy(
      uniqueBy(
        sortBy(
          usedCommandRows(project, view).filter(({ mfgCode }) => (mfgCode !== null) === isVendors),
          ({ id }) => id,
        ),
        ({ name }) => name,
      ),
      ({ name }) => name,
    ).map((row) => ({ ...row, isLargeMessage: false }))
  return { vendors: ofKind(true), standard: ofKind(false) }
})

const generatedRows = derived((project: Project, view: ModelView) => {
  const uses = enabledAnywhere(project)
    .filter((it) => it.side !== 'either' && isOnAnEndpoint(project, it))
    .flatMap(({ commands }) => commands.filter(({ entry }) => entry.isEnabled))
  const perSide = sortBy(
    uniqueBy(uses, ({ command, owner }) => `${view.id(command)} ${owner.side}`),
    ({ owner }) => owner.side,
  )
  const mfgCommandCount = perSide.filter(({ command }) => command.manufacturerCode !== null).length
  const rows = [...groupBy(perSide, ({ command }) => command)].map(([command, sides]) => {
    const { name, code, source, cluster, fields } = command
    return {
      id: view.id(command),
      name,
      commandName: name,
      code,
      commandCode: code,
      source,
      commandSource: source,
      commandMfgCode: command.manufacturerCode,
      clusterId: view.id(cluster),
      clusterName: cluster?.name,
      clusterCode: cluster?.code ?? null,
      clusterMfgCode: cluster?.manufacturerCode ?? null,
      clusterSide: sides[0]?.owner.side,
      clusterEnabled: 1,
      numberOfClusterSidesEnabled: sides.length,
      mfgCommandCount,
      ...directions(sides),
      hasSpecificResponse: command.response ? 1 : 0,
      responseName: command.responseName,
      mustUseTimedInvoke: command.mustUseTimedInvoke,
      commandArgCount: fields.length,
      requiredCommandArgCount: fields.filter((it) => !it.isOptional).length,
      hasArguments: fields.length > 0,
    }
  })
  return sortBy(
    rows,
    (it) => it.clusterMfgCode,
    (it) => it.clusterCode,
    (it) => it.commandMfgCode,
    (it) => it.code,
    (it) => it.name,
  )
})

function withCli({ generation }: Call, commands: readonly Command[] = []): Command[] {
  const categories = [...generation.templates.options.values()]
  const named = commands.filter(({ name }) => categories.some((codes) => codes.has(name)))
  return sortBy(
    named,
    (it) => it.code,
    (it) => it.manufacturerCode,
    (it) => it.source,
  )
}

function commandsOfEnabled(call: Call, narrow: (commands: readonly Command[]) => readonly Command[]) {
  const { project, view } = call
  const rows = uniqueBy(enabledAnywhere(project), ({ cluster }) => cluster).flatMap((setting) =>
    narrow(setting.cluster.commands).map((command) => ({
      ...useRow(command, setting, view),
      clusterId: view.id(setting.cluster),
      clusterDefine: setting.cluster.define,
      endpointClusterId: clusterSettingId(setting),
      commandArgCount: command.fields.length,
    })),
  )
  return sortBy(
    rows,
    ({ name }) => name,
    ({ clusterName }) => clusterName,
  )
}

const enclosingSetting = ({ generation, scope }: Call) =>
  clusterSettingWithId(generation.projects, scope.endpointClusterId)

export const commandUseHelpers = [
  loop(
    'all_user_cluster_commands',
    'Loops once over each command that any endpoint lists, even in a disabled cluster. `incoming` and `outgoing` say in which directions it is enabled.',
    ({ project, view }) => usedCommandRows(project, view),
  ),
  loop(
    'all_user_cluster_commands_irrespective_of_manufaturing_specification',
    'Loops over the commands, standard or manufacturer-specific, that the cluster `name` receives on `side` on any endpoint.',
    ({ project, view }, args) => receivedBy(usedCommandRows(project, view), args),
  ),
  loop(
    'all_user_cluster_manufacturer_specific_commands',
    'Loops over the manufacturer-specific commands that the cluster `name` receives on `side`, sorted by name. A command name that several clusters use appears for only one of them.',
    ({ project, view }, args) => receivedBy(namesakesOnce(project, view).vendors, args),
  ),
  loop(
    'all_user_cluster_non_manufacturer_specific_commands',
    'Loops over the standard commands that the cluster `name` receives on `side`, sorted by name. A command name that several clusters use appears for only one of them.',
    ({ project, view }, args) => receivedBy(namesakesOnce(project, view).standard, args),
  ),
  deferred(
    value(
      'user_cluster_has_enabled_command',
      'Whether the cluster `name` receives any command on `side`.',
      ({ project, view }, args) => receivedBy(usedCommandRows(project, view), args).length > 0,
    ),
  ),
  loop(
    'all_user_cluster_generated_commands',
    'Loops once over each enabled command of the enabled clusters, sorted by cluster code and command code.',
    ({ project, view }) => generatedRows(project, view),
  ),
  loop(
    'all_commands_for_user_enabled_clusters',
    'Loops over every command that the enabled clusters define, enabled or not, sorted by name.',
    (call) => commandsOfEnabled(call, (all) => all),
  ),
  loop(
    'all_cli_commands_for_user_enabled_clusters',
    "Loops over the commands of the enabled clusters that have a CLI entry, sorted by name. A command has one if its name is a code in the manifest's `options`.",
    (call) => commandsOfEnabled(call, (all) => withCli(call, all)),
  ),
  loop(
    'user_cluster_commands_with_cli',
    "Loops over the current cluster's commands that have a CLI entry. A command has one if its name is a code in the manifest's `options`. Use it inside a loop such as `all_user_clusters` or `zcl_clusters`.",
    (call) =>
      withCli(call, current(call, 'cluster')?.commands).map(
        ({ name, code, manufacturerCode: mfgCode, source }) => ({ name, code, mfgCode, source }),
      ),
  ),
  deferred(
    value(
      'user_cluster_command_count_with_cli',
      "The number of the current cluster's commands that have a CLI entry. A command has one if its name is a code in the manifest's `options`. Use it inside `all_user_clusters` or `user_clusters`.",
      (call) => withCli(call, enclosingSetting(call)?.cluster.commands).length,
    ),
  ),
  loop(
    'user_cluster_commands_all_endpoints',
    'Loops over the commands that the configuration lists for the current cluster, each with `isIncoming` and `isEnabled`. Use it inside `user_clusters`, or inside `all_user_clusters`, where it reads only the first endpoint type that enables the cluster.',
    (call) =>
      (enclosingSetting(call)?.commands ?? []).map(
        ({ command, owner, entry: { isIncoming, isEnabled } }) => ({
          isIncoming,
          isEnabled,
          ...useRow(command, owner, call.view),
        }),
      ),
  ),
]
