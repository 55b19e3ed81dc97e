// A file's endpoints refer to their types by position, which two branches never agree on. So each is merged together
// with its type, and the positions are worked out afterwards.
import type { Configuration, EndpointEntry, EndpointTypeEntry } from '../configuration/configuration'
import { primaryKeys } from '../configuration/new-entries'
import { isMultiProtocol, protocolOfType } from '../configuration/protocols'
import { endpointTitle } from '../outline/outline'
import { isSameJson } from '../util/json-diff'
import { listOf } from '../util/words'
import { mergeClusters } from './clusters'
import { pick, type Merge, type Versions } from './three-way'

interface Whole {
  /** Its number in the common ancestor, or else its own. */
  readonly key: string
  readonly parent: string | null
  readonly entry: Omit<EndpointEntry, 'endpointTypeIndex' | 'parentEndpointIdentifier'>
  readonly type: EndpointTypeEntry
}

const NO_TYPE: EndpointTypeEntry = {
  name: '',
  deviceTypes: [],
  deviceVersions: [],
  deviceIdentifiers: [],
  clusters: [],
}
const typeOf = ({ endpointTypes }: Configuration, { endpointTypeIndex }: EndpointEntry) =>
  endpointTypes[endpointTypeIndex] ?? NO_TYPE

function titleIn(
  configuration: Configuration,
  { endpointTypeIndex }: EndpointEntry,
  endpoint: number,
): string {
  const isOther =
    isMultiProtocol(configuration) && protocolOfType(configuration, endpointTypeIndex) === 'zigbee'
  return endpointTitle({ endpoint, protocol: isOther ? 'zigbee' : undefined })
}

const titlesOf = (configuration: Configuration) =>
  new Map(configuration.endpoints.map((it) => [titleIn(configuration, it, it.endpointId), it]))

/** An endpoint counts as renumbered if one that is gone had its type, and the other branch has not taken its number. */
function wholesOf(side: Configuration, base: Configuration, other: Configuration): Whole[] {
  const [own, earlier, taken] = [titlesOf(side), titlesOf(base), titlesOf(other)]
  const gone = new Map([...earlier].filter(([title]) => !own.has(title)))
  const identity = ({ id, deviceTypes }: EndpointTypeEntry) =>
    JSON.stringify([id, deviceTypes.map(({ code }) => code)])
  const keys = new Map(
    [...own].map(([title, entry]) => {
      const isNew = !earlier.has(title) && !taken.has(title)
      const [origin = title] =
        [...gone].find(([, it]) => isNew && identity(typeOf(base, it)) === identity(typeOf(side, entry))) ??
        []
      gone.delete(origin)
      return [title, origin]
    }),
  )
  return side.endpoints.map((whole) => {
    const { endpointTypeIndex, parentEndpointIdentifier: parent = null, ...entry } = whole
    const keyOf = (id: number) => keys.get(titleIn(side, whole, id)) ?? titleIn(side, whole, id)
    return {
      key: keyOf(entry.endpointId),
      parent: parent === null ? null : keyOf(parent),
      entry,
      type: { ...typeOf(side, whole), id: undefined },
    }
  })
}

function mergeType(
  merge: Merge,
  place: readonly string[],
  versions: Versions<EndpointTypeEntry>,
): EndpointTypeEntry {
  const listedOn = ({ deviceTypes, deviceVersions, deviceIdentifiers }: EndpointTypeEntry) =>
    deviceTypes.map((it, index) => ({
      deviceType: { ...it, deviceTypeOrder: undefined },
      version: deviceVersions[index] ?? null,
      identifier: deviceIdentifiers[index] ?? null,
    }))
  const listed = merge.list(place, pick(versions, listedOn), {
    keyOf: ({ deviceType }) => String(deviceType.code),
    nameOf: ({ deviceType }) => `device type ${deviceType.name}`,
    combine: (at, all) => merge.record(at, all),
  })
  const [, ours = NO_TYPE] = versions
  const deviceTypes = listed.map(({ deviceType }, deviceTypeOrder) => ({ ...deviceType, deviceTypeOrder }))
  const {
    deviceTypeRef,
    deviceTypeName,
    deviceTypeCode,
    deviceTypeProfileId,
    deviceVersions,
    deviceIdentifiers,
  } = ours
  const lists = isSameJson(listed, listedOn(ours))
    ? {
        deviceTypeRef,
        deviceTypeName,
        deviceTypeCode,
        deviceTypeProfileId,
        deviceVersions,
        deviceIdentifiers,
        deviceTypes: ours.deviceTypes,
      }
    : {
        ...primaryKeys(deviceTypes[0]),
        deviceTypes,
        deviceVersions: listed.map((it) => it.version),
        deviceIdentifiers: listed.map((it) => it.identifier),
      }
  return merge.record(place, versions, {
    ...lists,
    clusters: mergeClusters(
      merge,
      place,
      pick(versions, (it) => it.clusters),
    ),
  })
}

function mergeWhole(merge: Merge, place: readonly string[], versions: Versions<Whole>): Whole | undefined {
  const [base, ours, theirs] = pick(versions, ({ type }) =>
    listOf(
      type.deviceTypes.map(({ name }) => name),
      'and',
    ),
  )
  // Firmware refers to endpoints by number, so neither new one is moved unasked.
  if (base === undefined && ours !== theirs)
    return merge.conflict(place, versions, (it) => `a new ${it === versions[1] ? ours : theirs} there`)
  const [entry, type] = [
    merge.record(
      place,
      pick(versions, (it) => it.entry),
    ),
    mergeType(
      merge,
      place,
      pick(versions, (it) => it.type),
    ),
  ]
  return merge.record(place, versions, { entry, type })
}

/** One branch may have deleted the endpoint that the other made a parent. */
function withParents(
  merge: Merge,
  merged: Whole[],
  [, ours = [], theirs = []]: Versions<readonly Whole[]>,
): Whole[] {
  const missing = new Set(
    merged.flatMap(({ parent }) =>
      parent === null || merged.some(({ key }) => key === parent) ? [] : parent,
    ),
  )
  const restored = [...missing].flatMap((key) => {
    const [a, b] = [ours, theirs].map((wholes) => wholes.find((it) => it.key === key))
    return (a ?? b) ? (merge.conflict([key], [a ?? b, a, b], () => 'an endpoint below it') ?? []) : []
  })
  return [...merged, ...restored]
}

export function mergeEndpoints(
  merge: Merge,
  base: Configuration,
  ours: Configuration,
  theirs: Configuration,
): Pick<Configuration, 'endpoints' | 'endpointTypes'> {
  const versions = [
    wholesOf(base, base, base),
    wholesOf(ours, base, theirs),
    wholesOf(theirs, base, ours),
  ] as const
  const listed = merge.list([], versions, {
    keyOf: ({ key }) => key,
    nameOf: ({ key }) => key,
    order: (a, b) => a.entry.endpointId - b.entry.endpointId,
    combine: (at, all) => mergeWhole(merge, at, all),
  })
  return assembled(withParents(merge, listed, versions), ours, versions[1])
}

/** Our types keep their places and their sharing, as far as their endpoints still agree. */
function assembled(merged: readonly Whole[], ours: Configuration, ourWholes: readonly Whole[]) {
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
    const parentId = merged.find(({ key }) => key === parent)?.entry.endpointId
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
