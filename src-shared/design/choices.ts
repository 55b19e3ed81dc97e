// What a design can choose from in a data model.
import { FEATURE_BITMAP } from '../model/link-types'
import type { Cluster, DataModel, DataType } from '../model/model'
import { sortBy, uniqueBy } from '../util/collections'
import { hex, parseSmallInteger } from '../values/numbers'
import type { Design } from './design'

export const TYPE_KINDS = ['number', 'boolean', 'string', 'enum', 'bitmap', 'struct'] as const

export interface TypeChoice {
  name: string
  kind: (typeof TYPE_KINDS)[number]
  /** Of an enum or a bitmap. */
  members: { name: string; code: string }[]
}

export function typeChoice(type: DataType): TypeChoice {
  const { name } = type
  if (type.kind === 'struct') return { name, kind: type.kind, members: [] }
  if (type.kind === 'atomic')
    return {
      name,
      kind: type.isString ? 'string' : /^bool(ean)?$/i.test(name) ? 'boolean' : 'number',
      members: [],
    }
  return {
    name,
    kind: type.kind,
    members: type.constants.map((it) => ({ name: it.name, code: String(it.value) })),
  }
}

export function extendedCluster({ isExtension, code }: Design, model: DataModel): Cluster | undefined {
  return isExtension ? model.clustersByCode.get(parseSmallInteger(code) ?? -1)?.[0] : undefined
}

export function designChoices(model: DataModel) {
  const shared = [
    ...model.types.atomics.filter((it) => it.size ?? it.isString),
    ...model.types.named.filter(({ clusterCodes }) => clusterCodes.length === 0),
  ]
  const standard = model.clusters
    .filter(({ pack }) => !pack.isCustom)
    .map(({ name, code, features }) => ({
      name,
      code: hex(code, 4),
      features: features.map((it) => ({ name: it.name, abbreviation: it.code })),
      types: model.types
        .ofCluster(code)
        .filter((it) => !it.pack.isCustom && it.name !== FEATURE_BITMAP)
        .map(typeChoice),
    }))
  return {
    isZigbee: model.category === 'zigbee',
    sharedTypes: uniqueBy(shared, ({ name }) => name).map(typeChoice),
    clusters: sortBy(standard, ({ name }) => name),
  }
}

export type DesignChoices = ReturnType<typeof designChoices>
