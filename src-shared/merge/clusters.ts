import type {
  AttributeEntry,
  ClusterEntry,
  ElementEntry,
  EventEntry,
  Flag,
} from '../configuration/configuration'
import {
  CLUSTER_ORDER,
  COMMAND_ORDER,
  ELEMENT_ORDER,
  withList,
  type Order,
} from '../configuration/new-entries'
import { FEATURE_MAP } from '../model/lookup'
import { hex, parseInteger } from '../values/numbers'
import { pick, type ListRules, type Merge, type Versions } from './three-way'

export const nameOf = ({ name, code }: ElementEntry) => name ?? hex(code, 4)
export const keyOf = (entry: ElementEntry & { side?: string | null; source?: string; isIncoming?: Flag }) =>
  [entry.code, entry.mfgCode, entry.source, entry.isIncoming].join()

export const clusterKeyOf = (entry: ClusterEntry) => keyOf(entry) + entry.side
export const clusterNameOf = (entry: ClusterEntry) =>
  nameOf(entry) + (entry.side === 'server' ? '' : ` (${entry.side})`)

/** Each feature is a decision of its own. */
function mergedFeatures(versions: Versions<AttributeEntry>): Partial<AttributeEntry> {
  const [base = 0n, ours = 0n, theirs = 0n] = pick(versions, ({ defaultValue }) =>
    parseInteger(defaultValue ?? ''),
  )
  const merged = base ^ ((base ^ ours) | (base ^ theirs))
  const same = [ours, theirs].indexOf(merged)
  return { defaultValue: same === -1 ? String(merged) : versions[same + 1]?.defaultValue }
}

function mergeCluster(
  merge: Merge,
  place: readonly string[],
  versions: Versions<ClusterEntry>,
): ClusterEntry {
  const plain = <Entry extends ElementEntry>(order: Order<Entry>): ListRules<Entry> => ({
    keyOf,
    nameOf,
    order,
    combine: (at, all) => merge.record(at, all),
  })
  const commands = merge.list(
    place,
    pick(versions, (it) => it.commands ?? []),
    plain(COMMAND_ORDER),
  )
  const events = merge.list(
    place,
    pick(versions, (it) => it.events ?? []),
    plain<EventEntry>(ELEMENT_ORDER),
  )
  const attributes = merge.list(
    place,
    pick(versions, (it) => it.attributes ?? []),
    {
      ...plain<AttributeEntry>(ELEMENT_ORDER),
      combine: (at, all) => merge.record(at, all, all[1]?.code === FEATURE_MAP ? mergedFeatures(all) : {}),
    },
  )
  const [, ours] = versions
  const rest = merge.record(place, versions, {
    commands: ours?.commands,
    attributes: ours?.attributes,
    events: ours?.events,
  })
  return withList(withList(withList(rest, 'commands', commands), 'attributes', attributes), 'events', events)
}

export function mergeClusters(
  merge: Merge,
  place: readonly string[],
  versions: Versions<readonly ClusterEntry[]>,
): ClusterEntry[] {
  return merge.list(place, versions, {
    keyOf: clusterKeyOf,
    nameOf: clusterNameOf,
    order: CLUSTER_ORDER,
    combine: (at, all) => mergeCluster(merge, at, all),
  })
}
