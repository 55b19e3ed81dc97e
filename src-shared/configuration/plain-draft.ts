import type { Attribute, Cluster, Command, DataModel } from '../model/model'
import type { AttributeEntry, ClusterEntry, Configuration, Flag } from './configuration'
import { attributeEntryFor, commandEntryFor, standsFor } from './entries'
import * as fresh from './new-entries'

function put<Entry>(
  list: readonly Entry[] = [],
  old: Entry | undefined,
  entry: Entry,
  order: fresh.Order<Entry>,
): Entry[] {
  return old ? list.map((it) => (it === old ? entry : it)) : fresh.inserted(list, entry, order)
}

/** Where a change goes. */
export interface ClusterOnType {
  readonly typeIndex: number
  readonly model: DataModel
  readonly cluster: Cluster
  readonly side: string
}

/** Changes that are exactly what is asked, with nothing following from them, as scripts and importers need. */
export class PlainDraft {
  configuration: Configuration

  constructor(configuration: Configuration) {
    this.configuration = configuration
  }

  deleteEndpoint(id: number): void {
    const { endpoints } = this.configuration
    const kept = endpoints
      .filter(({ endpointId }) => endpointId !== id)
      .map((it) => (it.parentEndpointIdentifier === id ? { ...it, parentEndpointIdentifier: null } : it))
    this.configuration = { ...this.configuration, endpoints: kept }
  }

  setCluster(target: ClusterOnType, enabled: Flag): void {
    this.#change(target, (entry) => ({ ...entry, enabled }))
  }

  setAttribute(target: ClusterOnType, attribute: Attribute, settings: Partial<AttributeEntry>): void {
    this.#change(target, (entry) => {
      const old = attributeEntryFor(entry, attribute)
      const base = old ?? { ...fresh.newAttributeEntry(target.model, target.cluster, attribute), included: 0 }
      return fresh.withList(
        entry,
        'attributes',
        put(entry.attributes, old, { ...base, ...settings }, fresh.ELEMENT_ORDER),
      )
    })
  }

  setCommand(target: ClusterOnType, command: Command, isIncoming: Flag, isEnabled: Flag): void {
    this.#change(target, (entry) => {
      const old = commandEntryFor(entry, command, isIncoming)
      const changed = { ...(old ?? fresh.newCommandEntry(command, isIncoming)), isEnabled }
      return fresh.withList(entry, 'commands', put(entry.commands, old, changed, fresh.COMMAND_ORDER))
    })
  }

  #change({ typeIndex, cluster, side }: ClusterOnType, change: (entry: ClusterEntry) => ClusterEntry): void {
    const endpointTypes = this.configuration.endpointTypes.map((type, index) => {
      if (index !== typeIndex) return type
      const old = type.clusters.find((it) => standsFor(it, cluster) && it.side === side)
      const entry = change(old ?? { ...fresh.newClusterEntry(cluster, side), enabled: 0 })
      return { ...type, clusters: put(type.clusters, old, entry, fresh.CLUSTER_ORDER) }
    })
    this.configuration = { ...this.configuration, endpointTypes }
  }
}
