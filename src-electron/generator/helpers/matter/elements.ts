// Questions that the Matter SDK's templates ask about types and elements.
import { isRecord, sortBy } from '#shared/util/collections'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { commandRow, eventFieldRows } from '#electron/generator/rows/commands'
import { printed, textOf } from '../arguments'
import { condition, loop, value } from '../define'
import { commandsInScope, eventsByName } from '../model/commands'
import { clusterNamed, typeOf, typeOfCategory } from '../types/lookup'

const GLOBAL_ATTRIBUTES = 6
const isVendorId = (type: unknown) => printed(type).toLowerCase() === 'vendor_id'

export const depthHelpers = [value('incrementDepth', '`depth` plus one.', (_, [depth]) => Number(depth) + 1)]

export const matterElementHelpers = [
  loop(
    'zcl_commands_that_need_timed_invoke',
    "Loops over the current cluster's commands that need a timed invoke. At the top level it covers all clusters.",
    (call) =>
      commandsInScope(call)
        .filter((it) => it.mustUseTimedInvoke)
        .map((it) => commandRow(it, call.view)),
  ),
  loop(
    'zcl_events_fields_by_event_name',
    'Loops over the fields of the event `name`. If several clusters have an event of that name, the one with the lowest cluster code is used.',
    ({ model }, [name]) => {
      const [event] = eventsByName(model).get(textOf(name)) ?? []
      if (!event) throw new Misuse(`finds no event named "${textOf(name)}"`)
      return eventFieldRows(event).map((row) => ({ label: row.name, ...row }))
    },
  ),
  condition(
    'if_is_fabric_scoped_struct',
    'Holds if `type` names a fabric-scoped struct. The option `cluster` names the cluster in which to look it up.',
    (call, [name]) => {
      const cluster = clusterNamed(call, call.hash.cluster)
      const type = cluster ? typeOf(call, name, cluster) : typeOfCategory(call, name, 'STRUCT')
      return type?.kind === 'struct' && type.isFabricScoped
    },
  ),
  condition(
    'if_is_non_zero_default',
    'Holds if the default `value` is set, and is neither zero nor false.',
    (_, [given]) => Boolean(given) && !/^(0|0x0+|false)$/.test(printed(given)),
  ),
  value(
    'hasSpecificAttributes',
    'Whether the enclosing loop over attributes has more than six rows, the number that it assumes to be global attributes.',
    ({ scope }) => Number(scope.count) > GLOBAL_ATTRIBUTES,
  ),
  value(
    'hasProperty',
    'Whether `object` has a property named `key`.',
    (_, [object, key]) => isRecord(object) && Object.hasOwn(object, printed(key)),
  ),
]

const isNamed = (call: Call, type: unknown, category: 'ENUM' | 'BITMAP') =>
  (typeOfCategory(call, type, category)?.kind ?? 'atomic') !== 'atomic'

export const matterKindHelpers = [
  condition(
    'if_chip_enum',
    'Holds if `type` is any enum, or a vendor ID.',
    (call, [type]) => isVendorId(type) || typeOfCategory(call, type, 'ENUM') !== undefined,
  ),
  condition(
    'if_is_strongly_typed_chip_enum',
    'Holds if `type` is `vendor_id` or a named enum, as opposed to an atomic type such as `enum8`.',
    (call, [type]) => isVendorId(type) || isNamed(call, type, 'ENUM'),
  ),
  condition(
    'if_is_strongly_typed_bitmap',
    'Holds if `type` is a named bitmap, as opposed to an atomic type such as `bitmap8`.',
    (call, [type]) => isNamed(call, type, 'BITMAP'),
  ),
  condition(
    'if_chip_complex',
    'Holds if the current attribute, argument or field is a list or a struct.',
    (call) => {
      const { isArray, type } = call.scope
      return Boolean(isArray) || type === 'array' || typeOfCategory(call, type, 'STRUCT') !== undefined
    },
  ),
]

export const toolHelpers = [
  loop(
    'structs_with_cluster_name',
    'Loops over the structs that belong to a cluster, sorted by name. Each has a `clusterName`, which is `detail` if several clusters share the struct.',
    ({ model, view }) =>
      sortBy(model.types.ofKind('struct'), ({ name }) => name).flatMap((type) => {
        const [first, second] = type.clusterCodes.flatMap((code) => model.clustersByCode.get(code) ?? [])
        return first
          ? { id: view.id(type), name: type.name, clusterName: second ? 'detail' : first.name }
          : []
      }),
  ),
  value(
    'assertSameTestType',
    'Stops the generation unless the type names `actual` and `expected` are equal. It prints nothing.',
    (_, [actual, expected]) => {
      if (actual !== expected)
        throw new Misuse(`found the type "${printed(actual)}" where a test expects "${printed(expected)}"`)
    },
  ),
]

export const argumentHelpers = [
  value('hasArguments', 'Whether the enclosing command has arguments.', ({ scope }) =>
    Array.isArray(scope.arguments) ? scope.arguments.length > 0 : scope.hasArguments,
  ),
]
