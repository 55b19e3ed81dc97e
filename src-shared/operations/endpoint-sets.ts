// Several endpoints in one address: `*`, `2-12`, or a list such as `1,3,5-7`.
import { parseSmallInteger } from '../values/numbers'

export type EndpointSet = '*' | readonly { readonly first: number; readonly last: number }[]

const LAST_ENDPOINT = 0xfffe

/** Undefined where it is malformed, or a range runs backwards. */
export function parseEndpointSet(given: string | readonly number[]): EndpointSet | undefined {
  const text = typeof given === 'string' ? given.trim() : given.join()
  if (text === '*') return text
  const ranges = []
  for (const part of text.split(',')) {
    const ends = part.split('-').map((end) => parseSmallInteger(end.trim()) ?? NaN)
    const [first = NaN, last = first] = ends
    if (ends.length > 2 || !(first <= last && last <= LAST_ENDPOINT)) return undefined
    ranges.push({ first, last })
  }
  return ranges
}

/** Such as "endpoints 1, 3–5". */
export function endpointsText(ids: readonly number[]): string {
  const runs: [first: number, last: number][] = []
  for (const id of ids.toSorted((a, b) => a - b)) {
    const run = runs.at(-1)
    if (run && id <= run[1] + 1) run[1] = id
    else runs.push([id, id])
  }
  const numbers = runs.map(([first, last]) => (first === last ? first : `${first}–${last}`))
  return `${ids.length > 1 ? 'endpoints' : 'endpoint'} ${numbers.join(', ')}`
}
