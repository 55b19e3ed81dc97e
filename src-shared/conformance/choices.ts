import { groupBy } from '../util/collections'
import type { Assessed } from './assess'
import type { Choice } from './conformance'

export interface ChoiceGroup<Element> {
  readonly choice: Choice
  readonly members: readonly Assessed<Element>[]
}

/** The choices that apply now, with the elements that they are among. */
export function choiceGroups<Element>(items: readonly Assessed<Element>[]): ChoiceGroup<Element>[] {
  return [...groupBy(items, ({ choice }) => choice?.group).values()].flatMap((members) => {
    const choice = members[0]?.choice
    return choice ? [{ choice, members }] : []
  })
}
