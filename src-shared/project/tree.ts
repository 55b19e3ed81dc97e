// The endpoints of a project as a tree.
import type { DeviceType } from '../model/model'
import { groupBy } from '../util/collections'
import { derived } from '../util/memo'
import type { Endpoint, Project } from './project'

const endpointsById = derived(({ endpoints }: Project) => groupBy(endpoints, ({ id }) => id))

/** The first, where a file has several. */
export function endpointWithId(project: Project, id: number): Endpoint | undefined {
  return endpointsById(project).get(id)?.[0]
}

export function parentOf(project: Project, { parentId }: Endpoint): Endpoint | undefined {
  return parentId === null ? undefined : endpointWithId(project, parentId)
}

/** Nearest first. In a cycle the endpoint itself is the last. */
export function ancestorsOf(project: Project, endpoint: Endpoint): Endpoint[] {
  const ancestors = new Set<Endpoint>()
  for (let at = parentOf(project, endpoint); at && !ancestors.has(at); at = parentOf(project, at))
    ancestors.add(at)
  return [...ancestors]
}

export function deviceTypesOf(endpoint: Endpoint | undefined): DeviceType[] {
  return endpoint?.type.deviceTypes.map(({ deviceType }) => deviceType) ?? []
}
