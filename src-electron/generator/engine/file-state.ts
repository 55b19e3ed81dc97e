import type { Block } from './scope'
import { Misuse } from './failure'

// Noncharacters, like those of `indentation.ts`.
const GAP = /\uFDD2(\d+)\uFDD3/g
const LONGEST_WAIT = 60_000

/** A result that is not there yet. It prints as a gap, which is filled when the file has rendered. */
export class Pending {
  readonly result: () => unknown
  readonly #number: number

  constructor(number: number, result: () => unknown) {
    this.#number = number
    this.result = result
  }

  toString(): string {
    return `\uFDD2${this.#number}\uFDD3`
  }
}

/** What helpers share while one file renders. */
export class FileState {
  accumulators = new Map<unknown, unknown[]>()
  readonly futures = new Map<unknown, unknown>()
  /** Blocks that render at the end of the file. */
  readonly endings: Block[] = []
  readonly #gaps: Pending[] = []
  readonly #results: unknown[] = []

  get hasGaps(): boolean {
    return this.#gaps.length > 0
  }

  later(result: () => unknown): Pending {
    const pending = new Pending(this.#gaps.length, result)
    this.#gaps.push(pending)
    return pending
  }

  /** `explain` turns a failure into one that knows its place. */
  wait(promise: PromiseLike<unknown>, explain: (error: unknown) => Error): Pending {
    const settled = new Promise((resolve, reject) => {
      const fail = (error: unknown) => {
        reject(explain(error))
      }
      const timer = setTimeout(fail, LONGEST_WAIT, new Misuse(`gave no result in ${LONGEST_WAIT / 1000} s`))
      void Promise.resolve(promise)
        .then(resolve, fail)
        .finally(() => {
          clearTimeout(timer)
        })
    })
    // It is awaited only once the file has rendered.
    settled.catch(() => undefined)
    return this.later(() => settled)
  }

  async fill(text: string): Promise<string> {
    const results = this.#results
    // The list grows while blocks that were waiting render.
    for (let gap; (gap = this.#gaps[results.length]);) results.push(await gap.result())
    const filled = (part: unknown): string =>
      // eslint-disable-next-line @typescript-eslint/no-base-to-string
      String(part ?? '').replace(GAP, (_, number: string) => filled(results[Number(number)]))
    return filled(text)
  }
}

export async function settled(value: unknown): Promise<unknown> {
  return value instanceof Pending ? settled(await value.result()) : value
}
