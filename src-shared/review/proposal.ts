import type { Configuration } from '../configuration/configuration'
import type { Report } from '../diagnostics/report'
import type { ReviewItem } from '../rest/reviewing/views'
import { count } from '../util/words'
import type { Part } from './blend'
import type { Parts } from './configurations'

/** Changes for a person to choose from. */
export interface Proposal {
  readonly items: readonly ReviewItem[]
  /** The configuration with the items at these positions, and without the others. */
  outcome(accepted: ReadonlySet<number>, report: Report): Configuration | undefined
}

/** An item, and the parts that it stands for. */
export interface ReviewChoice {
  readonly item: ReviewItem
  readonly parts: readonly Part[]
}

export const placeOfPart = ({ place }: Part) => place.join(', ')

const describePart = (part: Part) =>
  part.place.length > 0 ? `${placeOfPart(part)}: ${part.text}` : part.text

/** An item for each part, but one for all those that leave the device as it is. */
export function choicesOf(
  parts: readonly Part[],
  more?: (part: Part) => Partial<ReviewItem>,
): ReviewChoice[] {
  const usual = { reason: null, details: [], isBreaking: false, isConflict: false, isAdvised: true }
  const choices = parts
    .filter(({ isMinor }) => !isMinor)
    .map((part): ReviewChoice => {
      const { text, isBreaking } = part
      const item = {
        ...usual,
        place: placeOfPart(part),
        text,
        isBreaking,
        isAdvised: !isBreaking,
        ...more?.(part),
      }
      return { item, parts: [part] }
    })
  const minor = parts.filter(({ isMinor }) => isMinor)
  if (minor.length === 0) return choices
  const text = `${count(minor.length, 'change')} to the file with no effect on the device`
  return [...choices, { item: { ...usual, place: '', text, details: minor.map(describePart) }, parts: minor }]
}

export function proposalOf(parts: Parts, choices: readonly ReviewChoice[]): Proposal {
  return {
    items: choices.map(({ item }) => item),
    outcome: (accepted, report) =>
      parts.taking(new Set(choices.flatMap((it, index) => (accepted.has(index) ? it.parts : []))), report),
  }
}
