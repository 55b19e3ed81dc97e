// Gives a cluster on other endpoints the settings that it has on one.
import { CLUSTER_ORDER, inserted } from '../configuration/new-entries'
import type { ClusterEntry, EndpointTypeEntry } from '../configuration/configuration'
import { standsFor } from '../configuration/entries'
import { differencesBetween } from '../outline/compare'
import { outlineOf } from '../outline/of-configuration'
import { clusterLabel } from './clusters'
import type { Draft } from './draft'
import { endpointsIn } from './each-endpoint'
import { clusterNamed } from './names'
import type { OperationOf } from './operation'
import { refuse } from './refusal'

const deviceTypesText = ({ deviceTypes }: EndpointTypeEntry) =>
  deviceTypes
    .map(({ code }) => code)
    .sort()
    .join()

export function copyCluster(draft: Draft, operation: OperationOf<'copyCluster'>): void {
  const { endpoint: source, side = 'server' } = operation
  const cluster = clusterNamed(draft.model, operation.cluster)
  const entryOn = (id: number) =>
    draft.typeOf(id).clusters.find((it) => it.side === side && standsFor(it, cluster))
  const original = entryOn(source)
  if (!original?.enabled) refuse('cluster-not-enabled', { side, cluster: cluster.name, endpoint: source })

  const similar = () =>
    draft.endpointIds.filter(
      (id) => deviceTypesText(draft.typeOf(id)) === deviceTypesText(draft.typeOf(source)),
    )
  const having = () => draft.endpointIds.filter((id) => entryOn(id)?.enabled)
  for (const endpoint of operation.to === undefined ? similar() : endpointsIn(draft, operation.to, having)) {
    const [type, current] = [draft.typeOf(endpoint), entryOn(endpoint)]
    const texts = current?.enabled ? differences(draft, endpoint, current, original) : ['enabled']
    // Entries that differ only in spelling are left as they are.
    if (texts.length === 0) continue
    const clusters = current
      ? type.clusters.map((it) => (it === current ? original : it))
      : inserted(type.clusters, original, CLUSTER_ORDER)
    draft.setType(endpoint, { ...type, clusters })
    draft.changes.push(
      ...texts.map((text) => ({ endpoint, cluster: clusterLabel(cluster.name, side), text })),
    )
  }
}

function differences(draft: Draft, endpoint: number, before: ClusterEntry, after: ClusterEntry): string[] {
  const alone = (entry: ClusterEntry) =>
    outlineOf({
      ...draft.configuration,
      endpoints: [{ ...draft.endpoint(endpoint), endpointTypeIndex: 0 }],
      endpointTypes: [{ ...draft.typeOf(endpoint), clusters: [entry] }],
    })
  return differencesBetween(alone(before), alone(after)).map(({ text }) => text)
}
