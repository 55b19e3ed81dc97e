// The clusters that behave, each with matter.js's implementation. One loads only when a device has it.
/* eslint-disable @typescript-eslint/no-require-imports */
import type { ClusterBehavior } from '@matter/main'
import { Matter } from '@matter/main/model'

export const BASIC_INFORMATION = 0x0028

interface Implementation {
  /** Its folder in matter.js. */
  readonly module: string
  /** Settings that are not attributes. */
  readonly state?: Readonly<Record<string, unknown>>
}

const OVER_TIME = { managedTransitionTimeHandling: true }

// Nothing here reaches beyond the local network. The OTA clusters would, and so have no place in the list.
const IMPLEMENTATIONS: Readonly<Record<number, Implementation | undefined>> = {
  0x0003: { module: 'identify' },
  0x0004: { module: 'groups' },
  0x0006: { module: 'on-off' },
  0x0008: { module: 'level-control', state: OVER_TIME },
  0x001d: { module: 'descriptor' },
  0x001e: { module: 'binding' },
  [BASIC_INFORMATION]: { module: 'basic-information' },
  0x003b: { module: 'switch' },
  0x0045: { module: 'boolean-state' },
  0x0062: { module: 'scenes-management' },
  0x0101: { module: 'door-lock' },
  0x0102: { module: 'window-covering' },
  0x0201: { module: 'thermostat' },
  0x0300: { module: 'color-control', state: OVER_TIME },
  0x0406: { module: 'occupancy-sensing' },
}

export function implementationOf(cluster: number): { type: ClusterBehavior.Type; state: object } | undefined {
  const { module, state = {} } = IMPLEMENTATIONS[cluster] ?? {}
  if (module === undefined) return undefined
  const exported = require(`@matter/main/behaviors/${module}`) as Record<
    string,
    ClusterBehavior.Type | undefined
  >
  const type = exported[`${Matter.clusters(cluster)?.name ?? ''}Server`]
  return type && { type, state }
}
