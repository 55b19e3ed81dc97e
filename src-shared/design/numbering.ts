import type { Cluster, ClusterElement, DataModel } from '../model/model'
import { identifierOf } from '../outline/outline'
import { isDefined } from '../util/collections'
import { looseName } from '../util/suggest'
import { hex, parseInteger, parseSmallInteger } from '../values/numbers'
import type { Design } from './design'

/** Matter sets 0xFFF1 to 0xFFF4 aside for tests. */
export const TEST_VENDOR = 0xfff1
export const FIRST_VENDOR_CLUSTER = 0xfc00

const numberOf = ({ code }: { code: string }) => parseSmallInteger(code)

const codesIn = (items: readonly { code: string }[] = []) => items.map(numberOf).filter(isDefined)

function filled<Item extends { code: string; origin?: number }>(
  items: readonly Item[],
  first: number,
  spell: (code: number) => string,
  taken: readonly number[] = [],
): Item[] {
  const codesOf = (some: readonly Item[]) => codesIn(some).filter((code) => code >>> 16 === first >>> 16)
  const used = new Set(codesOf(items))
  // A code that was once in use may still be known to controllers, so gaps among saved items stay gaps.
  const saved = codesOf(items.filter(({ origin }) => origin !== undefined))
  let last = Math.max(first - 1, ...saved, ...taken.filter((code) => code >>> 16 === first >>> 16))
  return items.map((it) => {
    last = Math.max(last, ...codesOf([it]))
    if (it.code !== '') return it
    do last++
    while (used.has(last))
    return { ...it, code: spell(last) }
  })
}

function withMasks<Item extends { code: string }>(fields: readonly Item[]): Item[] {
  const used = fields.reduce((bits, { code }) => bits | (parseInteger(code) ?? 0n), 0n)
  let bit = BigInt(used === 0n ? 0 : used.toString(2).length)
  return fields.map((it) => (it.code === '' ? { ...it, code: hex(1n << bit++, 2) } : it))
}

/** Gives a code to all that has none, and the usual value to what else was left empty. */
export function numbered(design: Design, before: Design | undefined, model: DataModel): Design {
  const given = [design, ...design.attributes, ...design.commands, ...design.events].map(
    (it) => (numberOf(it) ?? 0) >>> 16,
  )
  const vendor = (parseSmallInteger(design.vendor) ?? given.find(Boolean) ?? TEST_VENDOR) * 0x10000
  const extended = design.isExtension ? model.clustersByCode.get(numberOf(design) ?? -1)?.[0] : undefined
  const identifiers = (elements: readonly (Cluster | ClusterElement)[] = []) =>
    elements.map(({ code, manufacturerCode: mfgCode }) => identifierOf({ code, mfgCode }))
  const members = <Item extends { code: string }>(
    items: readonly Item[],
    kind: 'attributes' | 'commands' | 'events',
  ) =>
    filled(items, design.isExtension ? vendor : 0, (code) => hex(code, 4), [
      ...identifiers(extended?.[kind]),
      ...codesIn(before?.[kind]),
    ])
  const withFields = <Item extends { members: { code: string }[] }>(it: Item) => ({
    ...it,
    members: filled(it.members, 0, String),
  })
  const [{ code } = design] = filled(
    [design],
    vendor + FIRST_VENDOR_CLUSTER,
    (it) => hex(it, 8),
    identifiers(model.clusters),
  )
  return {
    ...design,
    code: design.isExtension ? design.code : code,
    revision: design.revision || (design.origin === undefined ? '1' : ''),
    features: filled(design.features, 0, String, codesIn(before?.features)).map((it) => ({
      ...it,
      abbreviation: it.abbreviation || looseName(it.name).toUpperCase(),
    })),
    attributes: members(design.attributes, 'attributes'),
    commands: members(design.commands, 'commands').map(withFields),
    events: members(design.events, 'events').map((it) => ({
      ...withFields(it),
      priority: it.priority || 'info',
    })),
    enums: design.enums.map((it) => ({ ...withFields(it), type: it.type || 'enum8' })),
    bitmaps: design.bitmaps.map((it) => ({
      ...it,
      type: it.type || 'bitmap8',
      members: withMasks(it.members),
    })),
    structs: design.structs.map(withFields),
  }
}
