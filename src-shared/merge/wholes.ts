// A file's endpoints refer to their types by position, and to their parents by number, which two branches never agree
// on. So each is merged as a whole, under a key that follows it, and the positions are worked out afterwards.
import type { Configuration, EndpointEntry, EndpointTypeEntry } from '../configuration/configuration'
import { isMultiProtocol, protocolOfType } from '../configuration/protocols'
import { outlineOf } from '../outline/of-configuration'
import { endpointTitle } from '../outline/outline'
import { isSameJson } from '../util/json-diff'
import type { Trace } from './lineage'

export interface Whole {
  /** Its title in the common ancestor, or else its own with a mark. */
  readonly key: string
  readonly protocol: string | undefined
  readonly parent: string | null
  readonly entry: Omit<EndpointEntry, 'endpointTypeIndex' | 'parentEndpointIdentifier'>
  readonly type: EndpointTypeEntry
}

export const NO_TYPE: EndpointTypeEntry = {
  name: '',
  deviceTypes: [],
  deviceVersions: [],
  deviceIdentifiers: [],
  clusters: [],
}
const typeOf = ({ endpointTypes }: Configuration, { endpointTypeIndex }: EndpointEntry) =>
  endpointTypes[endpointTypeIndex] ?? NO_TYPE

export const titleOf = ({ entry, protocol }: Whole) => endpointTitle({ endpoint: entry.endpointId, protocol })

/** In the file's order. */
export function tracesOf(configuration: Configuration): Trace[] {
  return configuration.endpoints.map((entry) => {
    const type = typeOf(configuration, entry)
    const isOther =
      isMultiProtocol(configuration) && protocolOfType(configuration, entry.endpointTypeIndex) === 'zigbee'
    const [{ deviceTypes, clusters } = {}] = outlineOf({ ...configuration, endpoints: [entry] }).endpoints
    return {
      endpoint: entry.endpointId,
      protocol: isOther ? 'zigbee' : undefined,
      deviceTypes: type.deviceTypes.map(({ code }) => code),
      content: JSON.stringify([deviceTypes, clusters]),
      typeId: type.id ?? undefined,
    }
  })
}

/** `keys` is in the file's order. */
export function wholesOf(configuration: Configuration, keys: ReadonlyMap<Trace, string>): Whole[] {
  const traces = [...keys]
  return configuration.endpoints.map((whole, index) => {
    const { endpointTypeIndex, parentEndpointIdentifier: parent = null, ...entry } = whole
    const [{ protocol }, key] = traces[index] as [Trace, string]
    const above = traces.find(([it]) => it.endpoint === parent && it.protocol === protocol)
    return {
      key,
      protocol,
      parent: parent === null ? null : (above?.[1] ?? `${ABSENT}${parent}`),
      entry,
      type: { ...typeOf(configuration, whole), id: undefined },
    }
  })
}

/** Before the number of a parent that its own file does not have. That is kept as it is. */
export const ABSENT = 'absent '

/** Our types keep their places and their sharing, as far as their endpoints still agree. */
export function assembled(merged: readonly Whole[], ours: Configuration, ourWholes: readonly Whole[]) {
  const used = new Set(ours.endpoints.map(({ endpointTypeIndex }) => endpointTypeIndex))
  const slots = ours.endpointTypes.map((type, index) => ({
    id: type.id,
    type: used.has(index) ? undefined : type,
  }))
  const placed = merged.map((whole) => {
    const own = ours.endpoints[ourWholes.findIndex(({ key }) => key === whole.key)]
    let slot = slots[own?.endpointTypeIndex ?? -1]
    if (!slot || (slot.type && !isSameJson(slot.type, { ...whole.type, id: slot.id })))
      slots.push(
        (slot = { id: Math.max(slots.length, ...slots.map(({ id }) => id ?? 0)) + 1, type: undefined }),
      )
    slot.type = Object.assign({ id: slot.id }, whole.type, { id: slot.id })
    return { whole, own, slot }
  })
  const kept = slots.filter(({ type }) => type)
  const endpoints = placed.map(({ whole: { entry, parent }, own, slot }): EndpointEntry => {
    const parentId =
      merged.find(({ key }) => key === parent)?.entry.endpointId ??
      (parent?.startsWith(ABSENT) ? Number(parent.slice(ABSENT.length)) : undefined)
    const none = own && own.parentEndpointIdentifier === undefined ? undefined : null
    return {
      endpointTypeName: undefined,
      endpointTypeIndex: kept.indexOf(slot),
      ...entry,
      parentEndpointIdentifier: parentId ?? none,
    }
  })
  return { endpoints, endpointTypes: kept.flatMap(({ type }) => type ?? []) }
}
