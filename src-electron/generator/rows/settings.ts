// Which parts of a configuration the loops over "everything enabled" see, and the IDs that templates get.
import {
  enabledClusters,
  type AttributeSetting,
  type ClusterSetting,
  type EndpointType,
  type Project,
} from '#shared/project/project'
import { groupBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'

export function endpointTypeId({ index }: Pick<EndpointType, 'index'>): number {
  return index + 1
}

export function endpointTypeWithId(projects: readonly Project[], id: unknown): EndpointType | undefined {
  for (const { endpointTypes } of projects) {
    const found = endpointTypes.find((type) => endpointTypeId(type) === Number(id))
    if (found) return found
  }
  return undefined
}

const CLUSTERS_PER_TYPE = 100_000

export function clusterSettingId({ typeIndex, index }: ClusterSetting): number {
  return endpointTypeId({ index: typeIndex }) * CLUSTERS_PER_TYPE + index
}

export function clusterSettingWithId(projects: readonly Project[], id: unknown): ClusterSetting | undefined {
  const type = endpointTypeWithId(projects, Math.floor(Number(id) / CLUSTERS_PER_TYPE))
  const wanted = Number(id) % CLUSTERS_PER_TYPE
  return type?.clusters.find(({ index }) => index === wanted)
}

/** On any endpoint type, even one that no endpoint uses. */
export const enabledAnywhere = derived((project: Project) => enabledClusters(project.endpointTypes))

export const enabledByClusterName = derived((project: Project) =>
  groupBy(enabledAnywhere(project), ({ cluster }) => cluster.name),
)

const usedEndpointTypes = derived(
  (project: Project) => new Set(project.endpoints.map(({ type }) => type.index)),
)

export function isOnAnEndpoint(project: Project, setting: ClusterSetting): boolean {
  return usedEndpointTypes(project).has(setting.typeIndex)
}

/** A global attribute is one element, shared by all clusters. */
export const identityOf = ({ attribute, owner: { cluster } }: AttributeSetting) =>
  attribute.cluster
    ? attribute
    : [cluster.manufacturerCode, cluster.code, attribute.code, attribute.side].join()
