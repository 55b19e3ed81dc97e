import type { Attribute, Cluster, ClusterElement, ClusterEvent, Command } from '#shared/model/model'

/** Custom XML can give an element the ID of another package's. No configuration can enable it, but ZAP's loops list it. */
function withTwins<Element extends ClusterElement>(
  { duplicates }: Cluster,
  members: readonly Element[],
  kind: Element['kind'],
): readonly Element[] {
  if (duplicates.length === 0) return members
  const twins = duplicates.filter(({ kept, dropped }) => dropped.kind === kind && dropped.pack !== kept.pack)
  return [...members, ...twins.map(({ dropped }) => dropped as Element)]
}

export const listedAttributes = (it: Cluster): readonly Attribute[] =>
  withTwins(it, it.attributes, 'attribute')
export const listedCommands = (it: Cluster): readonly Command[] => withTwins(it, it.commands, 'command')
export const listedEvents = (it: Cluster): readonly ClusterEvent[] => withTwins(it, it.events, 'event')
