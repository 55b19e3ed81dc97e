// Which parts of a configuration the loops over "everything enabled" see, and the IDs that templates get.
import { enabledClusters } from '../../../src-shared/project/project'
import type { ClusterSetting, EndpointType, Project } from '../../../src-shared/project/project'
import { groupBy } from '../../../src-shared/util/collections'
import { derived } from '../../../src-shared/util/memo'

export function endpointTypeId({ index }: EndpointType): number {
  return index + 1
}

export function endpointTypeWithId(project: Project, id: unknown): EndpointType | undefined {
  return project.endpointTypes.find((type) => endpointTypeId(type) === Number(id))
}

const allClusterSettings = derived((project: Project) => {
  const list = project.endpointTypes.flatMap(({ clusters }) => clusters)
  return { list, ids: new Map(list.map((setting, index) => [setting, index + 1])) }
})

export function clusterSettingId(project: Project, setting: ClusterSetting): number | undefined {
  return allClusterSettings(project).ids.get(setting)
}

export function clusterSettingWithId(project: Project, id: unknown): ClusterSetting | undefined {
  return allClusterSettings(project).list[Number(id) - 1]
}

/** On any endpoint type, even one that no endpoint uses. */
export const enabledAnywhere = derived((project: Project) => enabledClusters(project.endpointTypes))

export const enabledByClusterName = derived((project: Project) =>
  groupBy(enabledAnywhere(project), ({ cluster }) => cluster.name),
)

export const usedEndpointTypes = derived(
  (project: Project) => new Set(project.endpoints.map(({ type }) => type)),
)

export function isOnAnEndpoint(project: Project, setting: ClusterSetting): boolean {
  return usedEndpointTypes(project).has(setting.owner)
}
