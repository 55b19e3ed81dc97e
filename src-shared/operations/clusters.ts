import type { ClusterEntry } from '../configuration/configuration'
import { standsFor } from '../configuration/entries'
import { CLUSTER_ORDER, inserted, newClusterEntry } from '../configuration/new-entries'
import type { Assessment } from '../conformance/assess'
import type { DeviceDemand } from '../conformance/device-rules'
import type { Side } from '../model/declarations'
import type { Cluster, DataModel } from '../model/model'
import { isSameJson } from '../util/json-diff'
import { derived } from '../util/memo'
import { ClusterDraft } from './cluster-draft'
import { followUp, turnOnFeature } from './consequences'
import type { Draft } from './draft'
import { clusterNamed, findOne, matching } from './names'
import type { Name, OperationOf } from './operation'
import { refuse } from './refusal'

export interface ClusterAddress {
  readonly endpoint: number
  readonly cluster: Name
  readonly side?: Side
}

function entryOn(draft: Draft, endpoint: number, cluster: Cluster, side: string): ClusterEntry | undefined {
  return draft.typeOf(endpoint).clusters.find((entry) => standsFor(entry, cluster) && entry.side === side)
}

function replaceEntry(
  draft: Draft,
  endpoint: number,
  entry: ClusterEntry,
  replacement: ClusterEntry | undefined,
): void {
  const type = draft.typeOf(endpoint)
  draft.setType(endpoint, {
    ...type,
    clusters: type.clusters.flatMap((it) => (it === entry ? (replacement ?? []) : it)),
  })
}

export function clusterLabel(name: string, side: string): string {
  return side === 'server' ? name : `${name} (${side})`
}

/** Runs an edit on an enabled cluster, and records what it did. */
export function editCluster(
  draft: Draft,
  address: ClusterAddress,
  edit: (cluster: ClusterDraft) => void,
): void {
  const { endpoint, side = 'server' } = address
  draft.endpoint(endpoint)
  const cluster = clusterNamed(draft.model, address.cluster)
  const entry = entryOn(draft, endpoint, cluster, side)
  if (!entry?.enabled) refuse('cluster-not-enabled', { side, cluster: cluster.name, endpoint })
  editEntry(draft, endpoint, cluster, entry, edit)
}

function editEntry(
  draft: Draft,
  endpoint: number,
  cluster: Cluster,
  entry: ClusterEntry,
  edit: (it: ClusterDraft) => void,
): void {
  const working = new ClusterDraft(draft.model, cluster, entry, draft.demandsOn(endpoint))
  edit(working)
  replaceEntry(draft, endpoint, entry, working.entry)
  draft.hasGuessed ||= working.hasGuessed
  for (const text of working.notes)
    draft.changes.push({ endpoint, cluster: clusterLabel(cluster.name, entry.side), text })
}

/** A cluster with all that it requires on this endpoint. */
function furnished(draft: Draft, endpoint: number, cluster: Cluster, side: Side) {
  return furnishedFor(draft.demandsOn(endpoint), cluster, side, draft.model)
}

const furnishedFor = derived(
  (
    demands: readonly DeviceDemand[],
    cluster: Cluster,
    side: Side,
    model: DataModel,
  ): Readonly<Pick<ClusterDraft, 'entry' | 'notes' | 'hasGuessed'>> => {
    const working = new ClusterDraft(model, cluster, newClusterEntry(cluster, side), demands)
    // These are not required of a client or of the tables, but ZAP enables them and SDKs expect them.
    const customary = [
      ...model.globalAttributes.filter((it) => it.side === side),
      ...(side === 'client' ? cluster.commands : []),
    ]
    for (const element of customary)
      if (!element.isOptional && element.apiMaturity === null) working.switch(element, true)
    followUp(working, undefined)
    return working
  },
)

