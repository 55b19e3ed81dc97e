// Looks up one cluster entry's attributes, commands and events in the model.
import type { AttributeEntry, ClusterEntry, ElementEntry } from '../configuration/configuration'
import { findAttribute, findCommand, findEvent, isForcedExternal } from '../model/lookup'
import type { Attribute, Cluster, DataModel } from '../model/model'
import { derived, getOrCreate } from '../util/memo'
import type { AttributeSetting, CommandSetting, EventSetting } from './project'

interface LeftOut {
  readonly kind: 'attribute' | 'command' | 'event'
  readonly entry: ElementEntry
  readonly index: number
  /** True where an earlier entry stands for the same element. */
  readonly isKnown: boolean
}

/** These have no owner, which would keep a whole project alive for as long as the entry. */
interface Elements {
  readonly attributes: Omit<AttributeSetting, 'owner'>[]
  readonly commands: Omit<CommandSetting, 'owner'>[]
  readonly events: Omit<EventSetting, 'owner'>[]
  /** Only those that are on, since the others change no output. */
  readonly leftOut: LeftOut[]
}

const known = derived<DataModel, WeakMap<ClusterEntry, Elements>>(() => new WeakMap())

/** An edit replaces few entries, so the rest are not looked up again. */
export function resolveElements(model: DataModel, cluster: Cluster, entry: ClusterEntry): Elements {
  return getOrCreate(known(model), entry, () => resolve(model, cluster, entry))
}

function resolve(model: DataModel, cluster: Cluster, clusterEntry: ClusterEntry): Elements {
  const elements: Elements = { attributes: [], commands: [], events: [], leftOut: [] }
  const { attributes, commands, events, leftOut } = elements
  const { side } = clusterEntry

  const seen = new Set<Attribute>()
  clusterEntry.attributes?.forEach((entry, index) => {
    const attribute = findAttribute(model, cluster, side, entry)
    if (attribute && !seen.has(attribute)) {
      seen.add(attribute)
      attributes.push(inEffect(model, cluster, attribute, entry, index))
    } else if (entry.included)
      leftOut.push({ kind: 'attribute', entry, index, isKnown: attribute !== undefined })
  })
  clusterEntry.commands?.forEach((entry, index) => {
    const command = findCommand(cluster, entry.source, entry)
    if (command && !commands.some((it) => it.command === command && it.entry.isIncoming === entry.isIncoming))
      commands.push({ entry, index, command })
    else if (entry.isEnabled) leftOut.push({ kind: 'command', entry, index, isKnown: command !== undefined })
  })
  clusterEntry.events?.forEach((entry, index) => {
    const event = findEvent(cluster, side, entry)
    if (event && !events.some((it) => it.event === event)) events.push({ entry, index, event })
    else if (entry.included) leftOut.push({ kind: 'event', entry, index, isKnown: event !== undefined })
  })
  return elements
}

function inEffect(
  model: DataModel,
  cluster: Cluster,
  attribute: Attribute,
  entry: AttributeEntry,
  index: number,
): Omit<AttributeSetting, 'owner'> {
  const isForced = isForcedExternal(model, cluster, attribute)
  const policy = attribute.reportingPolicy
  return {
    entry,
    index,
    attribute,
    isIncluded: entry.included === 1,
    storage: isForced ? 'External' : entry.storageOption,
    defaultValue: isForced ? null : entry.defaultValue,
    isReportable: policy === 'mandatory' || (policy !== 'prohibited' && entry.reportable === 1),
  }
}
