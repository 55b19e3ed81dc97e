import type { Change } from '#shared/operations/draft'
import { groupBy } from '#shared/util/collections'
import { listOf } from '#shared/util/words'
import { capitalized } from '../common/text'

const MOST_NAMES = 6
const MOST_LINES = 4

function shortened(items: readonly string[], most: number): string[] {
  return items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : [...items]
}

/** What followed from an edit, in a few lines. The reasons are beside the rows. */
export function consequencesText(first: Change, others: readonly Change[]): string {
  const parts = others.map(({ cluster, text }) => {
    const plain = text.replace(/, since .*/, '')
    const [, name = cluster, verb] = /^(?:\w+ ((?:(?!: ).)+) )?(enabled|disabled|on|off)$/.exec(plain) ?? []
    const isElsewhere = cluster !== undefined && cluster !== first.cluster
    return { verb, name: verb ? String(name) : capitalized(isElsewhere ? `${cluster}: ${plain}` : plain) }
  })
  const lines = [...groupBy(parts, ({ verb }) => verb)].flatMap(([verb, group]) => {
    const names = group.map(({ name }) => name)
    if (verb === undefined) return names
    return `Also ${verb.length > 3 ? verb : `turned ${verb}`} ${listOf(shortened(names, MOST_NAMES), 'and')}`
  })
  return shortened(lines, MOST_LINES).join('\n')
}
