import type { EndpointEntry } from '../configuration/configuration'
import { inserted, primaryKeys } from '../configuration/new-entries'
import { isNodeWide, leastChildren, rootDeviceType, titleOf } from '../conformance/device-rules'
import { LIMITS } from '../limits'
import type { DeviceType } from '../model/model'
import { attachDeviceType, deviceTypesNamed, meetDemands } from './device-types'
import type { Draft } from './draft'
import { deviceTypeNamed } from './names'
import type { OperationOf } from './operation'
import { refuse } from './refusal'

const LAST_ENDPOINT = { zigbee: 0xff, other: 0xfffe }

/** The number asked for if it is free; or else the one after the highest or, where none is left there, the lowest free. */
function freeId(draft: Draft, wanted: number | undefined): number {
  const isZigbee =
    draft.configuration.package.some(({ category }) => category === 'zigbee') &&
    draft.model.category === 'zigbee'
  const most = isZigbee ? LAST_ENDPOINT.zigbee : LAST_ENDPOINT.other
  const used = new Set(draft.configuration.endpoints.map(({ endpointId }) => endpointId))
  let id = wanted ?? [...used].reduce((highest, it) => Math.max(highest, it), 0) + 1
  if (wanted === undefined && id > most) for (id = 1; used.has(id);) id++
  if (used.has(id)) refuse('already-there', { what: `endpoint ${id}`, within: 'the file' })
  if (used.size >= LIMITS.endpoints)
    refuse('over-limit', { what: 'the number of endpoints', limit: LIMITS.endpoints })
  if (id > most) refuse('not-allowed', { what: `endpoint ${id}`, reason: `the highest is ${most}` })
  return id
}

function insertEndpoint(draft: Draft, entry: EndpointEntry): void {
  draft.update({
    endpoints: inserted(draft.configuration.endpoints, entry, (a, b) => a.endpointId - b.endpointId),
  })
}

function childrenOf(draft: Draft, id: number): EndpointEntry[] {
  return draft.configuration.endpoints.filter(
    ({ parentEndpointIdentifier }) => parentEndpointIdentifier === id,
  )
}

export function addEndpoint(
  draft: Draft,
  { endpoint, deviceTypes: names, parent = null }: OperationOf<'addEndpoint'>,
): void {
  const deviceTypes = deviceTypesNamed(draft, names)
  const isRoot = deviceTypes.some((it) => it === rootDeviceType(draft.model))
  createEndpoint(draft, freeId(draft, endpoint ?? (isRoot ? 0 : undefined)), deviceTypes, parent, [])
}

function createEndpoint(
  draft: Draft,
  id: number,
  deviceTypes: readonly DeviceType[],
  parent: number | null,
  above: readonly DeviceType[],
): void {
  const [primary] = deviceTypes
  if (!primary)
    refuse('not-allowed', { what: 'an endpoint without a device type', reason: 'SDKs leave it out' })
  if (parent !== null) draft.endpoint(parent)
  const { deviceTypeRef, ...repeated } = primaryKeys(undefined)
  const lists = { deviceTypes: [], deviceVersions: [], deviceIdentifiers: [] }
  insertEndpoint(draft, {
    endpointTypeName: primary.name,
    endpointTypeIndex: draft.addType({
      id: 0,
      name: primary.name,
      deviceTypeRef,
      ...lists,
      ...repeated,
      clusters: [],
    }),
    profileId: primary.profileId,
    endpointId: id,
    networkId: 0,
    parentEndpointIdentifier: parent,
  })
  draft.changes.push({ endpoint: id, text: parent === null ? 'added' : `added, below endpoint ${parent}` })
  for (const deviceType of deviceTypes) attachDeviceType(draft, id, deviceType)
  meetDemands(draft, id, [])
  for (const deviceType of deviceTypes) addRequiredChildren(draft, id, deviceType, above)
}

/** `above` stops XML in which a device type contains itself. */
function addRequiredChildren(
  draft: Draft,
  id: number,
  deviceType: DeviceType,
  above: readonly DeviceType[],
): void {
  if (above.includes(deviceType)) return
  for (const required of deviceType.children) {
    const child = draft.model.deviceTypes.find(({ code }) => code === required.code)
    if (!child) continue
    const present = childrenOf(draft, id).filter((it) =>
      draft.deviceTypesOf(it.endpointId).includes(child),
    ).length
    for (let count = present; count < leastChildren(required); count++) {
      createEndpoint(draft, freeId(draft, undefined), [child], id, [...above, deviceType])
    }
  }
}

