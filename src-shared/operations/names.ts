// Finds what a person means by a name or a code.
import { titleOf } from '../conformance/device-rules'
import type { Feature } from '../model/declarations'
import type { Cluster, ClusterElement, DataModel, DeviceType } from '../model/model'
import { didYouMean, looseName } from '../util/suggest'
import { listOf } from '../util/words'
import { hex, parseSmallInteger } from '../values/numbers'
import type { Name } from './operation'
import { refuse } from './refusal'

export type Nameable = Cluster | ClusterElement | DeviceType | Feature

function namesOf(item: Nameable): string[] {
  if (!('kind' in item)) return [item.name, item.code]
  if (item.kind === 'deviceType') return [titleOf(item), item.name]
  return 'define' in item && item.define ? [item.name, item.define] : [item.name]
}

/** A feature's code is its bit. */
function codeOf(item: Nameable): number {
  return 'kind' in item ? item.code : item.bit
}

function vendorOf(item: Nameable): number | null {
  return 'manufacturerCode' in item ? item.manufacturerCode : null
}

/** The spelling that names this item and no other of its kind. */
export function exactName(item: Cluster | ClusterElement): string {
  return (item.manufacturerCode === null ? '' : `${hex(item.manufacturerCode, 4)}:`) + hex(item.code, 4)
}

/** The best matches: a name as written beats a loose one, and a standard code beats a vendor's. */
export function matching<Item extends Nameable>(items: readonly Item[], wanted: Name): Item[] {
  const text = String(wanted)
  const [code, vendor] = text.split(':').reverse().map(parseSmallInteger)
  const loose = looseName(text)
  const tests: ((item: Item) => boolean)[] =
    code === undefined
      ? [
          (item) => namesOf(item).includes(text),
          (item) => looseName(item.name) === loose,
          (item) => namesOf(item).some((name) => looseName(name) === loose),
        ]
      : [
          (item) => codeOf(item) === code && vendorOf(item) === (vendor ?? null),
          (item) => codeOf(item) === code && vendor === undefined,
        ]
  for (const test of tests) {
    const found = items.filter(test)
    if (found.length > 0) return found
  }
  return []
}

export function suggestion(items: readonly Nameable[], wanted: Name): string | undefined {
  const names = items.flatMap(namesOf)
  const partial = items
    .map((item) => namesOf(item)[0] ?? '')
    .filter((name) => looseName(name).includes(looseName(String(wanted))))
  const fromPart =
    partial.length > 0
      ? `did you mean ${listOf(
          partial.slice(0, 4).map((name) => `"${name}"`),
          'or',
        )}?`
      : undefined
  return didYouMean(String(wanted), names) ?? fromPart
}

export function findOne<Item extends Nameable>(
  items: readonly Item[],
  wanted: Name,
  kind: string,
  within: string,
): Item {
  const [found, ...others] = matching(items, wanted)
  if (!found) refuse('unknown-name', { within, kind, name: wanted }, suggestion(items, wanted))
  if (others.length === 0) return found
  const choices = [found, ...others].map((item) => `${item.name} (${hex(codeOf(item), 4)})`)
  refuse('ambiguous-name', { name: wanted, choices: listOf(choices, 'or') })
}

export function clusterNamed(model: DataModel, wanted: Name): Cluster {
  return findOne(model.clusters, wanted, 'cluster', 'the data model')
}

export function deviceTypeNamed(model: DataModel, wanted: Name): DeviceType {
  return findOne(model.deviceTypes, wanted, 'device type', 'the data model')
}
