// Finds the entries of a configuration that stand for elements of the model.
import { CLUSTER_REVISION, FEATURE_MAP, isForcedExternal } from '../model/lookup'
import type { Reference } from '../model/declarations'
import type {
  Attribute,
  Cluster,
  ClusterElement,
  ClusterEvent,
  Command,
  DataModel,
  DeviceType,
} from '../model/model'
import { parseInteger, parseSmallInteger } from '../values/numbers'
import type {
  AttributeEntry,
  ClusterEntry,
  CommandEntry,
  DeviceTypeEntry,
  EventEntry,
  Flag,
} from './configuration'

export function standsFor({ code, mfgCode }: Reference, element: Cluster | ClusterElement): boolean {
  return code === element.code && (mfgCode ?? null) === element.manufacturerCode
}

export function attributeEntryFor(cluster: ClusterEntry, attribute: Attribute): AttributeEntry | undefined {
  return cluster.attributes?.find((entry) => standsFor(entry, attribute))
}

export function eventEntryFor(cluster: ClusterEntry, event: ClusterEvent): EventEntry | undefined {
  return cluster.events?.find((entry) => standsFor(entry, event))
}

/** 1 if this side receives the command, and 0 if it sends it. */
export function naturalDirection(side: string, command: Command): Flag {
  return command.source === side ? 0 : 1
}

export function commandEntryFor(
  cluster: ClusterEntry,
  command: Command,
  isIncoming = naturalDirection(cluster.side, command),
): CommandEntry | undefined {
  return cluster.commands?.find(
    (entry) =>
      standsFor(entry, command) && entry.source === command.source && entry.isIncoming === isIncoming,
  )
}

/** Zigbee profiles reuse codes, so the name is part of a device type's identity. */
export function deviceTypeFor(
  model: DataModel,
  { code, name, profileId }: DeviceTypeEntry,
): DeviceType | undefined {
  return model.deviceTypes.find(
    (it) =>
      it.code === code &&
      (it.name === name || it.pack.settings.matchesDeviceTypesByCode) &&
      (!profileId || it.profileId === profileId),
  )
}

function featureMapEntry(cluster: ClusterEntry): AttributeEntry | undefined {
  return cluster.attributes?.find(
    ({ code, mfgCode, included }) => code === FEATURE_MAP && mfgCode === null && included,
  )
}

/** The features that the file turns on. The value is kept even where code serves the attribute. */
export function featureMapOf(cluster: ClusterEntry): bigint {
  return BigInt.asUintN(32, parseInteger(featureMapEntry(cluster)?.defaultValue ?? '') ?? 0n)
}

/** Whether the application's code has the feature map, so that it may turn on more than the file says. */
export function isServedByCode(model: DataModel, cluster: Cluster, entry: ClusterEntry): boolean {
  const attribute = model.globalAttributes.find(({ code }) => code === FEATURE_MAP)
  const stored = featureMapEntry(entry)
  return (
    !attribute ||
    !stored ||
    stored.storageOption === 'External' ||
    isForcedExternal(model, cluster, attribute)
  )
}

export function storedRevisionOf(cluster: ClusterEntry): number | undefined {
  const entry = cluster.attributes?.find(
    ({ code, mfgCode, included }) => code === CLUSTER_REVISION && mfgCode === null && included,
  )
  return entry?.storageOption === 'External' ? undefined : parseSmallInteger(entry?.defaultValue ?? '')
}
