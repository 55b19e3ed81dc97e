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

export const storageLayout = derived((project: Project): StorageLayout => {
  const singletons = new Map<string, number>()
  let end = 0

  const place = (setting: AttributeSetting): Slot => {
    const { attribute, owner, entry } = setting
    const size = storedSize(attribute)
    if (setting.storage === 'External') return { setting, offset: null, size, isOwner: false }
    const { code, manufacturerCode } = owner.cluster
    const key = entry.singleton
      ? [code, manufacturerCode, owner.side, attribute.code, attribute.manufacturerCode].join()
      : ''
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

export function footprintOf(project: Project): Footprint {
  const total = (parts: readonly Bytes[]) => ({
    ram: sum(parts, ({ ram }) => ram),
    persistent: sum(parts, ({ persistent }) => persistent),
  })
  const bytesOf = (slots: readonly Slot[]) => ({
    ram: sum(slots, ({ isOwner, size }) => (isOwner ? size : 0)),
    persistent: sum(slots, ({ isOwner, size, setting }) => (isOwner && setting.storage === 'NVM' ? size : 0)),
  })
  const endpoints = storageLayout(project).endpoints.map(({ endpoint, clusters: stored }) => {
    const clusters = stored.map(({ setting: { cluster, side }, slots }) => ({
      cluster: cluster.name,
      code: cluster.code,
      side,
      ...bytesOf(slots),
    }))
    return { endpoint: endpoint.id, ...total(clusters), clusters }
  })
  return { ...total(endpoints), endpoints }
}
