import { sortBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import { clusterRow, deviceTypeRow } from '#electron/generator/rows/clusters'
import type { ModelView } from '#electron/generator/rows/model-view'
import { condition, deferred, loop, value } from '../define'

const clusterRows = derived((view: ModelView) =>
  sortBy(
    view.model.clusters,
    view.packOrder,
    ({ code }) => code,
    ({ manufacturerCode }) => manufacturerCode,
  ).map((cluster) => clusterRow(cluster, view)),
)

const deviceTypeRows = derived((view: ModelView) =>
  sortBy(
    view.model.deviceTypes,
    view.packOrder,
    ({ domain }) => domain,
    ({ code }) => code,
    ({ name }) => name,
  ).map((deviceType) => deviceTypeRow(deviceType, view)),
)

const isVendors = (view: ModelView, id: unknown) =>
  (view.element(id, 'cluster')?.manufacturerCode ?? null) !== null

export const clusterHelpers = [
  loop(
    'zcl_clusters',
    'Loops over every cluster of the data model, enabled or not, sorted by code within each package.',
    ({ view }) => clusterRows(view),
  ),
  loop(
    'zcl_device_types',
    'Loops over every device type of the data model, sorted by domain and code within each package.',
    ({ view }) => deviceTypeRows(view),
  ),
  deferred(
    value(
      'zcl_cluster_largest_label_length',
      'The length of the longest cluster name in the data model.',
      ({ model }) => Math.max(...model.clusters.map(({ name }) => name.length)),
    ),
  ),
  condition(
    'if_mfg_specific_cluster',
    "Holds if the cluster `clusterId` has a manufacturer code. `clusterId` is the `id` of a cluster's row, not its code.",
    ({ view }, [id]) => isVendors(view, id),
  ),
  deferred(
    value(
      'if_manufacturing_specific_cluster',
      "Takes `clusterId`, `yes` and `no`. Gives `yes` if the cluster has a manufacturer code, and otherwise `no`. `clusterId` is the `id` of a cluster's row, not its code.",
      ({ view }, [id, yes, no]) => (isVendors(view, id) ? yes : no),
    ),
  ),
]
