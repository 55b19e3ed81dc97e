import { distance } from 'fastest-levenshtein'

/** Names match whatever their case and punctuation: `On/Off` is `OnOff` and `on_off`. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

/** Two letters typed in the wrong order are one slip, where the edit distance counts two. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b)
  const letters = (text: string) => text.split('').sort().join('')
  return edits === 2 && letters(a) === letters(b) ? 1 : edits
}

export function closestName(wanted: string, known: Iterable<string>): string | undefined {
  const target = looseName(wanted)
  let best: string | undefined
  let bestDistance = Math.floor(target.length / 3) + 1
  for (const name of known) {
    const candidate = slipsBetween(target, looseName(name))
    if (candidate < bestDistance) [best, bestDistance] = [name, candidate]
  }
  return best
}

export function didYouMean(wanted: string, known: Iterable<string>): string | undefined {
  const closest = closestName(wanted, known)
  return closest === undefined ? undefined : `did you mean "${closest}"?`
}
