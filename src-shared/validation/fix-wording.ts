import { count } from '../util/words'
import type { Fix } from './finding'

type Worded = Pick<Fix, 'title'> & Partial<Pick<Fix, 'isBreaking' | 'effects'>>

const MOST_SHOWN = 4

export function markedTitle({ title, isBreaking }: Worded): string {
  return isBreaking ? `${title} (breaking)` : title
}

export function effectsInBrief({ effects = [] }: Worded): string[] {
  const rest = effects.length - MOST_SHOWN
  return rest > 1 ? [...effects.slice(0, MOST_SHOWN), `and ${count(rest, 'more change')}`] : [...effects]
}
