// Merges `.matter` files statement by statement, into a file that the SDK's parser takes.
import { Report } from '../../../src-shared/diagnostics/report'
import { pick, type Merge, type Versions } from '../../../src-shared/merge/three-way'
import { groupBy, sortBy } from '../../../src-shared/util/collections'
import { repairedText } from './departures'
import { definesSides } from './older-forms'
import { parseIdl } from './parse'
import { REVISION, textOf, wholeOf, type Statement } from './statements'
import type { Idl } from './tree'

const words = (it: Statement) => textOf(it).trim().replace(/\s+/g, ' ')
const excerpt = (it: Statement) => `"${words(it).slice(0, 80)}"`

function combine(
  merge: Merge,
  place: readonly string[],
  versions: Versions<Statement>,
): Statement | undefined {
  const [base, ours, theirs] = versions
  if (!ours || !theirs || words(ours) === words(theirs)) return ours
  const isRivalEndpoint = !base && place.length === 1 && ours.name.startsWith('endpoint')
  if (!ours.members || !theirs.members || isRivalEndpoint) return merge.conflict(place, versions, excerpt)
  const merged = merge.list(
    place,
    pick(versions, (it) => it.members ?? []),
    { keyOf: (it) => it.name, nameOf: (it) => it.name, combine: (at, all) => combine(merge, at, all) },
  )
  const members = sortBy(withoutRivals(merge, place, merged, ours.members, theirs.members), ({ name }) =>
    Number(name !== REVISION),
  )
  // The claim is part of the text, which has the conflict if there is one.
  const record = merge.record(place, versions, { members, claim: undefined })
  return { ...record, claim: (record.text === ours.text ? ours : theirs).claim }
}

/** It is a conflict if the branches give one code to two different things. */
function withoutRivals(
  merge: Merge,
  place: readonly string[],
  merged: readonly Statement[],
  ours: readonly Statement[],
  theirs: readonly Statement[],
): readonly Statement[] {
  const isIn = (branch: readonly Statement[], { name, claim }: Statement) =>
    branch.some((it) => it.name === name && it.claim === claim)
  let result = merged
  for (const [claim, claimants] of groupBy(merged, (it) => it.claim)) {
    if (claim === undefined || claimants.length < 2) continue
    const our = claimants.find((it) => !isIn(theirs, it))
    const their = claimants.find((it) => !isIn(ours, it))
    if (!our || !their || our === their) continue
    const isOurs = merge.conflict([...place, claim], [undefined, our, their], ({ name }) => name) === our
    const [loser, winners] = isOurs ? [their, ours] : [our, theirs]
    result = result.flatMap((it) =>
      it === loser ? (winners.find(({ name }) => name === it.name) ?? []) : it,
    )
  }
  return result
}

function repaired(idl: Idl): Idl {
  const text = repairedText(idl)
  return (text !== idl.source.text && parseIdl({ ...idl.source, text }, new Report())) || idl
}

export function mergeIdl(merge: Merge, base: Idl | undefined, ours: Idl, theirs: Idl): string {
  const isBySide = [base ?? ours, ours, theirs].every(definesSides)
  const statementsOf = (idl: Idl) => wholeOf(repaired(idl), isBySide)
  return textOf(combine(merge, [], pick([base, ours, theirs], statementsOf)) ?? statementsOf(ours))
}
