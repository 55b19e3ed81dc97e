// How helpers find the type that a template names.
import type { Cluster, DataModel, DataType } from '#shared/model/model'
import { groupBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { categoryOf, type TypeCategory } from '#electron/generator/rows/types'
import { textOf } from '../arguments'

const clustersByName = derived((model: DataModel) => groupBy(model.clusters, ({ name }) => name))

export function clusterNamed({ model }: Call, name: unknown): Cluster | undefined {
  return typeof name === 'string' ? clustersByName(model).get(name)?.[0] : undefined
}

export function clusterWithId({ view }: Call, id: unknown): Cluster | undefined {
  return id ? view.element(id, 'cluster') : undefined
}

/** That of the attribute, command or event that the block is about. */
export function enclosingCluster(call: Call): Cluster | undefined {
  return clusterWithId(call, call.scope.clusterId ?? call.scope.clusterRef ?? call.hash.clusterId)
}

/** `given` is a name or an ID. */
export function typeOf({ model, view }: Call, given: unknown, cluster?: Cluster): DataType | null {
  if (typeof given === 'number') return view.type(given) ?? null
  return model.types.resolve(textOf(given), cluster ? [cluster.code] : [])
}

export function requireType(call: Call, given: unknown, cluster?: Cluster): DataType {
  const type = typeOf(call, given, cluster)
  if (!type) throw new Misuse(`finds no type named "${textOf(given)}"`)
  return type
}

/** The first type of this name and category, in whichever cluster. */
export function typeOfCategory(
  { model, view }: Call,
  given: unknown,
  category: TypeCategory,
): DataType | undefined {
  const isIt = (type: DataType | undefined) => type !== undefined && categoryOf(type) === category
  if (typeof given !== 'string') return [view.type(given)].find(isIt)
  return model.types.withName(given).find(isIt) ?? [model.types.atomic(given)].find(isIt)
}

/** The name of the basic type behind an enum or a bitmap, or null for a struct. */
export function basicTypeName(type: DataType | null): string | null {
  if (type === null || type.kind === 'struct') return null
  return type.kind === 'atomic' ? type.name : `${type.kind}${8 * 2 ** Math.ceil(Math.log2(type.size ?? 1))}`
}
