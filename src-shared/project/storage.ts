// Where each enabled attribute lives in firmware that keeps them all in one array of bytes.
import type { Attribute } from '../model/model'
import { sum } from '../util/collections'
import { derived } from '../util/memo'
import { shapeOf } from '../values/shape'
import {
  enabledClusters,
  type AttributeSetting,
  type ClusterSetting,
  type Endpoint,
  type Project,
} from './project'

export interface Slot {
  readonly setting: AttributeSetting
  /** Null for an attribute that the application serves. */
  readonly offset: number | null
  readonly size: number
  /** False where a singleton uses the bytes that an earlier endpoint has. */
  readonly isOwner: boolean
}

export interface ClusterStorage {
  readonly setting: ClusterSetting
  readonly slots: readonly Slot[]
}

export interface StorageLayout {
  readonly endpoints: readonly { readonly endpoint: Endpoint; readonly clusters: readonly ClusterStorage[] }[]
  readonly size: number
}

export interface Bytes {
  readonly ram: number
  /** These are in RAM as well. */
  readonly persistent: number
}

export interface Footprint extends Bytes {
  readonly endpoints: readonly (Bytes & {
    readonly endpoint: number
    readonly clusters: readonly (Bytes & {
      readonly cluster: string
      readonly code: number
      readonly side: string
    })[]
  })[]
}

/** A list or a struct takes the length that its XML gives, if any. */
export function storedSize(attribute: Attribute): number {
  const shape = shapeOf(attribute)
  if (shape.kind === 'string') return shape.prefixSize + shape.maxLength
  return shape.kind === 'opaque' ? (attribute.maxLength ?? 0) : shape.size
}

/** What a singleton has in common with its copies on other endpoints. Empty for any other attribute. */
function singletonKey({ attribute, entry, owner: { cluster, side } }: AttributeSetting): string {
  return entry.singleton
    ? [cluster.code, cluster.manufacturerCode, side, attribute.code, attribute.manufacturerCode].join()
    : ''
}

export const storageLayout = derived((project: Project): StorageLayout => {
  const singletons = new Map<string, number>()
  let end = 0

  const place = (setting: AttributeSetting): Slot => {
    const size = storedSize(setting.attribute)
    if (setting.storage === 'External') return { setting, offset: null, size, isOwner: false }
    const key = singletonKey(setting)
    const shared = singletons.get(key)
    if (shared !== undefined) return { setting, offset: shared, size, isOwner: false }
    if (key) singletons.set(key, end)
    end += size
    return { setting, offset: end - size, size, isOwner: true }
  }

  const endpoints = project.endpoints.map((endpoint) => ({
    endpoint,
    clusters: enabledClusters([endpoint.type]).map((setting) => ({
      setting,
      slots: setting.attributes.filter(({ isIncluded }) => isIncluded).map(place),
    })),
  }))
  return { endpoints, size: end }
})

const total = (parts: readonly Bytes[]): Bytes => ({
  ram: sum(parts, ({ ram }) => ram),
  persistent: sum(parts, ({ persistent }) => persistent),
})

/** A cluster's bytes, with its singletons apart, since only the first endpoint that has one pays for it. */
const costOf = derived(({ attributes, cluster: { name, code }, side }: ClusterSetting) => {
  const stored = attributes
    .filter(({ isIncluded, storage }) => isIncluded && storage !== 'External')
    .map((setting) => {
      const ram = storedSize(setting.attribute)
      return { key: singletonKey(setting), ram, persistent: setting.storage === 'NVM' ? ram : 0 }
    })
  return {
    own: { cluster: name, code, side, ...total(stored.filter(({ key }) => key === '')) },
    singletons: stored.filter(({ key }) => key !== ''),
  }
})

export function footprintOf(project: Project): Footprint {
  const paid = new Set<string>()
  const endpoints = project.endpoints.map(({ id, type }) => {
    const clusters = enabledClusters([type]).map((setting) => {
      const { own, singletons } = costOf(setting)
      const firsts = singletons.filter(({ key }) => !paid.has(key) && paid.add(key))
      return firsts.length === 0 ? own : { ...own, ...total([own, ...firsts]) }
    })
    return { endpoint: id, ...total(clusters), clusters }
  })
  return { ...total(endpoints), endpoints }
}
