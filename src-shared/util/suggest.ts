import { distance } from 'fastest-levenshtein'

/** Names match whatever their case and punctuation: `On/Off` is `OnOff` and `on_off`. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

export function closestName(wanted: string, known: Iterable<string>): string | undefined {
  const target = looseName(wanted)
  let best: string | undefined
  let bestDistance = Math.floor(target.length / 3) + 1
  for (const name of known) {
    const candidate = distance(target, looseName(name))
    if (candidate < bestDistance) [best, bestDistance] = [name, candidate]
  }
  return best
}

export function didYouMean(wanted: string, known: Iterable<string>): string | undefined {
  const closest = closestName(wanted, known)
  return closest === undefined ? undefined : `did you mean "${closest}"?`
}
