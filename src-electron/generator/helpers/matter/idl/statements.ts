// Which statements each block of a `.matter` file holds. They are chosen from the rows of the general loops.
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { chosen, current } from '#electron/generator/helpers/arguments'
import { endpointHelpers } from '#electron/generator/helpers/configuration/endpoints'
import { loop } from '#electron/generator/helpers/define'
import { commandHelpers } from '#electron/generator/helpers/model/commands'
import { typeHelpers } from '#electron/generator/helpers/model/types'

type Statements = (call: Call) => readonly Scope[]

function rowsOf(name: string, test: (row: Scope) => unknown = () => true): Statements {
  const { rows } =
    [...endpointHelpers, ...commandHelpers, ...typeHelpers].find((it) => it.name === name) ?? {}
  if (!rows) throw new Error(`there is no loop ${name}`)
  return (call) => (rows(call, []) as readonly Scope[]).filter(test)
}

const TYPES = ['zcl_enums', 'zcl_bitmaps', 'zcl_structs'].map((name) => rowsOf(name))
const MEMBERS = [
  ['enum', rowsOf('zcl_enum_items')],
  ['bitmap', rowsOf('zcl_bitmap_items')],
  ['struct', rowsOf('zcl_struct_items')],
  ['event', rowsOf('zcl_event_fields')],
  ['command', rowsOf('zcl_command_arguments')],
] as const

const STATEMENTS: Readonly<Record<string, Statements>> = {
  type: (call) =>
    TYPES.flatMap((rows) => rows(call)).filter((it) => it.has_no_clusters || current(call, 'cluster')),
  member: (call) => MEMBERS.find(([kind]) => current(call, kind))?.[1](call) ?? [],
  payload: rowsOf('zcl_commands', (it) => it.hasArguments),
  binding: rowsOf('user_clusters', (it) => it.enabled && it.side !== 'server'),
  server: rowsOf('user_clusters', (it) => it.enabled && it.side === 'server'),
  emits: rowsOf('user_cluster_events', (it) => it.included),
  stores: rowsOf('user_cluster_attributes', (it) => it.included),
  handles: rowsOf('user_cluster_commands', (it) => it.source === 'client'),
}

export const statementHelpers = [
  loop(
    'idl_each',
    'Loops over the IDL statements of one `kind` in the current block. The kinds are `type` (enums, bitmaps and structs) at the top level or in a cluster, `payload` (commands with arguments) in a cluster, and `member` (items and fields) in a type, event or command. In an endpoint they are `binding` and `server` (its client and server clusters), and in a server `emits`, `stores` and `handles` (its events, attributes and commands).',
    (call, [kind]) => chosen(kind, 'type', STATEMENTS).flatMap((rows) => rows(call)),
  ),
]
