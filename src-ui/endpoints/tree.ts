import type { EndpointView } from '#shared/rest/session-views'
import { groupBy } from '#shared/util/collections'

export interface TreeRow {
  readonly endpoint: EndpointView
  /** The IDs of those above it. */
  readonly ancestors: readonly number[]
}

/** Parents before their children. An endpoint in a cycle, or whose parent is missing, stands at the top. */
export function treeRows(endpoints: readonly EndpointView[]): TreeRow[] {
  const children = groupBy(endpoints, ({ parent }) => parent)
  const rows = new Map<EndpointView, TreeRow>()
  const add = (endpoint: EndpointView, ancestors: readonly number[]) => {
    if (rows.has(endpoint)) return
    rows.set(endpoint, { endpoint, ancestors })
    for (const child of children.get(endpoint.id) ?? []) add(child, [...ancestors, endpoint.id])
  }
  for (const endpoint of [...(children.get(null) ?? []), ...endpoints]) add(endpoint, [])
  return [...rows.values()]
}
