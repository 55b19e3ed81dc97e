// Merges `.matter` files statement by statement, into a file that the SDK's parser takes.
import { Report } from '#shared/diagnostics/report'
import { follow, isNew, nameOf, settleDoubts, type EndpointKeys } from '#shared/merge/family'
import type { Trace } from '#shared/merge/lineage'
import { pick, type Merge, type Versions } from '#shared/merge/three-way'
import { groupBy, sortBy } from '#shared/util/collections'
import { repairedText } from './departures'
import { definesSides } from './older-forms'
import { parseIdl } from './parse'
import { REVISION, textOf, wholeOf, type IdlStatement } from './statements'
import type { Idl } from './tree'

const words = (it: IdlStatement) => textOf(it).trim().replace(/\s+/g, ' ')
const excerpt = (it: IdlStatement) => `"${words(it).slice(0, 80)}"`

function combine(
  merge: Merge,
  place: readonly string[],
  versions: Versions<IdlStatement>,
): IdlStatement | undefined {
  const [base, ours, theirs] = versions
  if (!ours || !theirs || words(ours) === words(theirs)) return ours
  const isRivalEndpoint = !base && place.length === 1 && isNew(ours.name)
  if (!ours.members || !theirs.members || isRivalEndpoint) return merge.conflict(place, versions, excerpt)
  const merged = merge.list(
    place,
    pick(versions, (it) => it.members ?? []),
    {
      keyOf: (it) => it.name,
      nameOf: (it) => nameOf(it.name),
      combine: (at, all) => combine(merge, at, all),
    },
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
  merged: readonly IdlStatement[],
  ours: readonly IdlStatement[],
  theirs: readonly IdlStatement[],
): readonly IdlStatement[] {
  const isIn = (branch: readonly IdlStatement[], { name, claim }: IdlStatement) =>
    branch.some((it) => it.name === name && it.claim === claim)
  for (const [claim, claimants] of groupBy(merged, (it) => it.claim)) {
    if (claim === undefined || claimants.length < 2) continue
    const our = claimants.find((it) => !isIn(theirs, it))
    const their = claimants.find((it) => !isIn(ours, it))
    if (!our || !their || our === their) continue
    const isOurs =
      merge.conflict([...place, claim], [undefined, our, their], ({ name }) =>
        isNew(name) ? 'a new one' : name,
      ) === our
    const [loser, winners] = isOurs ? [their, ours] : [our, theirs]
    const mended = merged.flatMap((it) =>
      it === loser ? (winners.find(({ name }) => name === it.name) ?? []) : it,
    )
    // What the loser gets back can be another's by now.
    return withoutRivals(merge, place, mended, ours, theirs)
  }
  return merged
}

function repaired(idl: Idl): Idl {
  const text = repairedText(idl)
  return (text !== idl.source.text && parseIdl({ ...idl.source, text }, new Report())) || idl
}

export function mergeIdl(merge: Merge, base: Idl | undefined, ours: Idl, theirs: Idl): string {
  const isBySide = [base ?? ours, ours, theirs].every(definesSides)
  const idls = pick([base, ours, theirs], repaired)
  const wholes = pick(idls, (it) => wholeOf(it, isBySide))
  const family = follow(idls.map((it, index) => tracesOf(it, wholes[index])))
  const lists = [
    keyed(wholes[0], family.base),
    keyed(wholes[1], family.ours),
    keyed(wholes[2], family.theirs),
  ] as const
  const settled = settleDoubts(merge, family, lists, ({ name }) => name)
  const versions = wholes.map(
    (it, index) => it && { ...it, members: settled[index] },
  ) as unknown as Versions<IdlStatement>
  return textOf(combine(merge, [], versions) as IdlStatement)
}

const isEndpoint = ({ name }: IdlStatement) => /^endpoint [0-9]/.test(name)

function tracesOf(idl: Idl | undefined, whole: IdlStatement | undefined): Trace[] {
  return (whole?.members ?? []).filter(isEndpoint).map(({ name, members = [] }) => {
    const { id = 0, deviceTypes = [] } = idl?.endpoints.find((it) => `endpoint ${it.id}` === name) ?? {}
    return {
      endpoint: id,
      deviceTypes: deviceTypes.map(({ code }) => code),
      content: members.map(words).join(),
    }
  })
}

/** An endpoint goes by its key, and claims its number. */
function keyed(whole: IdlStatement | undefined, keys: EndpointKeys): IdlStatement[] {
  const names = [...keys.values()]
  return (whole?.members ?? []).map((it) =>
    isEndpoint(it) ? { ...it, name: names.shift() ?? it.name, claim: it.name } : it,
  )
}
