import type { BitmapType, Cluster, DataType, NamedType } from '#shared/model/model'
import { sortBy, uniqueBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import type { ModelView } from '#electron/generator/rows/model-view'
import { inDependencyOrder } from '#electron/generator/rows/struct-order'
import {
  atomicRow,
  bitmapFieldRows,
  bitmapRow,
  enumItemRows,
  enumRow,
  structFieldRows,
  structRow,
} from '#electron/generator/rows/types'
import { current, isOn, narrowed, requireCurrent } from '../arguments'
import { deferred, loop, value } from '../define'
import { clusterNamed, typeOf } from '../types/lookup'

const byName = ({ name }: NamedType) => name

const hasOwnList = (type: DataType | null | undefined) =>
  type?.kind === 'struct' && type.fields.some(({ isArray }) => isArray)

const firstCluster = derived(
  ({ clusterCodes }: NamedType, { model }: ModelView) =>
    clusterCodes
      .flatMap((code) => model.clustersByCode.get(code) ?? [])
      .map(({ name }) => name)
      .sort()[0] ?? null,
)

/** Namesakes follow the alphabet of their clusters. */
function modelOrder<Type extends NamedType>(types: Type[], view: ModelView): Type[] {
  return sortBy(types, view.packOrder, byName, (type) => firstCluster(type, view))
}

/** The Zigbee Alliance's `map8` and its like, which ZAP lists among the bitmaps. */
const plainMaps = ({ model }: ModelView): BitmapType[] =>
  model.types.atomics
    .filter(({ name }) => /^map\d/.test(name))
    .map((it) => ({
      ...it,
      kind: 'bitmap',
      baseName: it.name,
      apiMaturity: null,
      clusterCodes: [],
      constants: [],
    }))

/** A loop over one cluster's types, or over all. Every file of a run asks for the same lists. */
function typeLoop(name: string, doc: string, rows: (view: ModelView, clusterCode?: number) => object[]) {
  const within = derived((cluster: Cluster, view: ModelView) => rows(view, cluster.code))
  const everywhere = derived((view: ModelView) => rows(view))
  return loop(name, doc, (call: Call) =>
    narrowed(
      call,
      'cluster',
      (cluster) => within(cluster, call.view),
      () => everywhere(call.view),
    ),
  )
}

export const typeHelpers = [
  typeLoop(
    'zcl_enums',
    "Loops over the current cluster's enums, sorted by name. At the top level it loops over all the data model's enums.",
    (view, code) => {
      const enums = view.model.types.ofKind('enum', code)
      return (code === undefined ? modelOrder(enums, view) : sortBy(enums, byName)).map((it) =>
        enumRow(it, view),
      )
    },
  ),
  loop('zcl_enum_items', "Loops over the current enum's items. Use it inside `zcl_enums`.", (call) => {
    const type = current(call, 'enum')
    return type ? enumItemRows(type) : []
  }),
  typeLoop(
    'zcl_bitmaps',
    "Loops over the current cluster's bitmaps, sorted by name. At the top level it loops over all the data model's bitmaps.",
    (view, code) =>
      modelOrder(
        [...view.model.types.ofKind('bitmap', code), ...(code === undefined ? plainMaps(view) : [])],
        view,
      ).map((type) => bitmapRow(type, view)),
  ),
  loop('zcl_bitmap_items', "Loops over the current bitmap's fields. Use it inside `zcl_bitmaps`.", (call) => {
    const type = current(call, 'bitmap')
    return type ? bitmapFieldRows(type) : []
  }),
  typeLoop(
    'zcl_structs',
    "Loops over the current cluster's structs, each after the structs that it contains. At the top level it loops over all the data model's structs.",
    (view, code) =>
      inDependencyOrder(view.model.types.ofKind('struct', code)).map((type) => ({
        struct_contains_nested_array: type.fields.some((field) => field.isArray && hasOwnList(field.type)),
        ...structRow(type, view),
      })),
  ),
  loop(
    'zcl_struct_items',
    "Loops over the current struct's fields. With `checkForDoubleNestedArray=true`, `struct_item_contains_nested_array` marks each field whose type is a struct that contains a list. Use it inside `zcl_structs`.",
    (call) => {
      const type = current(call, 'struct')
      const rows = type ? structFieldRows(type, call.view) : []
      if (!isOn(call.hash.checkForDoubleNestedArray)) return rows
      return rows.map((row, index) => ({
        ...row,
        struct_item_contains_nested_array: hasOwnList(type?.fields[index]?.type),
      }))
    },
  ),
  loop(
    ['zcl_struct_items_by_struct_and_cluster_name', 'zcl_struct_items_by_struct_name'],
    'Loops over the fields of the struct `name`. The optional second argument, `cluster`, names the cluster in which to look it up.',
    (call, [name, cluster]) => {
      const type = typeOf(call, name, clusterNamed(call, cluster))
      return type?.kind === 'struct' ? structFieldRows(type, call.view) : []
    },
  ),
  loop(
    'structs_with_clusters',
    'Loops over the structs, once for each cluster that a struct belongs to, with `clusterName` and `structClusterCount`. The option `groupByStructName` keeps only the first row of each struct name.',
    ({ model, view, hash }) => {
      const rows = sortBy(model.types.ofKind('struct'), byName).flatMap((type) => {
        const clusters = type.clusterCodes.flatMap((code) => model.clustersByCode.get(code) ?? [])
        return clusters.map(({ name }) => ({
          ...structRow(type, view),
          caption: `Struct, named ${type.name}`,
          structClusterCount: clusters.length,
          clusterName: name,
        }))
      })
      return hash.groupByStructName ? uniqueBy(rows, ({ name }) => name) : rows
    },
  ),
  loop(
    'zcl_atomics',
    "Loops over the data model's atomic types, such as `int8u`, sorted by type ID.",
    ({ model, view }) =>
      sortBy(
        model.types.atomics.filter(({ isAlias }) => !isAlias),
        view.packOrder,
        ({ id }) => id,
      ).map((type) => atomicRow(type, view)),
  ),
  deferred(
    value(
      'first_unused_enum_value',
      'The lowest value that the current enum does not use, or with `mode="next_larger"` its highest value plus one. `format="hex"` gives hexadecimal digits without `0x`. Must be inside a loop such as `zcl_enums`.',
      (call) => {
        const type = requireCurrent(call, 'enum')
        const used = new Set(type.constants.map((it) => Number(it.value)))
        let unused = call.hash.mode === 'next_larger' ? Math.max(0, ...used) + 1 : 0
        while (used.has(unused)) unused++
        return call.hash.format === 'hex' ? unused.toString(16).padStart(2 * (type.size ?? 0), '0') : unused
      },
    ),
  ),
]
