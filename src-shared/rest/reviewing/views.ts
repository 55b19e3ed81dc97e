// What the review dialog shows.
import * as v from 'valibot'
import { flag, list, maybeText, number, text } from '../shapes'

export const reviewSubject = v.picklist(['fixes', 'sdk', 'disk', 'unsaved', 'similar'])

const reviewItem = v.object({
  /** The endpoint and the cluster, as far as they apply. */
  place: text,
  text,
  /** Why it is proposed, or why it is a conflict. */
  reason: maybeText,
  /** All that it changes, where the text does not say so. */
  details: list(text),
  isBreaking: flag,
  /** Both sides have changed this, so a person has to choose. To accept it is to take theirs. */
  isConflict: flag,
  /** Whether it starts ticked. */
  isAdvised: flag,
})

export const review = v.object({
  /** Of the items, so that a choice is never applied to others than those that were shown. */
  digest: text,
  items: list(reviewItem),
})

export const trial = v.object({
  errors: number,
  warnings: number,
  /** Why this choice cannot be applied. The counts are then those of the present state. */
  obstacle: maybeText,
})

export type ReviewSubject = v.InferOutput<typeof reviewSubject>
export type ReviewItem = v.InferOutput<typeof reviewItem>
export type Review = v.InferOutput<typeof review>
export type ReviewOutcome = v.InferOutput<typeof trial>
