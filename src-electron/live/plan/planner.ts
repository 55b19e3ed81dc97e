// Collects what a plan leaves out, and holds its endpoints to what a device can be.
import path from 'node:path'
import type { Place } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import { sortBy, uniqueBy } from '#shared/util/collections'
import {
  unrepresented,
  type DevicePlan,
  type EndpointPlan,
  type Identified,
  type Unrepresented,
} from './plan'
import { UnusableType } from './types'

const LAST_ENDPOINT = 0xfffe
const EVENT_LIST = 0xfffa

export const isGlobalAttribute = (id: number) => id >= 0xfff8 && id <= 0xfffd

export class Planner {
  readonly #left: Unrepresented[] = []

  leave(...details: Parameters<typeof unrepresented>): void {
    this.#left.push(unrepresented(...details))
  }

  /** Plans each of a cluster's elements that can be planned. */
  elements<Element extends Identified, Plan>(
    kind: 'attribute' | 'command' | 'event',
    owner: readonly [endpoint: number, cluster: Identified],
    elements: readonly Element[],
    plan: (element: Element) => Plan,
  ): Plan[] {
    return uniqueBy(elements, ({ id }) => id).flatMap((element) => {
      try {
        if (kind !== 'attribute' || !isGlobalAttribute(element.id)) return [plan(element)]
        if (element.id === EVENT_LIST) this.leave(kind, [...owner, element], 'Matter has withdrawn it')
      } catch (error) {
        if (!(error instanceof UnusableType)) throw error
        this.leave(kind, [...owner, element], error.message)
      }
      return []
    })
  }

  finish(
    file: string,
    specification: string | undefined,
    endpoints: readonly EndpointPlan[],
    placeOf: (index: number) => Place | undefined,
    report: Report,
  ): DevicePlan | undefined {
    const refuse = (reason: string, at: Place | undefined) => {
      report.add('cannot-run', at ?? { file }, { reason })
    }
    if (endpoints.length === 0) refuse('it has no Matter endpoint', undefined)
    endpoints.forEach(({ id }, index) => {
      if (id < 0 || id > LAST_ENDPOINT) refuse(`${id} is not an endpoint's ID in Matter`, placeOf(index))
      else if (endpoints.findIndex((it) => it.id === id) < index)
        refuse(`two endpoints have the ID ${id}`, placeOf(index))
    })
    if (report.failed) return undefined
    const parents = new Map(endpoints.map(({ id, parent }) => [id, parent]))
    const tidy = sortBy(endpoints, ({ id }) => id).map((endpoint) => {
      if (isOwnAncestor(endpoint.id, parents) || (endpoint.id === 0 && endpoint.parent !== null)) {
        this.leave('endpoint', [endpoint.id], 'it cannot have the parent that the file gives it')
        parents.set(endpoint.id, null)
      }
      return {
        ...endpoint,
        parent: parents.get(endpoint.id) ?? null,
        servers: uniqueBy(endpoint.servers, ({ id }) => id),
        clients: uniqueBy(endpoint.clients, ({ id }) => id),
      }
    })
    return { name: path.parse(file).name, specification, endpoints: tidy, unrepresented: this.#left }
  }
}

function isOwnAncestor(id: number, parents: ReadonlyMap<number, number | null>): boolean {
  const seen = new Set<number>()
  for (let at = parents.get(id); typeof at === 'number' && !seen.has(at); at = parents.get(at)) seen.add(at)
  return seen.has(id)
}
