// What another version of a file would bring to ours.
import type { Configuration } from '../configuration/configuration'
import type { Report } from '../diagnostics/report'
import { mergeConfigurations } from '../merge/configurations'
import { Merge, type Conflict } from '../merge/three-way'
import type { DataModel } from '../model/model'
import { groupBy, sortBy } from '../util/collections'
import { isSameJson } from '../util/json-diff'
import type { Finding } from '../validation/finding'
import type { Part } from './blend'
import { Parts } from './configurations'
import { choicesOf, placeOfPart, proposalOf, type ReviewChoice, type Proposal } from './proposal'

/** It merges twice. What comes when ours wins is sure, and what differs when theirs wins is in conflict. */
export function mergeProposal(
  versions: readonly [base: Configuration, ours: Configuration, theirs: Configuration],
  models: readonly DataModel[],
  errorsOf: (configuration: Configuration) => readonly Finding[],
): Proposal {
  const [ours, theirs] = [new Merge('ours'), new Merge('theirs')]
  const merged = mergeConfigurations(ours, ...versions, errorsOf)
  const yielded = ours.conflicts.length > 0 ? mergeConfigurations(theirs, ...versions, errorsOf) : merged
  const [sureParts, disputedParts] = [
    new Parts(versions[1], merged, models),
    new Parts(merged, yielded, models),
  ]

  const narrowestFirst = sortBy([...ours.conflicts, ...theirs.conflicts], ({ place }) => -place.length)
  const byCause = groupBy(
    disputedParts.all,
    // One that no conflict names follows from one elsewhere, and is decided with its endpoint.
    (part) => narrowestFirst.find((it) => isAbout(it, part)) ?? part.place[0],
  )
  const disputed = proposalOf(
    disputedParts,
    [...byCause].map(([cause, group]) =>
      conflictChoice(group, typeof cause === 'object' ? cause : undefined),
    ),
  )
  const sure = proposalOf(sureParts, choicesOf(sureParts.all))
  return {
    items: [...disputed.items, ...sure.items],
    outcome(accepted, report) {
      const offset = disputed.items.length
      const ticked = sure.outcome(new Set([...accepted].map((it) => it - offset)), report)
      const decided = disputed.outcome(accepted, report)
      return ticked && decided && together(merged, ticked, decided, report)
    },
  }
}

/** The ticks and the decisions each lead away from the merged configuration, so they are merged in turn. */
function together(merged: Configuration, ticked: Configuration, decided: Configuration, report: Report) {
  if (isSameJson(decided, merged)) return ticked
  if (isSameJson(ticked, merged)) return decided
  const merge = new Merge('ours')
  const result = mergeConfigurations(merge, merged, ticked, decided)
  const [conflict] = merge.conflicts
  if (!conflict) return result
  report.add('dependent-choice', undefined, { place: conflict.place.join(', ') })
  return undefined
}

function isAbout({ place }: Conflict, part: Part): boolean {
  const path = [...part.place, part.name ?? []].flat()
  return place.every((name, index) =>
    index < path.length ? name === path[index] : part.keys.length === 0 || part.keys.includes(name),
  )
}

function conflictChoice(parts: readonly Part[], conflict: Conflict | undefined): ReviewChoice {
  const [first, ...others] = parts as [Part, ...Part[]]
  const isInOnePlace = others.every((it) => placeOfPart(it) === placeOfPart(first))
  const lineOf = (part: Part) =>
    isInOnePlace || part.place.length < 2 ? part.text : `${part.place.slice(1).join(', ')}: ${part.text}`
  const item = {
    place: isInOnePlace ? placeOfPart(first) : (first.place[0] ?? ''),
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
