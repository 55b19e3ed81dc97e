import type { Configuration, EndpointTypeEntry } from '../configuration/configuration'
import { primaryKeys } from '../configuration/new-entries'
import { isSameJson } from '../util/json-diff'
import type { Finding } from '../validation/finding'
import { mergeClusters } from './clusters'
import { follow, nameOf, settleDoubts } from './family'
import { withoutNewFaults } from './new-faults'
import { pick, type Merge, type Versions } from './three-way'
import { describe, soundTree } from './tree'
import { assembled, NO_TYPE, tracesOf, wholesOf, type Whole } from './wholes'

export type Endpoints = Pick<Configuration, 'endpoints' | 'endpointTypes'>

/** Validates with the data model. */
export interface Checker {
  readonly ofBranch: (configuration: Configuration) => readonly Finding[]
  readonly ofResult: (endpoints: Endpoints) => readonly Finding[]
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
  // Two new ones are two devices. Firmware refers to endpoints by number, so neither is moved unasked.
  if (!versions[0]) return merge.conflict(place, versions, (it) => `${describe(it)} there`)
  const entry = merge.record(
    place,
    pick(versions, (it) => it.entry),
  )
  return merge.record(place, versions, {
    entry,
    type: mergeType(
      merge,
      place,
      pick(versions, (it) => it.type),
    ),
  })
}

export function mergeEndpoints(
  merge: Merge,
  base: Configuration,
  ours: Configuration,
  theirs: Configuration,
  checker?: Checker,
): Endpoints {
  const family = follow([base, ours, theirs].map(tracesOf))
  const versions = [
    wholesOf(base, family.base),
    wholesOf(ours, family.ours),
    wholesOf(theirs, family.theirs),
  ] as const
  const listed = merge.list(
    [],
    settleDoubts(merge, family, versions, ({ key }) => key),
    {
      keyOf: ({ key }) => key,
      nameOf: ({ key }) => nameOf(key),
      order: (a, b) => a.entry.endpointId - b.entry.endpointId,
      combine: (at, all) => mergeWhole(merge, at, all),
    },
  )
  const tree = soundTree(merge, listed, [versions[1], versions[2]])
  const assemble = (wholes: readonly Whole[]) => assembled(wholes, ours, versions[1])
  if (!checker) return assemble(tree)
  const branches = [
    { wholes: versions[1], errors: checker.ofBranch(ours) },
    { wholes: versions[2], errors: checker.ofBranch(theirs) },
  ] as const
  return assemble(withoutNewFaults(merge, tree, branches, (wholes) => checker.ofResult(assemble(wholes))))
}
