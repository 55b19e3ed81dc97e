import { attributeEntryFor, isServedByCode, naturalDirection } from '../configuration/entries'
import { newClusterEntry } from '../configuration/new-entries'
import { assessCluster, type Assessed } from '../conformance/assess'
import { demandsOn } from '../conformance/demands'
import type { Side } from '../model/declarations'
import type { Cluster, ClusterElement, ClusterEvent, Command } from '../model/model'
import { exactName } from '../operations/names'
import type { Endpoint, Project } from '../project/project'
import type { ClusterRow, ClusterView } from '../rest/cluster-views'
import { clusterRevision } from '../specification/lookup'
import { sortBy } from '../util/collections'
import { derived, getOrCreate } from '../util/memo'
import { deviceTypesOf, parentOf } from '../project/tree'
import { attributeSettings, typeText } from './attributes'
import { clusterSwitchable, switchableOf } from './reasons'

const described = derived((element: Cluster | ClusterElement) => {
  const key = exactName(element)
  // Older XML keeps an attribute's name in its description.
  const description = element.description === element.name ? '' : element.description.replace(/\s+/g, ' ')
  return { key, name: element.name, code: key, description }
})

const demandsAt = (project: Project, endpoint: Endpoint) =>
  demandsOn(project.model, deviceTypesOf(endpoint), deviceTypesOf(parentOf(project, endpoint)))

const settingOf = ({ type }: Endpoint, cluster: Cluster, side: Side) =>
  type.clusters.find((it) => it.cluster === cluster && it.side === side)

export function clusterRows(project: Project, endpoint: Endpoint): ClusterRow[] {
  const demands = demandsAt(project, endpoint)
  return sortBy(project.model.clusters, ({ name }) => name.toLowerCase()).map((cluster) => {
    const onSide = (side: Side) =>
      clusterSwitchable(cluster, side, settingOf(endpoint, cluster, side)?.isEnabled ?? false, demands)
    const { domain, pack } = cluster
    return {
      ...described(cluster),
      domain: domain.trim() || 'Other',
      isCustom: pack.isCustom,
      server: onSide('server'),
      client: onSide('client'),
    }
  })
}

const views = derived<Project, Map<string, ClusterView>>(() => new Map())

export function clusterViewOf(
  project: Project,
  endpoint: Endpoint,
  cluster: Cluster,
  side: Side,
): ClusterView {
  return getOrCreate(views(project), [endpoint.index, exactName(cluster), side].join(), () =>
    buildView(project, endpoint, cluster, side),
  )
}

function buildView(project: Project, endpoint: Endpoint, cluster: Cluster, side: Side): ClusterView {
  const { model } = project
  const demands = demandsAt(project, endpoint)
  const setting = settingOf(endpoint, cluster, side)
  const entry = setting?.entry ?? newClusterEntry(cluster, side)
  const { features, attributes, commands, events } = assessCluster({ model, cluster, entry, demands })
  const elements: Assessed<ClusterElement>[] = [...attributes, ...commands, ...events]
  // Each edit builds every row, and Object.assign is several times as fast as spreading twice.
  const rowOf = <More>(it: Assessed<ClusterElement>, more: More) =>
    Object.assign({}, described(it.element), switchableOf(it, elements), more)
  const byCode = <T extends ClusterElement>(items: readonly Assessed<T>[]) =>
    sortBy(
      items,
      ({ element }) => element.manufacturerCode,
      ({ element }) => element.code,
    )

  return {
    ...described(cluster),
    side,
    ...clusterSwitchable(cluster, side, setting?.isEnabled ?? false, demands),
    revision: clusterRevision(model, cluster, entry) ?? null,
    areFeaturesInCode: features.length > 0 && setting !== undefined && isServedByCode(model, cluster, entry),
    features: sortBy(features, ({ element }) => element.bit).map((it) => {
      const { bit, name, code, description } = it.element
      return { key: String(bit), name, code, description, ...switchableOf(it, features) }
    }),
    attributes: byCode(attributes).map((it) =>
      rowOf(it, attributeSettings(model, cluster, it.element, attributeEntryFor(entry, it.element))),
    ),
    commands: byCode(commands).map((it) =>
      rowOf(it, {
        direction: naturalDirection(side, it.element) ? 'incoming' : 'outgoing',
        signature: signatureOf(it.element),
      } as const),
    ),
    events: byCode(events).map((it) => rowOf(it, { signature: signatureOf(it.element) })),
  }
}

function signatureOf({ fields }: Command | ClusterEvent): string {
  return fields.map((field) => `${field.name}${field.isOptional ? '?' : ''}: ${typeText(field)}`).join(', ')
}
