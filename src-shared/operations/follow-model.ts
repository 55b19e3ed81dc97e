// Writes into a configuration what its data model has the last word on.
import type {
  AttributeEntry,
  ClusterEntry,
  ElementEntry,
  EndpointTypeEntry,
} from '../configuration/configuration'
import { deviceTypeFor } from '../configuration/entries'
import { primaryKeys } from '../configuration/new-entries'
import { speaks } from '../configuration/protocols'
import {
  FEATURE_MAP,
  findAttribute,
  findCluster,
  findCommand,
  findEvent,
  isForcedExternal,
  keepsDefault,
} from '../model/lookup'
import type { Attribute, Cluster, DataModel, DeviceType } from '../model/model'
import { isSameJson } from '../util/json-diff'
import { hex } from '../values/numbers'
import { storedTypeName } from '../values/shape'
import type { Draft } from './draft'
import type { OperationOf } from './operation'

type Note = (text: string) => void

export function followModel(draft: Draft, { deviceTypes, retired = [] }: OperationOf<'followModel'>): void {
  const { model, configuration } = draft
  const endpointTypes = configuration.endpointTypes.map((type, index) => {
    if (!speaks(model, configuration, index)) return type
    const endpoint = configuration.endpoints.find((it) => it.endpointTypeIndex === index)?.endpointId
    const clusters = type.clusters.flatMap((entry) => {
      if (entry.mfgCode === null && retired.includes(entry.code) && !findCluster(model, entry)) {
        const text = `the ${entry.side} is removed, since the specification has retired this cluster`
        draft.changes.push({ endpoint, cluster: entry.name ?? hex(entry.code, 4), text })
        return []
      }
      const cluster = entry.enabled ? findCluster(model, entry) : undefined
      if (!cluster) return entry
      return followedCluster(model, cluster, entry, (text) =>
        draft.changes.push({ endpoint, cluster: cluster.name, text }),
      )
    })
    const note: Note = (text) => draft.changes.push({ endpoint, text })
    return { ...(deviceTypes ? withDeviceTypeNames(model, type, note) : type), clusters }
  })
  if (!isSameJson(endpointTypes, configuration.endpointTypes)) draft.update({ endpointTypes })
}

/** A device type counts only under the model's name for it, so this can change generated output. Nothing else here does. */
function withDeviceTypeNames(model: DataModel, type: EndpointTypeEntry, note: Note): EndpointTypeEntry {
  const deviceTypes = type.deviceTypes.map((entry) => {
    const isLike = ({ code, profileId }: DeviceType) =>
      code === entry.code && (model.category === 'matter' || profileId === entry.profileId)
    const { name, profileId } = deviceTypeFor(model, entry) ?? model.deviceTypes.find(isLike) ?? entry
    if (name === entry.name && profileId === entry.profileId) return entry
    note(`device type ${entry.name} is now called ${name}`)
    return { ...entry, name, label: name, profileId }
  })
  return { ...type, ...(deviceTypes[0] !== type.deviceTypes[0] && primaryKeys(deviceTypes[0])), deviceTypes }
}

function followedCluster(model: DataModel, cluster: Cluster, entry: ClusterEntry, note: Note): ClusterEntry {
  const renamed = <Entry extends ElementEntry>(
    it: Entry,
    kind: string,
    { name } = { name: it.name },
  ): Entry => {
    if (!it.name || it.name === name) return it
    note(`${kind} ${it.name} is now called ${String(name)}`)
    return { ...it, name }
  }
  const { commands, attributes, events } = entry
  return {
    ...renamed(entry, 'cluster', cluster),
    ...(commands && {
      commands: commands.map((it) => renamed(it, 'command', findCommand(cluster, it.source, it))),
    }),
    ...(attributes && {
      attributes: attributes.map((it) => {
        const attribute = it.included ? findAttribute(model, cluster, entry.side, it) : undefined
        if (!attribute) return it
        return followedAttribute(
          renamed(it, 'attribute', attribute),
          attribute,
          {
            isForced: isForcedExternal(model, cluster, attribute),
            hasDefault: keepsDefault(model, cluster, attribute),
          },
          note,
        )
      }),
    }),
    ...(events && { events: events.map((it) => renamed(it, 'event', findEvent(cluster, entry.side, it))) }),
  }
}

function followedAttribute(
  entry: AttributeEntry,
  attribute: Attribute,
  { isForced, hasDefault }: { isForced: boolean; hasDefault: boolean },
  note: Note,
): AttributeEntry {
  const { name, reportingPolicy: policy } = attribute
  let followed = entry
  const change = (part: Partial<AttributeEntry>, text: string) => {
    followed = { ...followed, ...part }
    note(`${name} ${text}`)
  }
  const type = storedTypeName(attribute)
  if (entry.type && entry.type.toLowerCase() !== type.toLowerCase())
    change({ type }, `type ${entry.type} → ${type}`)
  if (isForced && entry.storageOption !== 'External') {
    // The feature map's value is the file's only record of the features.
    const dropsDefault = !hasDefault && attribute.code !== FEATURE_MAP && entry.defaultValue
    change(
      { storageOption: 'External', ...(dropsDefault && { defaultValue: null }) },
      `storage ${String(entry.storageOption)} → External${dropsDefault ? `, without its default of ${dropsDefault}` : ''}, since the SDK serves it from code`,
    )
  }
  if (policy === (entry.reportable ? 'prohibited' : 'mandatory'))
    change(
      { reportable: entry.reportable ? 0 : 1 },
      `reporting ${entry.reportable ? 'off' : 'on'}, since it is ${policy}`,
    )
  return followed
}
