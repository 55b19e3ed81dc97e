import type { Configuration } from '#shared/configuration/configuration'
import { describeChange, type Change } from '#shared/operations/draft'
import { patchesBetween, withPatches } from '#shared/operations/patch'
import { count } from '#shared/util/words'
import type { HistoryStep } from '#electron/store/session-store'

export function labelOf([first = { text: 'a change' }, ...others]: readonly Change[]): string {
  return describeChange(first) + (others.length > 0 ? `, and ${count(others.length, 'more change')}` : '')
}

/** Every state that a configuration has had. They share what steps left alone, so they cost little. It never changes. */
export class History {
  readonly position: number
  readonly #states: readonly Configuration[]
  readonly #labels: readonly string[]

  private constructor(states: readonly Configuration[], labels: readonly string[], position: number) {
    this.#states = states
    this.#labels = labels
    this.position = position
  }

  /** Undefined if the steps do not fit the configuration. */
  static replay(first: Configuration, steps: readonly HistoryStep[] = [], position = 0): History | undefined {
    const states = [first]
    for (const { patches } of steps) {
      const next = withPatches(states.at(-1), patches)
      if (next === undefined) return undefined
      states.push(next)
    }
    return new History(
      states,
      steps.map(({ label }) => label),
      0,
    ).movedTo(position)
  }

  static startingAt(first: Configuration): History {
    return new History([first], [], 0)
  }

  get current(): Configuration {
    return this.#states[this.position] as Configuration
  }

  get undoLabel(): string | null {
    return this.#labels[this.position - 1] ?? null
  }

  get redoLabel(): string | null {
    return this.#labels[this.position] ?? null
  }

  stateAt(position: number | null): Configuration | undefined {
    return position === null ? undefined : this.#states[position]
  }

  movedTo(position: number): History | undefined {
    return position < this.#states.length ? new History(this.#states, this.#labels, position) : undefined
  }

  /** What could have been redone is dropped. */
  extended(state: Configuration, label: string): { history: History; step: HistoryStep } {
    const end = this.position
    return {
      history: new History(
        [...this.#states.slice(0, end + 1), state],
        [...this.#labels.slice(0, end), label],
        end + 1,
      ),
      step: { label, patches: patchesBetween(this.current, state) },
    }
  }
}
