// What a file says of its device by itself, with no data model at hand.
import { sortBy } from '../util/collections'
import { hex } from '../values/numbers'
import type { Configuration } from './configuration'

interface Named {
  readonly name: string
  readonly code: number | null
}

export interface EndpointOverview {
  readonly endpoint: number
  readonly parent: number | null
  readonly deviceTypes: readonly Named[]
  readonly servers: readonly Named[]
  readonly clients: readonly Named[]
}

export function overviewOf({ endpoints, endpointTypes }: Configuration): EndpointOverview[] {
  return sortBy(endpoints, ({ endpointId }) => endpointId).map((entry) => {
    const { deviceTypes = [], clusters = [] } = endpointTypes[entry.endpointTypeIndex] ?? {}
    const onSide = (side: string) =>
      clusters
        .filter((it) => it.enabled && it.side === side)
        .map(({ name, code }) => ({ name: name ?? hex(code, 4), code }))
    return {
      endpoint: entry.endpointId,
      parent: entry.parentEndpointIdentifier ?? null,
      deviceTypes: deviceTypes.map(({ name, code }) => ({ name, code })),
      servers: onSide('server'),
      clients: onSide('client'),
    }
  })
}