export function enableCluster(
  draft: Draft,
  endpoint: number,
  cluster: Cluster,
  side: Side,
  reason?: string,
): void {
  const entry = entryOn(draft, endpoint, cluster, side)
  if (entry?.enabled) return
  const place = { endpoint, cluster: clusterLabel(cluster.name, side) }
  draft.changes.push({ ...place, text: reason === undefined ? 'enabled' : `enabled, since ${reason}` })
  if (entry) {
    replaceEntry(draft, endpoint, entry, { ...entry, enabled: 1 })
    // Its settings come back with it, and may be out of date.
    draft.hasGuessed = true
    return
  }
  const working = furnished(draft, endpoint, cluster, side)
  draft.hasGuessed ||= working.hasGuessed
  const type = draft.typeOf(endpoint)
  draft.setType(endpoint, { ...type, clusters: inserted(type.clusters, working.entry, CLUSTER_ORDER) })
  // Its elements go without saying, but its features were a decision.
  for (const text of working.notes) if (text.startsWith('feature')) draft.changes.push({ ...place, text })
}

/** Brings an endpoint's enabled servers up to what its device types now demand, beyond what they did before. */
export function followDemands(draft: Draft, endpoint: number, before: readonly DeviceDemand[]): void {
  for (const cluster of new Set(draft.demandsOn(endpoint).map((demand) => demand.cluster))) {
    const entry = entryOn(draft, endpoint, cluster, 'server')
    if (!entry?.enabled) continue
    editEntry(draft, endpoint, cluster, entry, (working) => {
      followUp(working, working.assess(before))
    })
  }
}

export function setCluster(
  draft: Draft,
  { endpoint, cluster: name, side = 'server', enabled }: OperationOf<'setCluster'>,
): void {
  const type = draft.typeOf(endpoint)
  const isUnknown = !enabled && matching(draft.model.clusters, name).length === 0
  // A cluster that the model has lost can still be switched off, by what the file calls it.
  const stray = isUnknown
    ? type.clusters.find((it) => it.side === side && (it.name === name || it.code === Number(name)))
    : undefined
  const cluster = stray ? undefined : clusterNamed(draft.model, name)
  if (cluster && enabled) {
    enableCluster(draft, endpoint, cluster, side)
    return
  }
  const entry = cluster ? entryOn(draft, endpoint, cluster, side) : stray
  if (!entry?.enabled) return
  // An entry with settings of its own is only switched off, so that switching it on brings them back.
  const others = type.clusters.filter((it) => it !== entry)
  const isPlain =
    cluster &&
    isSameJson(
      inserted(others, furnished(draft, endpoint, cluster, side).entry, CLUSTER_ORDER),
      type.clusters,
    )
  replaceEntry(draft, endpoint, entry, isPlain ? undefined : { ...entry, enabled: 0 })
  draft.changes.push({
    endpoint,
    cluster: clusterLabel(cluster?.name ?? String(name), side),
    text: 'disabled',
  })
}

/** Switches one thing, and then what follows from it. */
function switching(
  draft: Draft,
  address: ClusterAddress,
  act: (cluster: ClusterDraft, before: Assessment) => Parameters<typeof followUp>[2],
) {
  editCluster(draft, address, (working) => {
    const before = working.assess()
    followUp(working, before, act(working, before))
  })
}

export function setFeature(draft: Draft, operation: OperationOf<'setFeature'>): void {
  switching(draft, operation, (working, { features }) => {
    const feature = findOne(
      features.map(({ element }) => element),
      operation.feature,
      'feature',
      working.cluster.name,
    )
    if (operation.enabled) return turnOnFeature(working, feature)
    working.switch(feature, false)
    return [feature]
  })
}

export function setCommand(draft: Draft, operation: OperationOf<'setCommand'>): void {
  const { direction, enabled } = operation
  switching(draft, operation, (working) => {
    const { commands, name } = working.cluster
    // A request and its response often share a code. The direction tells them apart, and the request is the usual one.
    const sender =
      direction === undefined || (direction === 'incoming') === (working.entry.side === 'server')
        ? 'client'
        : 'server'
    const sent = commands.filter(({ source }) => source === sender)
    const command = findOne(
      matching(sent, operation.command).length > 0 ? sent : commands,
      operation.command,
      'command',
      name,
    )
    working.switch(command, enabled, undefined, direction && (direction === 'incoming' ? 1 : 0))
    return [command]
  })
}

export function setEvent(draft: Draft, operation: OperationOf<'setEvent'>): void {
  switching(draft, operation, (working, { events }) => {
    const event = findOne(
      events.map(({ element }) => element),
      operation.event,
      'event',
      working.cluster.name,
    )
    working.switch(event, operation.enabled)
    return [event]
  })
}
