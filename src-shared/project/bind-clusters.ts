import type { ClusterEntry, ElementEntry, Locate } from '../configuration/configuration'
import type { Report } from '../diagnostics/report'
import { findCluster } from '../model/lookup'
import type { Cluster, DataModel } from '../model/model'
import { hex } from '../values/numbers'
import {
  clusterPath,
  type AttributeSetting,
  type ClusterSetting,
  type CommandSetting,
  type EndpointType,
  type EventSetting,
} from './project'
import { resolveElements } from './resolve-elements'

export interface Binding {
  readonly model: DataModel
  readonly locate: Locate
  readonly report: Report
  /** A cluster of the specification that an SDK lacks is left out with a warning, as a file may be newer than its SDK. */
  readonly isSpecified?: (entry: ClusterEntry) => boolean
}

export function bindClusters(binding: Binding, owner: EndpointType): ClusterSetting[] {
  const settings: ClusterSetting[] = []
  owner.entry.clusters.forEach((entry, index) => {
    const at = () => binding.locate(['endpointTypes', owner.index, 'clusters', index])
    const cluster = findCluster(binding.model, entry)
    if (!cluster) {
      if (!entry.enabled) return
      const lenience = {
        severity: 'warning',
        hint: 'it is left out; the file was made with another SDK',
      } as const
      binding.report.add(
        'unknown-cluster',
        at(),
        nameAndCode(entry),
        binding.isSpecified?.(entry) ? lenience : {},
      )
    } else if (settings.some((other) => other.cluster === cluster && other.side === entry.side)) {
      binding.report.add('duplicate-entry', at(), { kind: `${entry.side} cluster`, name: cluster.name })
    } else {
      settings.push(bindCluster(binding, owner, cluster, entry, index))
    }
  })
  return settings
}

function bindCluster(
  { model, locate, report }: Binding,
  endpointType: EndpointType,
  cluster: Cluster,
  clusterEntry: ClusterEntry,
  clusterIndex: number,
): ClusterSetting {
  const attributes: AttributeSetting[] = []
  const commands: CommandSetting[] = []
  const events: EventSetting[] = []
  const owner: ClusterSetting = {
    entry: clusterEntry,
    index: clusterIndex,
    cluster,
    owner: endpointType,
    side: clusterEntry.side,
    isEnabled: clusterEntry.enabled === 1,
    attributes,
    commands,
    events,
  }
  const resolved = resolveElements(model, cluster, clusterEntry)
  for (const {
    entry,
    index,
    attribute,
    isIncluded,
    storage,
    defaultValue,
    isReportable,
  } of resolved.attributes)
    attributes.push({ entry, index, attribute, owner, isIncluded, storage, defaultValue, isReportable })
  for (const { entry, index, command } of resolved.commands) commands.push({ entry, index, command, owner })
  for (const { entry, index, event } of resolved.events) events.push({ entry, index, event, owner })
  for (const { kind, entry, index, isKnown } of owner.isEnabled ? resolved.leftOut : []) {
    const values = { kind, cluster: cluster.name, ...nameAndCode(entry) }
    const at = locate([...clusterPath(owner), `${kind}s`, index])
    report.add(isKnown ? 'duplicate-entry' : 'unknown-element', at, values)
  }
  return owner
}

function nameAndCode({ name, code, mfgCode }: ElementEntry): { name: string; code: string } {
  const vendor = mfgCode === null ? '' : ` of manufacturer ${hex(mfgCode, 4)}`
  return { name: name ?? 'without a name', code: hex(code, 4) + vendor }
}
