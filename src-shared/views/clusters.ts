import { attributeEntryFor, isServedByCode, naturalDirection } from '../configuration/entries'
import { newClusterEntry } from '../configuration/new-entries'
import { assessCluster, type Assessed } from '../conformance/assess'
import type { Feature, Side } from '../model/declarations'
import type { Cluster, ClusterElement, ClusterEvent, Command, DataModel } from '../model/model'
import { exactName } from '../operations/names'
import type { Endpoint, Project } from '../project/project'
import type { ClusterRow, ClusterView, ElementRow } from '../rest/cluster-views'
import { clusterRevision, isStandardCluster } from '../specification/lookup'
import { sortBy } from '../util/collections'
import { derived } from '../util/memo'
import { attributeSettings, typeText } from './attributes'
import { Placement } from './placement'
import { clusterSwitchable, runtimeSwitchable, switchableOf } from './reasons'
import { remediesFor } from './remedies'

const described = derived((element: Cluster | ClusterElement) => {
  const key = exactName(element)
  // Older XML keeps an attribute's name in its description.
  const description = element.description === element.name ? '' : element.description.replace(/\s+/g, ' ')
  return { key, name: element.name, code: key, description }
})

export function clusterRows(project: Project, endpoint: Endpoint): ClusterRow[] {
  const { model } = project
  const placement = new Placement(project, endpoint)
  return sortBy(model.clusters, ({ name }) => name.toLowerCase()).map((cluster) => {
    const onSide = (side: Side) => {
      const { isOn, status, reason } = clusterSwitchable(placement, cluster, side)
      const belongs = !isStandardCluster(cluster) || placement.listerOf(cluster, side) !== undefined
      return { isOn, status, reason, isAllowed: belongs && status !== 'disallowed' }
    }
    const { domain, pack } = cluster
    const server = onSide('server')
    return {
      domain: domain.trim() || 'Other',
      isCustom: pack.isCustom,
      server,
      client: onSide('client'),
      ...described(cluster),
      ...(server.isAllowed ? featuresOfServer(model, placement, cluster) : NO_FEATURES),
    }
  })
}

const NO_FEATURES = { features: [], areFeaturesInCode: false }

function featuresOfServer(model: DataModel, placement: Placement, cluster: Cluster) {
  const setting = placement.settingOf(cluster, 'server')
  if (!setting?.isEnabled) return NO_FEATURES
  const { entry } = setting
  const { features } = assessCluster({ model, cluster, entry, demands: placement.demands })
  return {
    features: featureRows(features),
    areFeaturesInCode: features.length > 0 && isServedByCode(model, cluster, entry),
  }
}

function featureRows(features: readonly Assessed<Feature>[]): ElementRow[] {
  return sortBy(features, ({ element }) => element.bit).map((it) => {
    const { bit, name, code, description } = it.element
    return { key: String(bit), name, code, description, ...switchableOf(it, features) }
  })
}

export const clusterViewOf = derived(buildView)

function buildView(project: Project, endpoint: Endpoint, cluster: Cluster, side: Side): ClusterView {
  const { model } = project
  const placement = new Placement(project, endpoint)
  const { demands } = placement
  const setting = placement.settingOf(cluster, side)
  const switchable = clusterSwitchable(placement, cluster, side)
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
    ...switchable,
    remedies:
      switchable.isOn || side === 'client'
        ? []
        : remediesFor(model, endpoint, cluster, placement.objectionTo(cluster)),
    revision: clusterRevision(model, cluster, entry) ?? null,
    areFeaturesInCode: features.length > 0 && setting !== undefined && isServedByCode(model, cluster, entry),
    features: featureRows(features),
    attributes: byCode(attributes).map((it) =>
      Object.assign(
        rowOf(it, attributeSettings(model, cluster, it.element, attributeEntryFor(entry, it.element))),
        runtimeSwitchable(model, it),
      ),
    ),
    commands: byCode(commands).map((it) =>
      rowOf(it, {
        direction: naturalDirection(side, it.element) ? 'incoming' : 'outgoing',
        signature: signatureOf(it.element),
        response: it.element.response?.name ?? null,
      } as const),
    ),
    events: byCode(events).map((it) =>
      rowOf(it, { signature: signatureOf(it.element), priority: it.element.priority }),
    ),
  }
}

function signatureOf({ fields }: Command | ClusterEvent): string {
  return fields.map((field) => `${field.name}${field.isOptional ? '?' : ''}: ${typeText(field)}`).join(', ')
}
