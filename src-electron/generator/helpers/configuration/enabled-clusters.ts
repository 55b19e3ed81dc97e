import type { Project } from '#shared/project/project'
import { groupBy, sortBy, uniqueBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import type { ModelView } from '#electron/generator/rows/model-view'
import { clusterSettingId, enabledAnywhere, enabledByClusterName } from '#electron/generator/rows/settings'
import { optionalText } from '../arguments'
import { condition, deferred, loop, value } from '../define'

export const enabledClusterRows = derived((project: Project, view: ModelView) => {
  const groups = groupBy(enabledAnywhere(project), ({ cluster, side }) => `${cluster.name}\0${side}`)
  const rows = [...groups.values()].flatMap(([first, ...others]) => {
    if (!first) return []
    const { cluster, side } = first
    return {
      id: view.id(cluster),
      name: cluster.name,
      code: cluster.code,
      description: cluster.description,
      define: cluster.define,
      mfgCode: cluster.manufacturerCode,
      manufacturerCode: cluster.manufacturerCode,
      side,
      enabled: 1,
      endpointClusterId: clusterSettingId(first),
      endpointCount: others.length + 1,
      apiMaturity: cluster.apiMaturity,
    }
  })
  return sortBy(
    rows,
    (row) => row.mfgCode,
    (row) => row.code,
    (row) => row.define,
    (row) => row.side,
  )
})

function rowsOfSide({ project, view, hash }: Call) {
  const side = optionalText(hash.side)?.toLowerCase()
  return enabledClusterRows(project, view).filter((row) => side === undefined || row.side === side)
}

export const enabledClusterHelpers = [
  loop(
    'all_user_clusters',
    'Loops over the clusters that any endpoint enables, once for each enabled side. The option `side` keeps only `"client"` or `"server"`.',
    rowsOfSide,
  ),
  loop(
    ['all_user_clusters_irrespective_of_side', 'all_user_clusters_names'],
    'Loops over the clusters that any endpoint enables, sorted by name. A cluster appears once, even if both of its sides are enabled.',
    ({ project, view }) =>
      sortBy(
        uniqueBy(
          sortBy(enabledClusterRows(project, view), (row) => row.endpointClusterId),
          ({ name }) => name,
        ),
        ({ name }) => name,
      ),
  ),
  condition(
    'if_enabled_clusters',
    'Holds if any endpoint enables a cluster. The option `side` counts only `"client"` or `"server"` clusters.',
    (call) => {
      return rowsOfSide(call).length > 0
    },
  ),
  deferred(
    value(
      'user_endpoint_count_by_cluster',
      "The number of endpoint types that enable the cluster `clusterId` on `side`. `clusterId` is the `id` of a cluster's row, not its code.",
      ({ project, view }, [id, side]) => {
        const cluster = view.element(id, 'cluster')
        const namesakes = (cluster && enabledByClusterName(project).get(cluster.name)) ?? []
        return namesakes.filter((setting) => setting.cluster === cluster && setting.side === side).length
      },
    ),
  ),
]
