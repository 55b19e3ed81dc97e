import type { AttributeEntry, ClusterEntry, ElementEntry, EventEntry } from '../configuration/configuration'
import {
  CLUSTER_ORDER,
  COMMAND_ORDER,
  ELEMENT_ORDER,
  withList,
  type Order,
} from '../configuration/new-entries'
import { clusterKeyOf, clusterNameOf, keyOf, nameOf } from '../merge/clusters'
import { FEATURE_MAP } from '../model/lookup'
import type { DataModel } from '../model/model'
import { blendList, type Blend, type Wording } from './blend'
import { attributeWording, clusterWording, featureWording, joined, renaming } from './wording'

const LISTS = ['commands', 'attributes', 'events'] as const
const REPORTING = ['reportable', 'minInterval', 'maxInterval', 'reportableChange']

const unused = (what: string): Wording => ({
  text: `the entry for ${what}, which is disabled`,
  isBreaking: false,
  isMinor: true,
})

export function blendClusters(
  blend: Blend,
  models: readonly DataModel[],
  versions: readonly [readonly ClusterEntry[], readonly ClusterEntry[]],
): readonly ClusterEntry[] {
  return blendList(versions, clusterKeyOf, CLUSTER_ORDER, (was, is, either) => {
    const within = blend.within(clusterNameOf(either))
    if (was?.enabled && is?.enabled) return blendCluster(within, models, was, is)
    return within.either(undefined, was, is, () => clusterWording(was, is) ?? unused('the cluster'))
  })
}

function blendCluster(
  blend: Blend,
  models: readonly DataModel[],
  before: ClusterEntry,
  after: ClusterEntry,
): ClusterEntry {
  const bare = { ...before, commands: [], attributes: [], events: [] }

  function elements<Entry extends ElementEntry>(
    list: (typeof LISTS)[number],
    versions: readonly [readonly Entry[] | undefined, readonly Entry[] | undefined],
    order: Order<Entry>,
    isOn: (entry: Entry) => unknown,
    blendBoth?: (was: Entry, is: Entry, compare: (a: Entry, b: Entry) => Wording | undefined) => Entry,
  ): readonly Entry[] {
    const kind = list.slice(0, -1)
    const holding = (entry: Entry | undefined) => ({ ...bare, [list]: entry ? [entry] : [] })
    const compare = (was: Entry | undefined, is: Entry | undefined) =>
      clusterWording(holding(was), holding(is)) ??
      (was && is && isOn(was) ? renaming(kind, was, is) : undefined)
    return blendList([versions[0] ?? [], versions[1] ?? []], keyOf, order, (was, is, either) => {
      const name = nameOf(either)
      if (!was || !is || !isOn(was) || !isOn(is))
        return blend.either(name, was, is, () => compare(was, is) ?? unused(`${kind} ${name}`))
      return blendBoth?.(was, is, compare) ?? blend.record(name, [was, is], compare)
    })
  }

  const head = blend.record(undefined, [before, after], (a, b) => renaming('cluster', a, b), {
    except: LISTS,
  })
  const attributes = elements<AttributeEntry>(
    'attributes',
    [before.attributes, after.attributes],
    ELEMENT_ORDER,
    (it) => it.included,
    (was, is, compare) => {
      const name = nameOf(was)
      const describe = (a: AttributeEntry, b: AttributeEntry) =>
        (a.code === FEATURE_MAP ? featureWording(models, before, a, b) : undefined) ??
        joined([compare(a, b), attributeWording(name, a, b)])
      // A default comes and goes with External storage.
      const isServed = [was, is].filter(({ storageOption }) => storageOption === 'External').length === 1
      const groups = isServed ? [['storageOption', 'defaultValue'], REPORTING] : [REPORTING]
      return blend.record(name, [was, is], describe, { groups })
    },
  )
  const commands = elements(
    'commands',
    [before.commands, after.commands],
    COMMAND_ORDER,
    (it) => it.isEnabled,
  )
  const events = elements<EventEntry>(
    'events',
    [before.events, after.events],
    ELEMENT_ORDER,
    (it) => it.included,
  )
  return withList(withList(withList(head, 'commands', commands), 'attributes', attributes), 'events', events)
}
