// The keywords that can open each kind of statement, and the order in which the SDK's parser wants them.
import { IDL_FIELD_QUALITIES, IDL_MATURITIES, IDL_PRIORITIES } from '#shared/idl-keywords'
import { listOf } from '#shared/util/words'

const QUALITIES_BY_KIND = new Map(
  Object.entries({
    enum: ['shared'],
    bitmap: ['shared'],
    struct: ['shared', 'fabric_scoped', 'request', 'response'],
    event: ['fabric_sensitive', ...IDL_PRIORITIES, 'optional'],
    attribute: ['fabric', 'readonly', 'writeonly', 'nosubscribe', 'timedwrite'],
    command: ['fabric', 'timed', 'optional'],
    cluster: ['client', 'server'],
  }),
)

export const QUALITIES = [...IDL_MATURITIES, ...[...QUALITIES_BY_KIND.values()].flat()]

export const goesWith = (kind: string, quality: string) =>
  IDL_MATURITIES.includes(quality) || Boolean(QUALITIES_BY_KIND.get(kind)?.includes(quality))

const MATURITY = `((${IDL_MATURITIES.join('|')}) )?`
const orders = (patterns: Record<string, string>) =>
  new Map(Object.entries(patterns).map(([kind, pattern]) => [kind, new RegExp(`^${pattern}$`)]))

const ORDERS = {
  file: orders({
    enum: '(shared )?',
    bitmap: '(shared )?',
    struct: '(shared )?(fabric_scoped )*',
    cluster: `${MATURITY}(client |server )?`,
    endpoint: '',
  }),
  block: orders({
    enum: `${MATURITY}(shared )?`,
    bitmap: `${MATURITY}(shared )?`,
    struct: `${MATURITY}(response |(request )?(shared )?(fabric_scoped )*)`,
    event: `${MATURITY}(fabric_sensitive )*(${IDL_PRIORITIES.join('|')}) (optional )?`,
    attribute: `${MATURITY}(fabric )*(readonly |writeonly |nosubscribe |timedwrite )*`,
    command: `${MATURITY}(fabric |timed )*(optional )?`,
    field: `${MATURITY}(optional |nullable |fabric_sensitive )*`,
    item: MATURITY,
  }),
}

export type Level = keyof typeof ORDERS

/** What the SDK's parser would refuse in the keywords before a statement. */
export function orderProblem(level: Level, kind: string, qualities: readonly string[]): string | undefined {
  if (kind === 'event' && !qualities.some((it) => IDL_PRIORITIES.includes(it)))
    return `an event that is not ${listOf(IDL_PRIORITIES, 'or')}`
  if (qualities.length === 0 || ORDERS[level].get(kind)?.test(`${qualities.join(' ')} `)) return undefined
  return `"${qualities.join(' ')}" before this ${kind}`
}

const AFTER_MATURITY = new Set([...QUALITIES, ...IDL_FIELD_QUALITIES, ...QUALITIES_BY_KIND.keys()])

/** After a maturity, the SDK's parser takes any word that could follow one anywhere for a keyword. */
export function isKeywordAfterMaturity(name: string): boolean {
  const word = name.toLowerCase()
  if (word === 'client' || word === 'server') return name === word
  return word !== 'event' && !IDL_MATURITIES.includes(word) && AFTER_MATURITY.has(word)
}
