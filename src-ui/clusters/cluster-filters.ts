import type { ClusterRow, Switchable } from '#shared/rest/cluster-views'
import type { ClusterSide } from '#shared/rest/shapes'

export type ClusterFilter = 'enabled' | 'required' | 'allowed' | 'all'

export const isRequired = ({ status }: Switchable) => status === 'mandatory'

/** A cluster is listed if either of its sides passes. */
export const FILTER_TESTS: Record<ClusterFilter, (side: ClusterRow[ClusterSide]) => boolean> = {
  enabled: (side) => side.isOn || isRequired(side),
  required: isRequired,
  allowed: ({ isAllowed }) => isAllowed,
  all: () => true,
}
