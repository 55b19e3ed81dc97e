// A device as a tree of cards. The editor, the SVG and the Mermaid text all draw this.
import { endpointsText } from '../operations/endpoint-sets'
import { groupBy, sortBy } from '../util/collections'
import { count } from '../util/words'

export interface ProblemCounts {
  readonly errors: number
  readonly warnings: number
}

export interface PicturedCluster extends ProblemCounts {
  readonly name: string
  readonly side: string
}

export interface PicturedEndpoint<Cluster extends PicturedCluster = PicturedCluster> extends ProblemCounts {
  readonly id: number
  readonly parent: number | null
  /** In a multi-protocol file. */
  readonly protocol?: string
  readonly deviceTypes: readonly { readonly title: string }[]
  readonly clusters: readonly Cluster[]
}

export interface Card<Cluster extends PicturedCluster = PicturedCluster> {
  /** Siblings that would look the same, and have no children, share a card. The first stands for them. */
  readonly ids: readonly number[]
  readonly endpoint: PicturedEndpoint<Cluster>
  readonly children: readonly Card<Cluster>[]
}

/** An endpoint that names no parent is a part of endpoint 0. One in a cycle, or whose parent is missing, stands at the top. */
export function cardsOf<Cluster extends PicturedCluster>(
  all: readonly PicturedEndpoint<Cluster>[],
  hasRoot: (protocol?: string) => boolean,
): Card<Cluster>[] {
  return [...groupBy(all, ({ protocol }) => protocol)].flatMap(([protocol, own]) => {
    const endpoints = sortBy(own, ({ id }) => id)
    const root = hasRoot(protocol) && endpoints[0]?.id === 0 ? 0 : null
    const children = groupBy(endpoints, ({ id, parent }) => parent ?? (id === root ? null : root))
    const drawn = new Set<PicturedEndpoint<Cluster>>()
    const draw = (siblings: readonly PicturedEndpoint<Cluster>[] = []): Card<Cluster>[] => {
      const cards = siblings.flatMap((endpoint) => {
        if (drawn.has(endpoint)) return []
        drawn.add(endpoint)
        return { ids: [endpoint.id], endpoint, children: draw(children.get(endpoint.id)) }
      })
      return [
        ...groupBy(cards, (card) => (card.children.length > 0 ? card : looksOf(card.endpoint))).values(),
      ].flatMap((same) =>
        same.slice(0, 1).map((first) => ({ ...first, ids: same.flatMap(({ ids }) => ids) })),
      )
    }
    return draw([...(children.get(null) ?? []), ...endpoints])
  })
}

function looksOf({ deviceTypes, clusters, errors, warnings }: PicturedEndpoint): string {
  return JSON.stringify([deviceTypes, clusters, errors, warnings])
}

export function headingOf({ ids, endpoint: { protocol } }: Card): string {
  return endpointsText(ids).replace('e', 'E') + (protocol ? ` (${protocol})` : '')
}

export function deviceTypesText({ deviceTypes }: Pick<PicturedEndpoint, 'deviceTypes'>): string {
  return deviceTypes.map(({ title }) => title).join(' + ') || 'No device type'
}

/** Empty where there are none. */
export function problemsText({ ids, endpoint: { errors, warnings } }: Card): string {
  const parts = [
    errors > 0 ? count(errors, 'error') : [],
    warnings > 0 ? count(warnings, 'warning') : [],
  ].flat()
  return parts.join(', ') + (parts.length > 0 && ids.length > 1 ? ' on each' : '')
}

/** The sides that have clusters, each with its title. */
export function sidesOf<Cluster extends PicturedCluster>({
  clusters,
}: PicturedEndpoint<Cluster>): [string, Cluster[]][] {
  const sides: [string, Cluster[]][] = [
    ['Servers', clusters.filter(({ side }) => side !== 'client')],
    ['Clients', clusters.filter(({ side }) => side === 'client')],
  ]
  return sides.filter(([, listed]) => listed.length > 0)
}

export function severityOf({ errors, warnings }: ProblemCounts): 'error' | 'warning' | undefined {
  return errors > 0 ? 'error' : warnings > 0 ? 'warning' : undefined
}
