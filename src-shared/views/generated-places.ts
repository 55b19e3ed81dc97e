// Where generated code deals with an endpoint or a cluster. Any template can have written it, so this goes by names.
import type { ClusterSide } from '../rest/shapes'
import { sortBy } from '../util/collections'
import { looseName } from '../util/suggest'

export interface ShownPart {
  readonly endpoint: number
  readonly cluster?: { readonly name: string; readonly side: ClusterSide }
}

/** As in `endpoint 1 {`, and in comments such as "---- Endpoint 1 ----" and "Endpoint: 1, Cluster: On/Off". */
const ENDPOINT_HEADING = /^[^\w\n]*endpoint:? (\d+)\b/gim

/** A name stands alone between these, and is not the start or the end of a longer one. */
const BEFORE_NAME = /(^|[^\w\s]|\bcluster|\bnamespace|\bZCL_)\s*$/i
const AFTER_NAME = /^([\s_](cluster|server|client)(\b|_)|\s*([^\w\s]|$))/i

/** The start of the line that best stands for the subject. Another endpoint's part of the text does not count. */
export function offsetOf(text: string, { endpoint, cluster }: ShownPart): number | undefined {
  const headings = [...text.matchAll(ENDPOINT_HEADING)].map((it) => ({ at: it.index, id: Number(it[1]) }))
  if (!cluster) return headings.find(({ id }) => id === endpoint)?.at
  const words = cluster.name.match(/[\p{L}\p{N}]+/gu)
  if (!words) return undefined

  const mentions = [...text.matchAll(new RegExp(words.join('[^a-z\\d\\n]{0,3}'), 'gi'))].flatMap((match) => {
    const start = text.lastIndexOf('\n', match.index) + 1
    const end = text.indexOf('\n', match.index)
    const line = text.slice(start, end === -1 ? undefined : end)
    const [before, after] = [
      line.slice(0, match.index - start),
      line.slice(match.index - start + match[0].length),
    ]
    if (!BEFORE_NAME.test(before) || !AFTER_NAME.test(after)) return []
    const owner = headings.findLast(({ at }) => at <= start)?.id
    return owner === undefined || owner === endpoint ? { start, owner, rest: `${before} ${after}` } : []
  })
  // The IDL calls a client a binding.
  const side = cluster.side === 'server' ? /\bserver\b/i : /\b(client|binding)\b/i
  const isHeading = (rest: string) => /\b(cluster|namespace|server|client)\b/i.test(rest)
  return sortBy(
    mentions,
    ({ owner, rest }) => Number(owner === undefined || !side.test(rest)),
    ({ rest }) => Number(!isHeading(rest) && /\w/.test(rest)),
    ({ owner }) => Number(owner === undefined),
  )[0]?.start
}

/** Where templates write files for each cluster, the cluster's own: of the kind that `shown` is, if it has one. */
export function fileOf(files: readonly string[], cluster: string, shown: string | null): string | undefined {
  const name = looseName(cluster)
  const isItsPart = (part: string) => [name, `${name}cluster`].includes(looseName(part))
  const own = files.filter((file) =>
    file
      .replace(/\.\w+$/, '')
      .split('/')
      .some(isItsPart),
  )
  const kindOf = (file: string | null) => file?.split('/').at(-1)
  return own.find((it) => it === shown) ?? own.find((it) => kindOf(it) === kindOf(shown)) ?? own[0]
}
