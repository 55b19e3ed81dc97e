import type { Cluster, ClusterElement, Command, DataModel } from '#shared/model/model'
import { groupBy, isRecord, sortBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import {
  argumentRows,
  briefCommandRow,
  commandRow,
  eventFieldRows,
  eventRow,
} from '#electron/generator/rows/commands'
import { listedCommands, listedEvents } from '#electron/generator/rows/members'
import type { ModelView } from '#electron/generator/rows/model-view'
import { typeSizeAndSign } from '#electron/generator/rows/types'
import { current, narrowed } from '../arguments'
import { loop } from '../define'
import { enclosingCluster, typeOf } from '../types/lookup'

const byCode = ({ code }: { code: number }) => code

/** Where members share a code, some of ZAP's loops follow its index: by package, then the standard one before vendors'. */
const asIndexed = <Member extends ClusterElement>(members: readonly Member[], view: ModelView) =>
  sortBy(members, byCode, view.packOrder, (it) => it.manufacturerCode)

export function allCommands(model: DataModel): Command[] {
  return [...model.globalCommands, ...model.clusters.flatMap(listedCommands)]
}

export function allEvents(model: DataModel) {
  return sortBy(model.clusters, byCode).flatMap((cluster) => sortBy(listedEvents(cluster), byCode))
}

export const eventsByName = derived((model: DataModel) => groupBy(allEvents(model), ({ name }) => name))

const sortedCommands = derived((cluster: Cluster) => sortBy(listedCommands(cluster), byCode))

export function commandsInScope(call: Call): readonly Command[] {
  return narrowed(call, 'cluster', sortedCommands, () =>
    sortBy(allCommands(call.model), byCode, ({ name }) => name),
  )
}

function clusterCommandRows(view: ModelView) {
  return sortBy(view.model.clusters, byCode).flatMap((cluster) =>
    sortBy(
      listedCommands(cluster),
      byCode,
      (it) => it.manufacturerCode,
      (it) => it.source,
    ).map((command) => ({
      clusterName: cluster.name,
      clusterCode: cluster.code,
      ...briefCommandRow(command, view),
      responseRef: view.id(command.response),
      hasSpecificResponse: command.response ? 1 : 0,
    })),
  )
}

/** Outside a cluster ZAP does not count the arguments that are required. */
const unscopedRow = (command: Command, view: ModelView) => ({
  ...commandRow(command, view),
  commandHasRequiredField: false,
})

function sentBy(source: string) {
  return loop(
    `zcl_commands_source_${source}`,
    `Loops over the current cluster's commands that the ${source} sends, sorted by code. At the top level it covers the whole data model.`,
    (call) =>
      (current(call, 'cluster') ? asIndexed(commandsInScope(call), call.view) : commandsInScope(call))
        .filter((command) => command.source === source)
        .map((command) => briefCommandRow(command, call.view)),
  )
}

function withTypeSize(call: Call, row: Scope) {
  const { size, isSigned } = typeSizeAndSign(typeOf(call, row.type, enclosingCluster(call)))
  return { typeSize: size, typeIsSigned: isSigned, ...row }
}

export const commandHelpers = [
  loop(
    'zcl_commands',
    "Loops over the current cluster's commands, sorted by code. At the top level it loops over all the data model's commands.",
    (call) => {
      const rowOf = current(call, 'cluster') ? commandRow : unscopedRow
      return commandsInScope(call).map((command) => rowOf(command, call.view))
    },
  ),
  loop(
    'zcl_command_responses',
    "Loops over the current cluster's commands that are the response to another command. At the top level it covers the whole data model.",
    (call) => {
      const commands = commandsInScope(call)
      const names = new Set(commands.map(({ responseName }) => responseName))
      return commands.filter(({ name }) => names.has(name)).map((command) => commandRow(command, call.view))
    },
  ),
  loop(
    'zcl_global_commands',
    'Loops over the global commands, which belong to no cluster, sorted by code.',
    ({ model, view }) => sortBy(model.globalCommands, byCode).map((command) => unscopedRow(command, view)),
  ),
  loop(
    'zcl_commands_with_cluster_info',
    'Loops over the commands of every cluster of the data model, each with its `clusterName` and `clusterCode`.',
    ({ view }) => clusterCommandRows(view),
  ),
  sentBy('client'),
  sentBy('server'),
  loop(
    'zcl_command_arguments',
    "Loops over the current command's arguments. At the top level it loops over the arguments of all commands.",
    (call) => {
      const { commandArgs } = call.scope
      if (Array.isArray(commandArgs))
        return commandArgs.filter(isRecord).map((row) => withTypeSize(call, row))
      const rowsOf = (command: Command) => argumentRows(command, call.view)
      return narrowed(call, 'command', rowsOf, () => allCommands(call.model).flatMap(rowsOf))
    },
  ),
  loop(
    'zcl_events',
    "Loops over the current cluster's events, sorted by code. At the top level it loops over all the data model's events.",
    (call) =>
      narrowed<'cluster', object>(
        call,
        'cluster',
        (cluster) => asIndexed(listedEvents(cluster), call.view).map((event) => eventRow(event, call.view)),
        () =>
          allEvents(call.model).map((event) => ({
            ...eventRow(event, call.view),
            clusterCode: event.cluster?.code,
          })),
      ),
  ),
  loop(
    'zcl_event_fields',
    "Loops over the current event's fields. At the top level it loops over the fields of all events.",
    (call) =>
      narrowed(call, 'event', eventFieldRows, () =>
        allEvents(call.model).flatMap((event) => eventFieldRows(event)),
      ),
  ),
]
