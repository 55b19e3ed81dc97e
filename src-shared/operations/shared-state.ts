// Some SDKs have one table of attributes and commands for a cluster, whichever endpoints it is on.
import type { ClusterEntry, Configuration, ElementEntry } from '../configuration/configuration'
import { standsFor } from '../configuration/entries'
import { COMMAND_ORDER, ELEMENT_ORDER, inserted, withList, type Order } from '../configuration/new-entries'
import type { Draft } from './draft'
import { clusterNamed } from './names'
import type { Operation } from './operation'

const isTwin = (a: ClusterEntry, b: ClusterEntry) =>
  a.code === b.code && a.mfgCode === b.mfgCode && a.side === b.side

const enabledOn = ({ endpoints, endpointTypes }: Configuration, id: number) =>
  endpointTypes[
    endpoints.find(({ endpointId }) => endpointId === id)?.endpointTypeIndex ?? -1
  ]?.clusters.filter(({ enabled }) => enabled) ?? []

/** The same change, for the other endpoints that have its cluster. */
export function echoesOf(draft: Draft, operation: Operation): Operation[] {
  if (operation.op !== 'setAttribute' && operation.op !== 'setCommand') return []
  const [cluster, side] = [clusterNamed(draft.model, operation.cluster), operation.side ?? 'server']
  return draft.configuration.endpoints
    .filter(({ endpointId: id }) => id !== operation.endpoint)
    .filter(({ endpointId: id }) =>
      enabledOn(draft.configuration, id).some((it) => standsFor(it, cluster) && it.side === side),
    )
    .map(({ endpointId }) => ({ ...operation, endpoint: endpointId }))
}

function united<Entry extends ElementEntry>(
  shared: readonly Entry[] = [],
  own: readonly Entry[] = [],
  order: Order<Entry>,
) {
  return own.reduce(
    (list, entry) => (list.some((it) => order(it, entry) === 0) ? list : inserted(list, entry, order)),
    [...shared],
  )
}

/** A cluster that has come onto an endpoint since `before` takes over the settings that it has elsewhere. */
export function adoptSharedState(draft: Draft, before: Configuration): void {
  const donors = before.endpoints.flatMap(({ endpointId }) => enabledOn(before, endpointId))
  for (const { endpointId: endpoint } of draft.configuration.endpoints) {
    const [type, had] = [draft.typeOf(endpoint), enabledOn(before, endpoint)]
    const clusters = type.clusters.map((entry) => {
      const isNew = entry.enabled && !donors.includes(entry) && !had.some((it) => isTwin(it, entry))
      const donor = isNew ? donors.find((it) => isTwin(it, entry)) : undefined
      if (!donor) return entry
      draft.changes.push({
        endpoint,
        cluster: entry.name ?? undefined,
        text: 'has the settings that its endpoints share',
      })
      const commanded = withList(entry, 'commands', united(donor.commands, entry.commands, COMMAND_ORDER))
      return withList(commanded, 'attributes', united(donor.attributes, entry.attributes, ELEMENT_ORDER))
    })
    draft.setType(endpoint, { ...type, clusters })
  }
}
