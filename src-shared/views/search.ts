import { featureMapOf } from '../configuration/entries'
import { isEnabled } from '../conformance/facts'
import { titleOf } from '../conformance/device-rules'
import type { DataModel } from '../model/model'
import { exactName } from '../operations/names'
import { enabledClusters, type ClusterSetting, type Endpoint, type Project } from '../project/project'
import type { SearchHit } from '../rest/session-views'
import { sortBy } from '../util/collections'
import { derived } from '../util/memo'
import { looseName } from '../util/suggest'
import { deviceTypesOf } from '../project/tree'
import { sideOf } from './endpoints'
import { Placement } from './placement'

const MOST_HITS = 40

const suffixOf = (side: string) => (side === 'server' ? '' : ` (${side})`)

/**
 * Every word has to be in a hit's name, code or place. The closest names come first, and of those what is near. An
 * element of a cluster that is off comes after those that are nearly as close.
 */
export function search(project: Project, text: string, near: number | undefined): SearchHit[] {
  const words = text.split(/\s+/).map(looseName).filter(Boolean)
  const whole = looseName(text)
  const home = project.endpoints.find(({ id }) => id === near) ?? project.endpoints[0]
  const found = [
    ...candidatesOf(project),
    ...(home ? [...clustersToAdd(project, home), ...elementsToAdd(project, home, words)] : []),
  ].filter(({ haystack }) => words.every((word) => haystack.includes(word)))
  const closeness = (name: string) => {
    const loose = looseName(name)
    if (loose.startsWith(whole)) return loose === whole ? 0 : 1
    return words.some((word) => loose.includes(word)) ? 2 : 3
  }
  return sortBy(
    found.map(({ hit, remoteness }) => ({ hit, distance: closeness(hit.name) + remoteness })),
    ({ distance }) => distance,
    ({ hit }) => Number(!hit.isOn),
    ({ hit }) => Number(hit.target.element !== undefined),
    ({ hit }) => Number(hit.target.endpoint !== near),
  )
    .slice(0, MOST_HITS)
    .map(({ hit }) => hit)
}

/** `remoteness` is added to how far the name is from what was typed. */
function candidate(hit: SearchHit, code = '', remoteness = 0) {
  return { hit, remoteness, haystack: [hit.name, hit.place, code].map(looseName).join(' ') }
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
  const suffix = suffixOf(side)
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

const membersOf = derived(({ clusters }: DataModel) =>
  clusters.map((cluster) => ({
    cluster,
    members: [
      ...cluster.features.map(({ name, code }) => ({ kind: 'feature', name, code, side: 'server' }) as const),
      ...[...cluster.attributes, ...cluster.commands, ...cluster.events].map((it) => ({
        kind: it.kind,
        name: it.name,
        code: exactName(it),
        side: sideOf('side' in it ? it.side : 'server'),
      })),
    ].map((member) => ({ member, loose: looseName(member.name) })),
  })),
)

/** Only by a word of their own name: that of a cluster finds the cluster, and not all that is in it. */
function elementsToAdd(project: Project, endpoint: Endpoint, words: readonly string[]) {
  const placement = new Placement(project, endpoint)
  return membersOf(project.model).flatMap(({ cluster, members }) => {
    const named = members.filter(
      ({ member, loose }) =>
        words.some((word) => loose.includes(word)) && !placement.settingOf(cluster, member.side)?.isEnabled,
    )
    if (named.length === 0) return []
    const remoteness = placement.listerOf(cluster, 'server') ? 1.25 : 1.5
    return named.map(({ member: { kind, name, code, side } }) => {
      const place = `Endpoint ${endpoint.id} › ${cluster.name}${suffixOf(side)}`
      const target = { endpoint: endpoint.id, cluster: exactName(cluster), side, element: name }
      return candidate({ kind, name, place, isOn: false, target }, code, remoteness)
    })
  })
}
