import { XML_ALONE } from '../specification/specification'
import { append } from '../util/collections'
import { lazy, ready } from '../util/memo'
import { withLazy } from '../util/objects'
import type { ClusterDeclaration, DeviceTypeDeclaration } from './declarations'
import { hasSameId, linkMembers, type MemberSource } from './link-members'
import { linkTypes } from './link-types'
import type { Cluster, DataModel, DeviceType, Duplicate } from './model'
import type { Pack } from './pack'
import type { TypeIndex } from './type-index'

const newCluster = withLazy('attributes', 'commands', 'events', 'duplicates', 'features', 'globalDefaults')
const newDeviceType = withLazy('requirements', 'children')

/** Resolves the names in a pack and its custom XML. It never fails: `checkModel` reports what is wrong. */
export function linkModel(packs: readonly [Pack, ...Pack[]], authority = ready(XML_ALONE)): DataModel {
  const types = linkTypes(packs)
  const extensions = new Map<number | null, MemberSource[]>()
  for (const pack of packs) {
    for (const members of pack.declarations.extensions)
      append(extensions, members.clusterCode, { members, pack })
  }

  const globals = linkMembers(null, extensions.get(null) ?? [], types)
  const duplicates: Duplicate[] = [...globals.duplicates]
  const clusters: Cluster[] = []
  const clustersByCode = new Map<number, Cluster[]>()
  for (const pack of packs) {
    for (const declared of pack.declarations.clusters) {
      const namesakes = clustersByCode.get(declared.code)
      // An extension names no vendor, so it goes to the first cluster with its code.
      const cluster = linkCluster(
        declared,
        pack,
        namesakes ? [] : (extensions.get(declared.code) ?? []),
        types,
      )
      const kept = namesakes?.find((other) => hasSameId(other, cluster))
      if (kept) {
        duplicates.push({ kept, dropped: cluster })
      } else {
        append(clustersByCode, cluster.code, cluster)
        clusters.push(cluster)
      }
    }
  }

  return {
    packs,
    category: packs[0].settings.category,
    types,
    clusters,
    clustersByCode,
    globalAttributes: globals.attributes,
    globalCommands: globals.commands,
    deviceTypes: packs.flatMap(linkDeviceTypes),
    duplicates,
    authority,
  }
}

function linkCluster(
  declared: ClusterDeclaration,
  pack: Pack,
  extensions: readonly MemberSource[],
  types: TypeIndex,
): Cluster {
  const members = lazy(() => linkMembers(cluster, [{ members: declared, pack }, ...extensions], types))
  const cluster: Cluster = newCluster(declared, { kind: 'cluster', pack } as const, {
    attributes: () => members().attributes,
    commands: () => members().commands,
    events: () => members().events,
    duplicates: () => members().duplicates,
    features: declared.features,
    globalDefaults: declared.globalDefaults,
  })
  return cluster
}

function linkDeviceTypes(pack: Pack): DeviceType[] {
  const custom = pack.settings.supportsCustomDevice ? [customDeviceType(pack)] : []
  return [...pack.declarations.deviceTypes, ...custom].map((declared) => {
    const { requirements, children } = declared
    return newDeviceType(declared, { kind: 'deviceType', pack } as const, { requirements, children })
  })
}

/** The device type that requires nothing, which Zigbee files use for any mix of clusters. */
function customDeviceType(pack: Pack): DeviceTypeDeclaration {
  const name = 'Custom ZCL Device Type'
  return {
    file: pack.path,
    line: 1,
    column: 1,
    name,
    code: 0xffff,
    profileId: 0xffff,
    title: name,
    domain: 'Custom',
    revision: 1,
    deviceClass: '',
    scope: '',
    superset: '',
    compositionType: null,
    requirements: () => [],
    children: () => [],
  }
}
