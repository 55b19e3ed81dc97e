import { inject, type ComputedRef, type InjectionKey, type Ref } from 'vue'
import type { Problem } from '#shared/rest/session-views'
import type { ClusterSide } from '#shared/rest/shapes'
import type { KindedRow } from './elements'

/** What the tables of one cluster page share. */
export interface ClusterContext {
  readonly address: { readonly endpoint: number; readonly cluster: string; readonly side: ClusterSide }
  /** The gravest error or warning of each element, by its name. */
  readonly problems: ComputedRef<ReadonlyMap<string, Problem>>
  /** What was looked for in a cluster that is off, and so cannot have the focus. */
  readonly sought: ComputedRef<KindedRow | undefined>
  /** The facts of the row that has the pointer or the focus. */
  readonly details: Ref<
    { readonly name: string; readonly facts: readonly string[]; readonly description: string } | undefined
  >
}

export const CLUSTER: InjectionKey<ClusterContext> = Symbol('cluster')

export function useCluster(): ClusterContext {
  return inject(CLUSTER) as ClusterContext
}
