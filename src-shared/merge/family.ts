// Gives the endpoints of the three files keys that follow them, in either format.
import { endpointTitle } from '../outline/outline'
import { isSameJson } from '../util/json-diff'
import { listOf } from '../util/words'
import { isAlike, isAtOnePlace, lineageOf, type Lineage, type Trace } from './lineage'
import type { Merge } from './three-way'

/** In the file's order. A key is the endpoint's title in the common ancestor, or else its own title with a mark. */
export type EndpointKeys = ReadonlyMap<Trace, string>

export interface Family {
  readonly base: EndpointKeys
  readonly ours: EndpointKeys
  readonly theirs: EndpointKeys
  readonly lineages: readonly [ours: Lineage, theirs: Lineage]
}

export const isNew = (key: string) => key.startsWith('new ')

/** What a conflict calls it. */
export const nameOf = (key: string) => key.replace(/^new |\+*$/g, '')

/** Where a file has one number twice, the second gets a plus sign. */
function keysOf(traces: readonly Trace[], keyOf: (trace: Trace) => string): EndpointKeys {
  const keys = new Map<Trace, string>()
  const used = new Set<string>()
  for (const trace of traces) {
    let key = keyOf(trace)
    while (used.has(key)) key += '+'
    used.add(key)
    keys.set(trace, key)
  }
  return keys
}

export function follow([earlier = [], ours = [], theirs = []]: readonly (readonly Trace[])[]): Family {
  const base = keysOf(earlier, endpointTitle)
  const lineages = [lineageOf(earlier, ours), lineageOf(earlier, theirs)] as const
  const keysIn = (branch: readonly Trace[], { origins }: Lineage) =>
    keysOf(branch, (trace) => base.get(origins.get(trace) ?? trace) ?? `new ${endpointTitle(trace)}`)
  return { base, ours: keysIn(ours, lineages[0]), theirs: keysIn(theirs, lineages[1]), lineages }
}

type Lists<Item> = readonly [readonly Item[], readonly Item[], readonly Item[]]

/**
 * Where it is unsure what one branch made of an endpoint, the other must have left it alone, or have the same in its
 * place. Anything else is a conflict, and the lists that come back have only the winner's version.
 */
export function settleDoubts<Item>(
  merge: Merge,
  family: Family,
  lists: Lists<Item>,
  keyOf: (item: Item) => string,
): Lists<Item> {
  const { lineages } = family
  const disputed = new Set<string | undefined>()
  for (const [was, key] of family.base) {
    const doubts = lineages.map((it) => it.doubts.get(was))
    const [earlier, ...versions] = lists.map((items) => items.find((it) => keyOf(it) === key))
    const isLeftAlone = versions.some((it) => isSameJson(it, earlier))
    if (doubts.every((it) => !it) || isLeftAlone || areEqual(doubts[0], doubts[1])) continue
    const [ours = '', theirs = ''] = doubts.map((candidates, side) =>
      candidates ? doubtInWords(was, candidates) : versions[side] ? 'changes it' : 'removes it',
    )
    merge.refuse([nameOf(key)], ours, theirs)
    disputed.add(key)
    for (const it of doubts.flatMap((all) => all ?? []))
      disputed.add(family.ours.get(it) ?? family.theirs.get(it))
  }
  if (disputed.size === 0) return lists
  const [base, ...branches] = lists
  const isDisputed = (item: Item) => disputed.has(keyOf(item))
  const winners = merge.winnerOf(branches)
  const settled = (items: readonly Item[]) =>
    items === winners ? items : items.filter((it) => !isDisputed(it))
  return [base.filter((it) => !isDisputed(it)), settled(branches[0]), settled(branches[1])]
}

function doubtInWords(was: Trace, candidates: readonly Trace[]): string {
  return candidates.every((it) => isAtOnePlace(it, was))
    ? 'may have another device there'
    : `replaces it, or makes ${listOf(candidates.map(endpointTitle), 'or')} of it`
}

function areEqual(some: readonly Trace[] = [], others: readonly Trace[] = []): boolean {
  return (
    some.length === others.length &&
    some.every((a) => others.some((b) => isAtOnePlace(a, b) && isAlike(a, b)))
  )
}
