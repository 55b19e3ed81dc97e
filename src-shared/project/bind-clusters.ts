import type {
  AttributeEntry,
  ClusterEntry,
  ElementEntry,
  JsonPath,
  Locate,
} from '../configuration/configuration'
import type { Report } from '../diagnostics/report'
import {
  findAttribute,
  findCluster,
  findCommand,
  findEvent,
  isForcedExternal,
  isVendorCluster,
  keepsDefault,
} from '../model/lookup'
import type { Attribute, Cluster, DataModel } from '../model/model'
import { derived } from '../util/memo'
import { hex } from '../values/numbers'
import {
  clusterPath,
  type AttributeSetting,
  type ClusterSetting,
  type CommandSetting,
  type EventSetting,
} from './project'

export interface BindingInputs {
  readonly model: DataModel
  readonly locate: Locate
  readonly report: Report
}

export function bindClusters(
  binding: BindingInputs,
  entries: readonly ClusterEntry[],
  typeIndex: number,
): ClusterSetting[] {
  const settings: ClusterSetting[] = []
  entries.forEach((entry, index) => {
    const at = () => binding.locate(['endpointTypes', typeIndex, 'clusters', index])
    const cluster = findCluster(binding.model, entry)
    if (!cluster) {
      if (!entry.enabled) return
      const stops = isVendorCluster(entry)
      const hint = stops ? undefined : 'it is left out; the file was made with another SDK'
      binding.report.tolerate('unknown-cluster', at(), nameAndCode(entry), { hint, stops })
    } else if (settings.some((other) => other.cluster === cluster && other.side === entry.side)) {
      binding.report.add('duplicate-entry', at(), { kind: `${entry.side} cluster`, name: cluster.name })
    } else {
      const { setting, leftOut } = bindCluster(entry, cluster, index, typeIndex, binding.model)
      for (const { code, path, values } of leftOut) binding.report.add(code, binding.locate(path), values)
      settings.push(setting)
    }
  })
  return settings
}

/** An entry that the model lacks, or that repeats another. */
interface LeftOut {
  readonly code: 'duplicate-entry' | 'unknown-element'
  readonly path: JsonPath
  readonly values: ReturnType<typeof nameAndCode> & { readonly kind: string; readonly cluster: string }
}

/** An edit replaces few entries, and the others keep their settings. */
const bindCluster = derived(
  (
    clusterEntry: ClusterEntry,
    cluster: Cluster,
    clusterIndex: number,
    typeIndex: number,
    model: DataModel,
  ) => {
    const { side } = clusterEntry
    const attributes: AttributeSetting[] = []
    const commands: CommandSetting[] = []
    const events: EventSetting[] = []
    const owner: ClusterSetting = {
      entry: clusterEntry,
      index: clusterIndex,
      cluster,
      typeIndex,
      side,
      isEnabled: clusterEntry.enabled === 1,
      attributes,
      commands,
      events,
    }

    const leftOut: LeftOut[] = []
    // An entry that is switched off changes no output, so it is not worth a warning.
    const leaveOut = (kind: string, entry: ElementEntry, index: number, isOn: number, isKnown: boolean) => {
      if (!owner.isEnabled || !isOn) return
      const path: JsonPath = [...clusterPath(owner), `${kind}s`, index]
      const values = { kind, cluster: cluster.name, ...nameAndCode(entry) }
      leftOut.push({ code: isKnown ? 'duplicate-entry' : 'unknown-element', path, values })
    }

    const bound = new Set<Attribute>()
    clusterEntry.attributes?.forEach((entry, index) => {
      const attribute = findAttribute(model, cluster, side, entry)
      if (attribute && !bound.has(attribute)) {
        bound.add(attribute)
        attributes.push(bindAttribute(model, owner, attribute, entry, index))
      } else leaveOut('attribute', entry, index, entry.included, attribute !== undefined)
    })
    clusterEntry.commands?.forEach((entry, index) => {
      const command = findCommand(cluster, entry.source, entry)
      const isSame = (other: CommandSetting) =>
        other.command === command && other.entry.isIncoming === entry.isIncoming
      if (command && !commands.some(isSame)) commands.push({ entry, index, command, owner })
      else leaveOut('command', entry, index, entry.isEnabled, command !== undefined)
    })
    clusterEntry.events?.forEach((entry, index) => {
      const event = findEvent(cluster, side, entry)
      if (event && !events.some((other) => other.event === event)) events.push({ entry, index, event, owner })
      else leaveOut('event', entry, index, entry.included, event !== undefined)
    })
    return { setting: owner, leftOut }
  },
)

function bindAttribute(
  model: DataModel,
  owner: ClusterSetting,
  attribute: Attribute,
  entry: AttributeEntry,
  index: number,
): AttributeSetting {
  const isForced = isForcedExternal(model, owner.cluster, attribute)
  const policy = attribute.reportingPolicy
  return {
    entry,
    index,
    attribute,
    owner,
    isIncluded: entry.included === 1,
    storage: isForced ? 'External' : entry.storageOption,
    defaultValue: isForced && !keepsDefault(model, owner.cluster, attribute) ? null : entry.defaultValue,
    isReportable: policy === 'mandatory' || (policy !== 'prohibited' && entry.reportable === 1),
  }
}

function nameAndCode({ name, code, mfgCode }: ElementEntry): { name: string; code: string } {
  const vendor = mfgCode === null ? '' : ` of manufacturer ${hex(mfgCode, 4)}`
  return { name: name ?? 'without a name', code: hex(code, 4) + vendor }
}
