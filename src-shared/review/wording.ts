// Says what a part changes as `diff` would, by comparing two devices that have nothing else.
import {
  EMPTY_CONFIGURATION,
  type AttributeEntry,
  type ClusterEntry,
  type ElementEntry,
} from '../configuration/configuration'
import { deviceTypeFor } from '../configuration/entries'
import { titleOf } from '../conformance/device-rules'
import { NO_TYPE, type Whole } from '../merge/wholes'
import { findCluster } from '../model/lookup'
import type { DataModel } from '../model/model'
import { differencesBetween } from '../outline/compare'
import { outlineOf } from '../outline/of-configuration'
import { isDefined } from '../util/collections'
import { parseInteger } from '../values/numbers'
import type { Wording } from './blend'

type Endpoint = Pick<Whole, 'entry' | 'type'>

export function joined(wordings: readonly (Wording | undefined)[]): Wording | undefined {
  const all = wordings.filter(isDefined)
  if (all.length === 0) return undefined
  return { text: all.map(({ text }) => text).join('; '), isBreaking: all.some((it) => it.isBreaking) }
}

function outlineWith(endpoint: Endpoint | undefined) {
  return outlineOf({
    ...EMPTY_CONFIGURATION,
    endpoints: endpoint ? [{ ...endpoint.entry, endpointTypeIndex: 0 }] : [],
    endpointTypes: endpoint ? [endpoint.type] : [],
  })
}

const compared = (was: Endpoint | undefined, is: Endpoint | undefined) =>
  joined(differencesBetween(outlineWith(was), outlineWith(is)))

/** Without its clusters, which are parts of their own. */
export function endpointWording(
  models: readonly DataModel[],
  was: Endpoint | undefined,
  is: Endpoint | undefined,
): Wording | undefined {
  const titled = (endpoint: Endpoint | undefined) => {
    if (!endpoint) return undefined
    const deviceTypes = endpoint.type.deviceTypes.map((entry) => {
      const known = models.map((model) => deviceTypeFor(model, entry)).find(isDefined)
      return known ? { ...entry, name: titleOf(known) } : entry
    })
    return { entry: endpoint.entry, type: { ...endpoint.type, deviceTypes, clusters: [] } }
  }
  const renames = (was?.type.deviceTypes ?? []).map((entry) =>
    renaming(
      'device type',
      entry,
      is?.type.deviceTypes.find(({ code }) => code === entry.code),
    ),
  )
  return joined([compared(titled(was), titled(is)), ...renames])
}

export function clusterWording(
  was: ClusterEntry | undefined,
  is: ClusterEntry | undefined,
): Wording | undefined {
  const endpointWith = (cluster: ClusterEntry | undefined) => ({
    entry: { endpointId: 0, profileId: null, networkId: null },
    type: { ...NO_TYPE, clusters: cluster ? [cluster] : [] },
  })
  return compared(endpointWith(was), endpointWith(is))
}

export function renaming(
  kind: string,
  was: Pick<ElementEntry, 'name'>,
  is: Pick<ElementEntry, 'name'> | undefined,
): Wording | undefined {
  return was.name && is?.name && was.name !== is.name
    ? { text: `${kind} ${was.name} is now called ${is.name}`, isBreaking: false }
    : undefined
}

/** What an outline leaves out: the type, and a default that goes with the storage. */
export function attributeWording(name: string, was: AttributeEntry, is: AttributeEntry): Wording | undefined {
  if (was.type && is.type && was.type.toLowerCase() !== is.type.toLowerCase())
    return { text: `${name} type ${was.type} → ${is.type}`, isBreaking: false }
  const losesDefault = is.storageOption === 'External' && was.defaultValue && !is.defaultValue
  return losesDefault
    ? { text: `its default of ${was.defaultValue} is dropped`, isBreaking: false }
    : undefined
}

/** Undefined unless the data model has a name for each bit that changes. */
export function featureWording(
  models: readonly DataModel[],
  cluster: ClusterEntry,
  was: AttributeEntry,
  is: AttributeEntry,
): Wording | undefined {
  const [before = 0n, after = 0n] = [was, is].map(({ defaultValue }) => parseInteger(defaultValue ?? ''))
  const features = models.map((model) => findCluster(model, cluster)).find(isDefined)?.features ?? []
  const switched = features
    .map(({ name, bit }) => ({ name, mask: 1n << BigInt(bit) }))
    .filter(({ mask }) => (before ^ after) & mask)
  if (was.storageOption !== is.storageOption) return undefined
  if (switched.reduce((all, { mask }) => all | mask, 0n) !== (before ^ after)) return undefined
  return joined(
    switched.map(({ name, mask }) => ({
      text: `feature ${name} ${after & mask ? 'on' : 'off'}`,
      isBreaking: !(after & mask),
    })),
  )
}
