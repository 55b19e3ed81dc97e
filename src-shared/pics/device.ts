// What PICS need to know of a device, whatever that was learnt from. It has standard IDs only.
import type { PicsElementKind } from './keys'

/** Why the device may differ from what is known of it, as the end of a sentence. */
export const DOUBTS = {
  code: 'code decides this, and not the configuration',
  response: 'responses follow from the requests',
  unread: 'the dump does not have this list',
  event: 'code alone sends events',
} as const

export type Doubt = keyof typeof DOUBTS

export interface ServerDescription {
  readonly cluster: number
  /** The IDs of the elements that it has. A feature's ID is its bit. */
  readonly has: Readonly<Record<PicsElementKind, ReadonlySet<number>>>
  /** Undefined where `has` is certain, either way. */
  readonly doubtAbout: (kind: PicsElementKind, code: number) => Doubt | undefined
}

export interface EndpointDescription {
  readonly endpoint: number
  readonly deviceTypes: readonly number[]
  readonly servers: readonly ServerDescription[]
  readonly clients: readonly number[]
}