export function addDeviceType(
  draft: Draft,
  { endpoint, deviceType: name, version, primary }: OperationOf<'addDeviceType'>,
): void {
  const before = draft.demandsOn(endpoint)
  const deviceType = deviceTypeNamed(draft.model, name)
  if (endpoint !== 0 && deviceType === rootDeviceType(draft.model)) {
    refuse('not-allowed', {
      what: `${titleOf(deviceType)} on endpoint ${endpoint}`,
      reason: 'it belongs on endpoint 0',
    })
  }
  attachDeviceType(draft, endpoint, deviceType, version, primary)
  meetDemands(draft, endpoint, before)
  addRequiredChildren(draft, endpoint, deviceType, [])
}

export function duplicateEndpoint(
  draft: Draft,
  { endpoint, to, count = 1 }: OperationOf<'duplicateEndpoint'>,
): void {
  const original = draft.endpoint(endpoint)
  for (let copy = 0; copy < count; copy++) {
    const id = freeId(draft, to === undefined ? undefined : to + copy)
    insertEndpoint(draft, {
      ...original,
      endpointTypeIndex: draft.addType(draft.typeOf(endpoint)),
      endpointId: id,
    })
    draft.changes.push({ endpoint: id, text: `added, as a copy of endpoint ${endpoint}` })
  }
}

export function renumberEndpoint(draft: Draft, { endpoint, to }: OperationOf<'renumberEndpoint'>): void {
  draft.endpoint(endpoint)
  if (to === endpoint) return
  const children = childrenOf(draft, endpoint)
  draft.setEndpoint(endpoint, { endpointId: freeId(draft, to) })
  for (const { endpointId } of children) {
    draft.setEndpoint(endpointId === endpoint ? to : endpointId, { parentEndpointIdentifier: to })
  }
  draft.changes.push({ endpoint, text: `is now endpoint ${to}` })
}

/** Its children move up to its parent. */
export function deleteEndpoint(draft: Draft, { endpoint }: OperationOf<'deleteEndpoint'>): void {
  const entry = draft.endpoint(endpoint)
  const gone = entry.endpointTypeIndex
  const endpoints = draft.configuration.endpoints.filter((it) => it !== entry)
  draft.update({ endpoints })
  if (!endpoints.some(({ endpointTypeIndex }) => endpointTypeIndex === gone)) {
    draft.update({
      endpointTypes: draft.configuration.endpointTypes.filter((_, index) => index !== gone),
      endpoints: endpoints.map((it) =>
        it.endpointTypeIndex > gone ? { ...it, endpointTypeIndex: it.endpointTypeIndex - 1 } : it,
      ),
    })
  }
  draft.changes.push({ endpoint, text: 'deleted' })
  if (draft.findEndpoint(endpoint)) return
  for (const { endpointId } of childrenOf(draft, endpoint)) {
    const above = draft.findEndpoint(entry.parentEndpointIdentifier)?.endpointId ?? null
    setValue(draft, endpointId, 'parentEndpointIdentifier', 'parent', above === endpointId ? null : above)
  }
}

export function setEndpoint(
  draft: Draft,
  { endpoint, parent, profile, network }: OperationOf<'setEndpoint'>,
): void {
  draft.endpoint(endpoint)
  if (parent !== undefined && parent !== null) checkParent(draft, endpoint, parent)
  setValue(draft, endpoint, 'parentEndpointIdentifier', 'parent', parent)
  setValue(draft, endpoint, 'profileId', 'profile', profile)
  setValue(draft, endpoint, 'networkId', 'network', network)
}

function checkParent(draft: Draft, endpoint: number, parent: number): void {
  const seen = new Set<EndpointEntry>()
  for (let above: EndpointEntry | undefined = draft.endpoint(parent); above && !seen.has(above);) {
    if (above.endpointId === endpoint) {
      refuse('not-allowed', {
        what: `endpoint ${parent} as the parent of endpoint ${endpoint}`,
        reason: 'it would be its own ancestor',
      })
    }
    seen.add(above)
    above = draft.findEndpoint(above.parentEndpointIdentifier)
  }
}

type Settable = 'parentEndpointIdentifier' | 'profileId' | 'networkId'

function setValue(
  draft: Draft,
  endpoint: number,
  key: Settable,
  word: string,
  value: number | null | undefined,
): void {
  const before = draft.endpoint(endpoint)[key] ?? null
  if (value === undefined || value === before) return
  draft.setEndpoint(endpoint, { [key]: value })
  draft.changes.push({ endpoint, text: `${word} ${before ?? 'none'} → ${value ?? 'none'}` })
}

/** The operations that make a new device: the root endpoint, and an endpoint for each device type. */
export function newDeviceOperations(
  root: DeviceType | undefined,
  deviceTypes: readonly DeviceType[],
): OperationOf<'addEndpoint'>[] {
  const onRoot = root ? [...new Set([root, ...deviceTypes.filter(isNodeWide)])] : []
  const groups = [onRoot, ...deviceTypes.filter((it) => !onRoot.includes(it)).map((it) => [it])]
  return groups
    .filter((group) => group.length > 0)
    .map((group) => ({ op: 'addEndpoint', deviceTypes: group.map(({ name }) => name) }))
}
