import type { AttributeEntry, ClusterEntry, ElementEntry, Flag } from '../configuration/configuration'
import {
  attributeEntryFor,
  commandEntryFor,
  eventEntryFor,
  featureMapOf,
  naturalDirection,
} from '../configuration/entries'
import {
  COMMAND_ORDER,
  ELEMENT_ORDER,
  inserted,
  newCommandEntry,
  newEventEntry,
  withList,
  type Order,
} from '../configuration/new-entries'
import { assessCluster, type Assessment } from '../conformance/assess'
import type { DeviceDemand } from '../conformance/device-rules'
import type { Feature } from '../model/declarations'
import { FEATURE_MAP, isForcedExternal } from '../model/lookup'
import type { Attribute, Cluster, ClusterElement, ClusterEvent, Command, DataModel } from '../model/model'
import { Defaults } from '../specification/defaults'
import { isSameJson } from '../util/json-diff'
import { isHexadecimal } from '../values/numbers'
import { refuse } from './refusal'
import { nextDefault, startingEntry } from './starting-values'

/** One side of one cluster while an operation works on it. It switches exactly what it is told to. */
export class ClusterDraft {
  entry: ClusterEntry
  readonly notes: string[] = []
  hasGuessed = false
  readonly model: DataModel
  readonly cluster: Cluster
  readonly #demands: readonly DeviceDemand[]
  readonly #switched = new Map<Feature, boolean>()
  readonly #original: ClusterEntry
  /** New attributes whose defaults nobody has chosen. */
  readonly #unsettled = new Set<Attribute>()

  constructor(model: DataModel, cluster: Cluster, entry: ClusterEntry, demands: readonly DeviceDemand[]) {
    this.model = model
    this.cluster = cluster
    this.entry = this.#original = entry
    this.#demands = demands
  }

  assess(demands = this.#demands): Assessment {
    return assessCluster(
      { model: this.model, cluster: this.cluster, entry: this.entry, demands },
      this.#switched,
    )
  }

  switch(item: ClusterElement | Feature, isOn: boolean, reason?: string, direction?: Flag): void {
    const before = this.entry
    if (!('kind' in item)) this.#switchFeature(item, isOn)
    else if (item.kind === 'attribute') this.#switchAttribute(item, isOn)
    else if (item.kind === 'event') this.#switchEvent(item, isOn)
    else this.#switchCommand(item, isOn, direction ?? naturalDirection(before.side, item))
    if (isSameJson(before, this.entry)) return
    const text =
      'kind' in item
        ? `${item.kind} ${item.name} ${isOn ? 'enabled' : 'disabled'}`
        : `feature ${item.name} ${isOn ? 'on' : 'off'}`
    this.notes.push(reason === undefined ? text : `${text}, since ${reason}`)
  }

  updateAttribute(attribute: Attribute, part: Partial<AttributeEntry>): void {
    const current = attributeEntryFor(this.entry, attribute)
    const attributes = this.entry.attributes?.map((it) => (it === current ? { ...it, ...part } : it))
    if (attributes) this.entry = { ...this.entry, attributes }
    if ('defaultValue' in part) this.#unsettled.delete(attribute)
  }

