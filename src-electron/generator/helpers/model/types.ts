import type { Cluster, NamedType } from '../../../../src-shared/model/model'
import { sortBy } from '../../../../src-shared/util/collections'
import { derived } from '../../../../src-shared/util/memo'
import type { Call } from '../../engine/call'
import type { ModelView } from '../../rows/model-view'
import { inDependencyOrder } from '../../rows/struct-order'
import {
  bitmapFieldRows,
  bitmapRow,
  enumItemRows,
  enumRow,
  structFieldRows,
  structRow,
} from '../../rows/types'
import { current, narrowed } from '../arguments'
import { condition, loop } from '../define'

const byName = ({ name }: NamedType) => name

/** Namesakes follow the alphabet of their clusters. */
function modelOrder<Type extends NamedType>(types: Type[], view: ModelView): Type[] {
  const firstCluster = ({ clusterCodes }: NamedType) =>
    clusterCodes
      .flatMap((code) => view.model.clustersByCode.get(code) ?? [])
      .map(({ name }) => name)
      .sort()[0] ?? null
  return sortBy(types, view.packOrder, byName, firstCluster)
}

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
  typeLoop('zcl_enums', "The enclosing cluster's enums by name, or else all enums.", (view, code) => {
    const enums = view.model.types.ofKind('enum', code)
    return (code === undefined ? modelOrder(enums, view) : sortBy(enums, byName)).map((it) =>
      enumRow(it, view),
    )
  }),
  loop('zcl_enum_items', "The enclosing enum's items.", (call) => {
    const type = current(call, 'enum')
    return type ? enumItemRows(type) : []
  }),
  typeLoop('zcl_bitmaps', "The enclosing cluster's bitmaps by name, or else all bitmaps.", (view, code) =>
    modelOrder(view.model.types.ofKind('bitmap', code), view).map((type) => bitmapRow(type, view)),
  ),
  loop('zcl_bitmap_items', "The enclosing bitmap's fields.", (call) => {
    const type = current(call, 'bitmap')
    return type ? bitmapFieldRows(type) : []
  }),
  typeLoop(
    'zcl_structs',
    "The enclosing cluster's structs, or else all structs, each after those that it contains.",
    (view, code) =>
      inDependencyOrder(view.model.types.ofKind('struct', code)).map((type) => structRow(type, view)),
  ),
  loop('zcl_struct_items', "The enclosing struct's fields.", (call) => {
    const type = current(call, 'struct')
    return type ? structFieldRows(type, call.view) : []
  }),
  condition(
    'if_is_atomic',
    'Holds if `type` names a basic type.',
    ({ model }, [type]) => typeof type === 'string' && model.types.atomic(type) !== undefined,
  ),
]
