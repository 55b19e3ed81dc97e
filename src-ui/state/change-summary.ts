import { describeChange, type Change } from '#shared/operations/draft'
import { endpointsText } from '#shared/operations/endpoint-sets'
import { groupBy } from '#shared/util/collections'
import { capitalized } from '../common/text'
import { consequencesText } from './consequences'

/** What an edit did, where that is more than one thing. The same change on many endpoints is told once. */
export function summaryOf(changes: readonly Change[]): [message: string, details: string] | undefined {
  const [same = [], ...rest] = groupBy(changes, ({ cluster, text }) => `${cluster}/${text}`).values()
  const [first] = same
  if (!first || changes.length === 1) return undefined
  const endpoints = [...new Set(same.flatMap(({ endpoint }) => endpoint ?? []))]
  const message =
    endpoints.length > 1
      ? `${[endpointsText(endpoints), first.cluster ?? []].flat().join(', ')}: ${first.text}`
      : describeChange(first)
  return [
    capitalized(message),
    consequencesText(
      first,
      rest.flatMap((group) => group.slice(0, 1)),
    ),
  ]
}