  /** Makes the new attributes' defaults agree with the features and with each other. Old ones follow a change of features. */
  settleDefaults(): void {
    const added = [...this.#unsettled]
    const before = this.#defaults(this.#original)
    // Each attribute is given a value at most twice, so limits that contradict each other cannot loop.
    for (const attribute of [...added.toReversed(), ...added]) {
      const defaultValue = nextDefault(this.#defaults(), attribute)
      if (defaultValue !== undefined) this.updateAttribute(attribute, { defaultValue })
    }
    const now = this.#defaults()
    this.hasGuessed ||= added.some((it) => now.isTheMakers(it))
    for (const attribute of this.#switched.size > 0 ? this.cluster.attributes : []) {
      const wanted = now.disagreementOf(attribute)?.wanted
      if (wanted === undefined || before.disagreementOf(attribute)) continue
      const was = attributeEntryFor(this.entry, attribute)?.defaultValue ?? ''
      const defaultValue = spelledLike(was, wanted)
      this.updateAttribute(attribute, { defaultValue })
      this.notes.push(
        `${attribute.name} default ${was || 'unset'} → ${defaultValue}, to agree with the features`,
      )
    }
    this.#unsettled.clear()
  }

  #defaults(entry = this.entry): Defaults {
    return new Defaults({ model: this.model, cluster: this.cluster, entry, demands: this.#demands })
  }

  /** An entry with settings of its own is only switched off, so that switching it on brings them back. */
  #switchAttribute(attribute: Attribute, isOn: boolean): void {
    const list = this.entry.attributes ?? []
    const current = attributeEntryFor(this.entry, attribute)
    if (!current) {
      if (!isOn) return
      const fresh = startingEntry(this.model, this.cluster, attribute, this.entry)
      this.entry = withList(this.entry, 'attributes', inserted(list, fresh, ELEMENT_ORDER))
      this.#unsettled.add(attribute)
      return
    }
    const without = withList(
      this.entry,
      'attributes',
      list.filter((it) => it !== current),
    )
    if (!isOn && isSameJson(this.#withNew(without, attribute).attributes, list)) this.entry = without
    else this.updateAttribute(attribute, { included: isOn ? 1 : 0 })
  }

  #withNew(entry: ClusterEntry, attribute: Attribute): ClusterEntry {
    const trial = new ClusterDraft(this.model, this.cluster, entry, this.#demands)
    trial.#switchAttribute(attribute, true)
    trial.settleDefaults()
    return trial.entry
  }

  #switchCommand(command: Command, isOn: boolean, isIncoming: Flag): void {
    const current = commandEntryFor(this.entry, command, isIncoming)
    const wanted = current ? { ...current, isEnabled: 1 as const } : newCommandEntry(command, isIncoming)
    const list = switched(this.entry.commands, current, isOn ? wanted : undefined, COMMAND_ORDER)
    if (list) this.entry = withList(this.entry, 'commands', list)
  }

  #switchEvent(event: ClusterEvent, isOn: boolean): void {
    const current = eventEntryFor(this.entry, event)
    const wanted = current ? { ...current, included: 1 as const } : newEventEntry(event)
    const list = switched(this.entry.events, current, isOn ? wanted : undefined, ELEMENT_ORDER)
    if (list) this.entry = withList(this.entry, 'events', list)
  }

  #switchFeature(feature: Feature, isOn: boolean): void {
    const attribute = this.model.globalAttributes.find(
      ({ code, side }) => code === FEATURE_MAP && side === 'server',
    )
    if (!attribute)
      refuse('unknown-name', { within: 'the data model', kind: 'attribute', name: 'FeatureMap' })
    this.#switched.set(feature, isOn)
    const bit = 1n << BigInt(feature.bit)
    if (((featureMapOf(this.entry) & bit) !== 0n) === isOn) return
    this.#switchAttribute(attribute, true)
    const value = isOn ? featureMapOf(this.entry) | bit : featureMapOf(this.entry) & ~bit
    const current = attributeEntryFor(this.entry, attribute)
    const isExternal =
      current?.storageOption === 'External' || isForcedExternal(this.model, this.cluster, attribute)
    this.updateAttribute(attribute, {
      defaultValue: isExternal && value === 0n ? null : spelledLike(current?.defaultValue ?? '', value),
    })
  }
}

/**
 * The list with an entry added, replaced or removed; undefined if there is nothing to do. The Matter SDK's
 * templates list every command and event that has an entry, so these cannot be kept switched off.
 */
function switched<Entry extends ElementEntry>(
  list: readonly Entry[] = [],
  current: Entry | undefined,
  wanted: Entry | undefined,
  order: Order<Entry>,
): Entry[] | undefined {
  if (current) return list.flatMap((it) => (it === current ? (wanted ?? []) : it))
  return wanted && inserted(list, wanted, order)
}

/** Keeps the base, the width and the case that the file had. */
function spelledLike(previous: string, value: bigint): string {
  if (!isHexadecimal(previous)) return String(value)
  const digits = value.toString(16).padStart(previous.trim().length - 2, '0')
  return `0x${/[a-f]/.test(previous) ? digits : digits.toUpperCase()}`
}
