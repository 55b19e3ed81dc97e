import { asWritten } from '#shared/configuration/spellings'
import { enabledClusters, type Project } from '#shared/project/project'
import { groupBy, sortBy, sum, uniqueBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import { endpointTypeId } from '#electron/generator/rows/settings'
import { loop } from '../define'
import { storedIn, type BasicAttribute } from './stored-attributes'
import { identityOf } from '#electron/generator/rows/settings'

const ownBytes = (all: readonly BasicAttribute[]) =>
  sum(all, ({ entry, storage, size }) => (entry.singleton || storage === 'External' ? 0 : (size ?? 0)))

/** An endpoint or a cluster with no stored attribute is in none of these tables. */
const storedByEndpoint = derived((project: Project) =>
  project.endpoints.flatMap((endpoint) => {
    const stored = sortBy(
      uniqueBy(
        storedIn(project, enabledClusters([endpoint.type])),
        ({ owner, attribute }) => `${owner.index} ${attribute.name}`,
      ),
      ({ owner }) => owner.cluster.manufacturerCode,
      ({ owner }) => owner.cluster.code,
      ({ owner }) => owner.side,
      ({ attribute }) => attribute.name,
    )
    return stored.length === 0
      ? []
      : { endpoint, stored, byCluster: [...groupBy(stored, ({ owner }) => owner)] }
  }),
)

// Templates ask for these inside a loop over endpoints.
const clusterRows = derived((project: Project) => {
  const rows = storedByEndpoint(project).flatMap(({ endpoint, stored, byCluster }) =>
    byCluster.map(([{ cluster, side }, own]) => ({
      side,
      mfgCode: cluster.manufacturerCode,
      clusterSide: side,
      clusterName: cluster.name,
      clusterCode: cluster.code,
      clusterIndex: 1,
      endpointIndex: stored.findIndex((it) => it === own[0]) + 1,
      attributeCount: own.length,
      attributesSize: ownBytes(own),
      endpointTypeId: endpointTypeId(endpoint.type),
      endpointIdentifier: endpoint.id,
    })),
  )
  const mfgClusterCount = rows.filter(({ mfgCode }) => mfgCode !== null).length
  return sortBy(
    rows,
    (it) => it.endpointIdentifier,
    (it) => it.clusterCode,
    (it) => it.side,
  ).map((row) => ({ mfgClusterCount, ...row }))
})

function endpointRows({ project }: Call) {
  const all = storedByEndpoint(project).flatMap((it) => {
    const primary = it.endpoint.type.deviceTypes.find(({ order }) => order === 0)
    return primary ? { primary, ...it } : []
  })
  const totalAttributeSizeAcrossEndpoints = sum(all, (it) => ownBytes(it.stored))
  return all.map(({ endpoint, stored, byCluster, primary }) => ({
    endpointIndex: 1,
    clusterCount: byCluster.length,
    attributesSize: ownBytes(stored),
    endpointTypeId: endpointTypeId(endpoint.type),
    endpointIdentifier: endpoint.id,
    totalAttributeSizeAcrossEndpoints,
    profileId: asWritten(endpoint.entry, 'profileId'),
    deviceId: primary.writtenIdentifier,
    // ZAP prints nothing for no version, which compiles only where it is the whole list.
    deviceVersion: all.length === 1 ? endpoint.type.entry.deviceVersions[primary.index] : primary.version,
    networkId: endpoint.entry.networkId,
  }))
}

function reportedRows({ project, view }: Call) {
  const reported = project.endpoints.flatMap((endpoint) =>
    sortBy(
      storedIn(project, enabledClusters([endpoint.type])).filter(({ isReportable }) => isReportable),
      ({ owner }) => owner.cluster.manufacturerCode,
      ({ owner }) => owner.cluster.code,
      ({ attribute }) => attribute.code,
      ({ attribute }) => attribute.manufacturerCode,
      ({ entry }) => -entry.singleton,
      ({ owner }) => owner.side,
    ).map((setting) => ({ endpoint, setting })),
  )
  return uniqueBy(reported, (it) => (it.setting.entry.singleton ? identityOf(it.setting) : it)).map(
    ({ endpoint, setting: { attribute, owner, entry } }) => ({
      id: view.id(attribute),
      name: attribute.name,
      code: attribute.code,
      side: attribute.side,
      mfgCode: attribute.manufacturerCode,
      clusterName: owner.cluster.name,
      clusterCode: owner.cluster.code,
      attributeReportableMinValue: asWritten(entry, 'minInterval'),
      attributeReportableMaxValue: asWritten(entry, 'maxInterval'),
      attributeReportableChange: entry.reportableChange,
      endpointIdentifier: endpoint.id,
    }),
  )
}

export const zigbeeEndpointHelpers = [
  loop(
    'generated_clustes_details',
    'Loops over the enabled cluster sides of each endpoint, with `attributeCount` and the storage size in `attributesSize`. A cluster with no included attribute of an atomic type is left out.',
    ({ project }) => clusterRows(project),
  ),
  loop(
    'generated_endpoint_type_details',
    'Loops over the endpoints, each with its `clusterCount` and the storage size in `attributesSize`. An endpoint with no device type, or no included attribute of an atomic type, is left out.',
    endpointRows,
  ),
  loop(
    'all_user_reportable_attributes',
    "Loops over each endpoint's attributes of an atomic type that have reporting on, with their reporting settings. A singleton appears only for its first endpoint.",
    reportedRows,
  ),
]
