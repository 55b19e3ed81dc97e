import { groupBy } from '../util/collections'
import { listOf } from '../util/words'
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

/** How a group misses its bounds, in the words of a message. Undefined if it is within them. */
export function unmetChoiceWords({ choice, members }: ChoiceGroup<{ readonly name: string }>) {
  const on = members.filter(({ isOn }) => isOn === true).length
  const isShort = on < choice.min
  if (!isShort && on <= (choice.max ?? Infinity)) return undefined
  const bound = choice.min === choice.max ? 'exactly' : isShort ? 'at least' : 'at most'
  return {
    wanted: `${bound} ${isShort ? choice.min : choice.max}`,
    names: listOf(
      members.map((it) => it.element.name),
      'and',
    ),
    found: on === 0 ? 'none is' : `${on} ${on === 1 ? 'is' : 'are'}`,
  }
}
