import { featureMapOf } from '../configuration/entries'
import { isEnabled } from '../conformance/facts'
import { titleOf } from '../conformance/device-rules'
import { exactName } from '../operations/names'
import { enabledClusters, type ClusterSetting, type Endpoint, type Project } from '../project/project'
import type { SearchHit } from '../rest/session-views'
import { sortBy } from '../util/collections'
import { derived } from '../util/memo'
import { looseName } from '../util/suggest'
import { deviceTypesOf } from '../project/tree'
import { sideOf } from './endpoints'

const MOST_HITS = 40

/** Every word has to be in a hit's name, code or place. The closest names come first, and of those what is near. */
export function search(project: Project, text: string, near: number | undefined): SearchHit[] {
  const words = text.split(/\s+/).map(looseName).filter(Boolean)
  const whole = looseName(text)
  const home = project.endpoints.find(({ id }) => id === near) ?? project.endpoints[0]
  const found = [...candidatesOf(project), ...(home ? clustersToAdd(project, home) : [])].filter(
    ({ haystack }) => words.every((word) => haystack.includes(word)),
  )
  const closeness = ({ name }: SearchHit) => {
    const loose = looseName(name)
    return loose === whole
      ? 0
      : loose.startsWith(whole)
        ? 1
        : words.some((word) => loose.includes(word))
          ? 2
          : 3
  }
  const hits = found.map(({ hit }) => hit)
  return sortBy(
    hits,
    closeness,
    ({ isOn }) => Number(!isOn),
    ({ target }) => Number(target.element !== undefined),
    ({ target }) => Number(target.endpoint !== near),
  ).slice(0, MOST_HITS)
}

function candidate(hit: SearchHit, code = '') {
  return { hit, haystack: [hit.name, hit.place, code].map(looseName).join(' ') }
}

const candidatesOf = derived(({ endpoints }: Project) =>
  endpoints.flatMap((endpoint) => {
    const place = deviceTypesOf(endpoint).map(titleOf).join(', ')
    const target = { endpoint: endpoint.id }
    return [
      candidate({ kind: 'endpoint', name: `Endpoint ${endpoint.id}`, place, isOn: true, target }),
      ...enabledClusters([endpoint.type]).flatMap((setting) => inCluster(endpoint, setting)),
    ]
  }),
)

function inCluster({ id }: Endpoint, { cluster, side, entry }: ClusterSetting) {
  const target = { endpoint: id, cluster: exactName(cluster), side: sideOf(side) }
  const suffix = side === 'server' ? '' : ` (${side})`
  const inside = (kind: string, name: string, isOn: boolean, code: string) =>
    candidate(
      {
        kind,
        name,
        place: `Endpoint ${id} › ${cluster.name}${suffix}`,
        isOn,
        target: { ...target, element: name },
      },
      code,
    )
  const elements = [
    ...[...cluster.attributes, ...cluster.events].filter((it) => it.side === side),
    ...cluster.commands,
  ]
  return [
    candidate(
      { kind: 'cluster', name: cluster.name + suffix, place: `Endpoint ${id}`, isOn: true, target },
      target.cluster,
    ),
    ...(side === 'server' ? cluster.features : []).map(({ name, bit, code }) =>
      inside('feature', name, ((featureMapOf(entry) >> BigInt(bit)) & 1n) === 1n, code),
    ),
    ...elements.map((it) => inside(it.kind, it.name, isEnabled(entry, it), exactName(it))),
  ]
}

function clustersToAdd({ model }: Project, { id, type }: Endpoint) {
  const enabled = new Set(enabledClusters([type]).flatMap((it) => (it.side === 'server' ? it.cluster : [])))
  return model.clusters
    .filter((it) => !enabled.has(it))
    .map((cluster) => {
      const target = { endpoint: id, cluster: exactName(cluster), side: 'server' } as const
      return candidate(
        { kind: 'cluster', name: cluster.name, place: `Endpoint ${id}`, isOn: false, target },
        target.cluster,
      )
    })
}
