import type { Cluster, ClusterElement } from '#shared/model/model'
import { enabledClusters, type ClusterSetting, type Project } from '#shared/project/project'
import { groupBy, sortBy } from '#shared/util/collections'

/** What any endpoint enables of one cluster. */
export interface ClusterUse {
  readonly cluster: Cluster
  readonly elements: readonly ClusterElement[]
}

export function clusterUses({ endpoints }: Project): ClusterUse[] {
  const settings = enabledClusters(endpoints.map(({ type }) => type))
  const uses = [...groupBy(settings, ({ cluster }) => cluster)].map(([cluster, sides]) => ({
    cluster,
    elements: sortBy(
      new Set(sides.flatMap(enabledElements)),
      (it) => it.kind,
      (it) => it.code,
    ),
  }))
  return sortBy(uses, ({ cluster }) => cluster.code)
}

function enabledElements({ attributes, commands, events }: ClusterSetting): ClusterElement[] {
  return [
    ...attributes.filter(({ isIncluded }) => isIncluded).map(({ attribute }) => attribute),
    ...commands.filter(({ entry }) => entry.isEnabled).map(({ command }) => command),
    ...events.filter(({ entry }) => entry.included).map(({ event }) => event),
  ]
}
