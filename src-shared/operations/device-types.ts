import type { DeviceTypeEntry, EndpointTypeEntry } from '../configuration/configuration'
import { deviceTypeFor } from '../configuration/entries'
import { newDeviceTypeEntry, primaryKeys } from '../configuration/new-entries'
import {
  isApplication,
  requiresSide,
  sharingProblem,
  titleOf,
  type DeviceDemand,
} from '../conformance/device-rules'
import { BINDING_CLUSTER } from '../model/lookup'
import type { DeviceType } from '../model/model'
import { deviceTypeRevision } from '../specification/lookup'
import { enableCluster, followDemands } from './clusters'
import type { Draft } from './draft'
import { deviceTypeNamed, matching } from './names'
import type { Name, OperationOf } from './operation'
import { refuse } from './refusal'

/** The file keeps these in three lists side by side. */
interface Listed {
  readonly entry: DeviceTypeEntry
  readonly version: number | null
  readonly identifier: number | null
}

function listedOn(type: EndpointTypeEntry): Listed[] {
  return type.deviceTypes.map((entry, index) => ({
    entry,
    version: type.deviceVersions[index] ?? null,
    identifier: type.deviceIdentifiers[index] ?? entry.code,
  }))
}

function setListed(draft: Draft, endpoint: number, listed: readonly Listed[]): void {
  const type = draft.typeOf(endpoint)
  const deviceTypes = listed.map(({ entry }, order) =>
    entry === type.deviceTypes[order] || entry.deviceTypeOrder === undefined
      ? entry
      : { ...entry, deviceTypeOrder: order },
  )
  draft.setType(endpoint, {
    ...type,
    ...(deviceTypes[0] !== type.deviceTypes[0] && primaryKeys(deviceTypes[0])),
    deviceTypes,
    deviceVersions: listed.map(({ version }) => version),
    deviceIdentifiers: listed.map(({ identifier }) => identifier),
  })
}

/** A device type that the model has lost is found by what the file calls it. */
function findListed(draft: Draft, endpoint: number, name: Name): [Listed, Listed[]] {
  const listed = listedOn(draft.typeOf(endpoint))
  const meant = matching(draft.model.deviceTypes, name)
  const isMeant = ({ entry }: Listed) =>
    entry.name === name || meant.some((it) => it === deviceTypeFor(draft.model, entry))
  const found = listed.find(isMeant) ?? listed.find(({ entry }) => entry.code === Number(name))
  if (found) return [found, listed]
  const hint = `it has ${listed.map(({ entry }) => entry.name).join(', ') || 'none'}`
  refuse('unknown-name', { within: `endpoint ${endpoint}`, kind: 'device type', name }, hint)
}

/** Lists a device type on an endpoint, and enables nothing yet. */
export function attachDeviceType(
  draft: Draft,
  endpoint: number,
  deviceType: DeviceType,
  version?: number,
  isPrimary = false,
): void {
  const title = titleOf(deviceType)
  for (const present of draft.deviceTypesOf(endpoint)) {
    if (present === deviceType)
      refuse('already-there', { what: `the device type ${title}`, within: `endpoint ${endpoint}` })
    const reason = sharingProblem(draft.model, present, deviceType)
    if (reason) refuse('incompatible-device-types', { first: titleOf(present), second: title, reason })
  }
  const others = listedOn(draft.typeOf(endpoint))
  const added = {
    entry: newDeviceTypeEntry(deviceType, 0),
    version: version ?? deviceTypeRevision(draft.model, deviceType),
    identifier: deviceType.code,
  }
  setListed(draft, endpoint, isPrimary ? [added, ...others] : [...others, added])
  draft.changes.push({ endpoint, text: `device type ${title} added` })
}

/** Enables what the endpoint's device types ask for, beyond what was demanded `before`. */
export function meetDemands(draft: Draft, endpoint: number, before: readonly DeviceDemand[]): void {
  const demands = draft.demandsOn(endpoint)
  for (const { deviceType, cluster, requirement } of demands) {
    if (before.some((earlier) => earlier.requirement === requirement)) continue
    for (const side of ['server', 'client'] as const) {
      const verb = requiresSide(requirement, side) ? 'requires' : 'suggests'
      if (requirement[side])
        enableCluster(draft, endpoint, cluster, side, `${titleOf(deviceType)} ${verb} it`)
    }
    const binding = draft.model.category === 'matter' && draft.model.clustersByCode.get(BINDING_CLUSTER)?.[0]
    if (binding && requirement.client && isApplication(draft.model, deviceType)) {
      enableCluster(draft, endpoint, binding, 'server', 'it tells client clusters whom to talk to')
    }
  }
  followDemands(draft, endpoint, before)
}

export function setDeviceType(
  draft: Draft,
  { endpoint, deviceType, version, primary }: OperationOf<'setDeviceType'>,
): void {
  const [found, listed] = findListed(draft, endpoint, deviceType)
  const changed = { ...found, version: version ?? found.version }
  const position = primary ? 0 : listed.indexOf(found)
  setListed(draft, endpoint, listed.filter((it) => it !== found).toSpliced(position, 0, changed))
  const note = (text: string) =>
    draft.changes.push({ endpoint, text: `device type ${found.entry.name} ${text}` })
  if (changed.version !== found.version)
    note(`version ${found.version ?? 'unset'} → ${changed.version ?? 'unset'}`)
  if (listed[position] !== found) note('is now the primary one')
}

/** Its clusters stay: they may hold settings, and other device types may want them. */
export function removeDeviceType(
  draft: Draft,
  { endpoint, deviceType }: OperationOf<'removeDeviceType'>,
): void {
  const [found, listed] = findListed(draft, endpoint, deviceType)
  setListed(
    draft,
    endpoint,
    listed.filter((it) => it !== found),
  )
  draft.changes.push({ endpoint, text: `device type ${found.entry.name} removed; its clusters stay` })
}

export function deviceTypesNamed(draft: Draft, names: readonly Name[]): DeviceType[] {
  return names.map((name) => deviceTypeNamed(draft.model, name))
}
