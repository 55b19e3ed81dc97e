import { sortBy } from '../../../../src-shared/util/collections'
import { derived } from '../../../../src-shared/util/memo'
import { clusterRow, deviceTypeRow } from '../../rows/clusters'
import type { ModelView } from '../../rows/model-view'
import { loop } from '../define'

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
  ).map((deviceType) => deviceTypeRow(deviceType, view)),
)

export const clusterHelpers = [
  loop('zcl_clusters', 'Every cluster, by code.', ({ view }) => clusterRows(view)),
  loop('zcl_device_types', 'Every device type, by domain and code.', ({ view }) => deviceTypeRows(view)),
]
