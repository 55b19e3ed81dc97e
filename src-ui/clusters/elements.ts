// A cluster's features and elements, whatever their kind.
import type { ClusterAddress } from '#shared/operations/clusters'
import type { Operation } from '#shared/operations/operation'
import type { ClusterView, ElementRow } from '#shared/rest/cluster-views'
import type { Target } from '#shared/rest/shapes'

const KINDS = ['feature', 'attribute', 'command', 'event'] as const

export type AnyRow = ElementRow & Partial<ClusterView['commands'][number] & ClusterView['events'][number]>

export interface KindedRow {
  readonly kind: (typeof KINDS)[number]
  readonly row: AnyRow
}

/** What a search leads to. It has the kind too, since a feature and an attribute can have one name. */
export type Found = Target & { readonly kind?: string }

export function rowOf(cluster: ClusterView, { element, kind: wanted }: Found): KindedRow | undefined {
  const named = KINDS.flatMap((kind) =>
    cluster[`${kind}s`].filter(({ name }) => name === element).map((row) => ({ kind, row })),
  )
  // A problem names no kind, and is about the row that is not as it should be.
  const isAmiss = ({ row }: KindedRow) => row.status === (row.isOn ? 'disallowed' : 'mandatory')
  return named.find(({ kind }) => kind === wanted) ?? named.find(isAmiss) ?? named[0]
}

export function switching(address: ClusterAddress, { kind, row }: KindedRow, enabled: boolean): Operation {
  const { key, direction } = row
  if (kind === 'feature') return { op: 'setFeature', ...address, feature: key, enabled }
  if (kind === 'attribute') return { op: 'setAttribute', ...address, attribute: key, included: enabled }
  if (kind === 'event') return { op: 'setEvent', ...address, event: key, enabled }
  return { op: 'setCommand', ...address, command: key, direction, enabled }
}
