// What follows from a change to a cluster. Faults that were there before are not this change's to mend.
import type { Assessed, Assessment } from '../conformance/assess'
import { choiceGroups } from '../conformance/choices'
import type { Condition } from '../conformance/conformance'
import { truthOf } from '../conformance/evaluate'
import type { Feature } from '../model/declarations'
import type { ClusterElement } from '../model/model'
import type { ClusterDraft } from './cluster-draft'
import { refuse } from './refusal'

type Item = ClusterElement | Feature

interface Step {
  readonly item: Item
  readonly isOn: boolean
  readonly reason: string
  readonly isGuess?: boolean
}

function itemsOf({ features, attributes, commands, events }: Assessment): Assessed<Item>[] {
  return [...features, ...attributes, ...commands, ...events]
}

/**
 * Switches on what has become mandatory since `before`, and off what has become disallowed. With no `before`
 * the cluster is new. `chosen` is what the user asked for, which nothing overrules.
 */
export function followUp(
  draft: ClusterDraft,
  before: Assessment | undefined,
  chosen: readonly Item[] = [],
): void {
  const earlier = new Map(before && itemsOf(before).map((it) => [it.element, it]))
  // Each item is switched at most once, so rules that contradict each other cannot loop.
  const settled = new Set(chosen)
  for (;;) {
    const now = draft.assess()
    const isOpen = ({ item }: Step) => !settled.has(item)
    // Features decide the rest, so they go first, and one at a time.
    const feature = [...stepsFor(now.features, earlier), ...choiceSteps(now.features, earlier, settled)].find(
      isOpen,
    )
    const elements = [...now.attributes, ...now.commands, ...now.events]
    const steps = feature
      ? [feature]
      : [...stepsFor(elements, earlier), ...choiceSteps(elements, earlier, settled)].filter(isOpen)
    if (steps.length === 0) break
    for (const { item, isOn, reason, isGuess = false } of steps) {
      draft.hasGuessed ||= isGuess
      settled.add(item)
      draft.switch(item, isOn, reason)
    }
  }
  draft.settleDefaults()
}

type Earlier = ReadonlyMap<Item, Assessed<Item>>

function stepsFor(items: readonly Assessed<Item>[], earlier: Earlier): Step[] {
  return items.flatMap(({ element: item, status, isOn, authority, reason }): Step[] => {
    const was = earlier.get(item)?.status
    if (status === was) return []
    if (status === 'mandatory' && isOn !== true) return [{ item, isOn: true, reason: reason() }]
    if (status === 'disallowed' && isOn !== false) return [{ item, isOn: false, reason: reason() }]
    const isOrphan = authority === 'request' && was === 'mandatory' && isOn === true
    return isOrphan ? [{ item, isOn: false, reason: 'no enabled command has it as its response' }] : []
  })
}

/** A choice that has just opened gets its first member; one that is overfull loses those that were not just chosen. */
function choiceSteps(items: readonly Assessed<Item>[], earlier: Earlier, settled: ReadonlySet<Item>): Step[] {
  return choiceGroups(items).flatMap(({ choice, members }): Step[] => {
    const on = members.filter(({ isOn }) => isOn === true)
    const open = members.filter(({ element }) => !settled.has(element))
    const names = members.map(({ element }) => element.name).join(', ')
    const isNew = members.every(({ element }) => earlier.get(element)?.choice === undefined)
    const pick =
      on.length < choice.min &&
      isNew &&
      open.find(({ isOn, status }) => isOn !== true && status === 'optional')
    if (pick)
      return [{ item: pick.element, isOn: true, reason: `one of ${names} is required`, isGuess: true }]
    const isOverfull =
      choice.max !== null && on.length > choice.max && on.some(({ element }) => settled.has(element))
    const surplus = isOverfull && open.find(({ isOn }) => isOn === true)
    return surplus
      ? [{ item: surplus.element, isOn: false, reason: `only ${choice.max} of ${names} can be on` }]
      : []
  })
}

/** Turns a feature on, after the features that it depends on. Gives all that it switched. */
export function turnOnFeature(
  draft: ClusterDraft,
  feature: Feature,
  reason?: string,
  pending: readonly Feature[] = [],
): Feature[] {
  const assessed = () => draft.assess().features.find(({ element }) => element === feature)
  const switched: Feature[] = []
  const require = (condition: Condition | undefined): void => {
    if (!condition || truthOf(condition, draft.assess().facts) === true) return
    if (condition.kind === 'and') condition.operands.forEach(require)
    // Of several ways to allow it, the first is taken, unless the application's code may have taken another.
    if (condition.kind === 'or' && truthOf(condition, draft.assess().facts) === false)
      require(condition.operands[0])
    const needed = condition.kind === 'feature' && draft.assess().facts.feature(condition.name)
    if (!needed || pending.includes(needed)) return
    switched.push(...turnOnFeature(draft, needed, `feature ${feature.name} needs it`, [...pending, feature]))
  }

  if (assessed()?.status === 'disallowed') require(assessed()?.when)
  const verdict = assessed()
  if (verdict?.status === 'disallowed' && verdict.isOn !== true) {
    refuse('not-allowed', {
      what: `feature ${feature.name} of ${draft.cluster.name}`,
      reason: verdict.reason(),
    })
  }
  draft.switch(feature, true, reason)
  return [...switched, feature]
}
