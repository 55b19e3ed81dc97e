/** How the review dialog presents one kind of change. */
export interface Occasion {
  readonly title: string
  readonly text: string
  /** The button that applies the ticks. */
  readonly action: string
  /** A button that passes over them. */
  readonly alternative?: string
  /** Whether nothing starts ticked. */
  readonly startsEmpty?: boolean
  /** Whether the action would do nothing without a tick. */
  readonly needsTick?: boolean
  /** Whether it is shown again because the changes became others. */
  readonly isRepeated?: boolean
}

/** `stale` means that the changes are no longer those that were shown. */
export type Answer = { readonly accepted: number[] } | 'alternative' | 'stale'
