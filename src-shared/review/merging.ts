// What another version of a file would bring to ours.
import type { Configuration } from '../configuration/configuration'
import { mergeConfigurations } from '../merge/configurations'
import { Merge, type Conflict } from '../merge/three-way'
import type { DataModel } from '../model/model'
import { groupBy, sortBy } from '../util/collections'
import type { Finding } from '../validation/finding'
import type { Part } from './blend'
import { Parts } from './configurations'
import { choicesOf, placeOf, proposalOf, type Choice, type Proposal } from './proposal'

/** It merges twice. What comes only when theirs wins is a conflict, and the rest merges cleanly. */
export function mergeProposal(
  versions: readonly [base: Configuration, ours: Configuration, theirs: Configuration],
  models: readonly DataModel[],
  errorsOf: (configuration: Configuration) => readonly Finding[],
): Proposal {
  const partsOf = (merge: Merge) =>
    new Parts(versions[1], mergeConfigurations(merge, ...versions, errorsOf), models)
  const [ours, theirs] = [new Merge('ours'), new Merge('theirs')]
  const sure = partsOf(ours)
  const parts = ours.conflicts.length > 0 ? partsOf(theirs) : sure
  const clean = new Set(sure.all.map(({ identity }) => identity))
  const isClean = ({ identity }: Part) => clean.has(identity)

  const narrowestFirst = sortBy([...ours.conflicts, ...theirs.conflicts], ({ place }) => -place.length)
  const disputed = groupBy(
    parts.all.filter((it) => !isClean(it)),
    // One that no conflict names follows from one elsewhere, and is decided with its endpoint.
    (part) => narrowestFirst.find((it) => isAbout(it, part)) ?? part.place[0] ?? part,
  )
  const conflicts = [...disputed].map(([cause, group]) =>
    conflictChoice(group, typeof cause === 'object' && 'ours' in cause ? cause : undefined),
  )
  return proposalOf(parts, [...conflicts, ...choicesOf(parts.all.filter(isClean))])
}

function isAbout({ place }: Conflict, part: Part): boolean {
  const path = [...part.place, part.name ?? []].flat()
  return place.every((name, index) =>
    index < path.length ? name === path[index] : part.keys.length === 0 || part.keys.includes(name),
  )
}

function conflictChoice(parts: readonly Part[], conflict: Conflict | undefined): Choice {
  const [first, ...others] = parts as [Part, ...Part[]]
  const isInOnePlace = others.every((it) => placeOf(it) === placeOf(first))
  const lineOf = (part: Part) =>
    isInOnePlace || part.place.length < 2 ? part.text : `${part.place.slice(1).join(', ')}: ${part.text}`
  const item = {
    place: isInOnePlace ? placeOf(first) : (first.place[0] ?? ''),
    text: others.length === 0 ? first.text : 'their version of it',
    reason: conflict ? reasonOf(conflict) : 'it depends on something that both have changed',
    details: others.length === 0 ? [] : parts.map(lineOf),
    isBreaking: parts.some(({ isBreaking }) => isBreaking),
    isConflict: true,
    isAdvised: false,
  }
  return { item, parts }
}

function reasonOf({ ours, theirs, fault }: Conflict): string {
  return fault === undefined
    ? `mine ${ours}, and theirs ${theirs}`
    : `each is valid, but together they are not: ${fault}`
}
