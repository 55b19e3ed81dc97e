// What a file decides about one server of the running device. Code decides the rest.
import type { ClusterEntry } from '../configuration/configuration'
import { attributeEntryFor, featureMapOf, isServedByCode } from '../configuration/entries'
import { CLUSTER_REVISION, FEATURE_MAP, isForcedExternal, keepsDefault } from '../model/lookup'
import type { Attribute, Cluster, ClusterElement, DataModel } from '../model/model'
import { derived } from '../util/memo'
import { CODE_DRIVEN_SERVERS, type CodeDrivenServer } from './code-driven'

export interface Decided {
  /** Defined where a class of the SDK's serves the cluster. */
  readonly server: CodeDrivenServer | undefined
  /** Whether the device has the file's FeatureMap. */
  readonly features: boolean
  /** Whether the device has this element just if the file enables it. */
  presenceOf(element: ClusterElement): boolean
  /** Whether the device starts with the file's default for this attribute, if it has the attribute. */
  defaultOf(attribute: Attribute): boolean
  /** Whether the server aborts at boot without this attribute. */
  needs(attribute: Attribute): boolean
}

export function decidedBy(model: DataModel, cluster: Cluster, entry: ClusterEntry): Decided {
  return decidedFor(entry, cluster, model)
}

const decidedFor = derived(decide)

function decide(entry: ClusterEntry, cluster: Cluster, model: DataModel): Decided {
  const { isCodeDriven, computesFeatures, computesRevision, computed } = model
    .authority()
    .implementationOf(cluster)
  const server = isCodeDriven ? (CODE_DRIVEN_SERVERS[cluster.code] ?? {}) : undefined
  const features = !computesFeatures && !isServedByCode(model, cluster, entry)
  const isOn = (mnemonic: string) =>
    features &&
    cluster.features.some(({ code, bit }) => code === mnemonic && (featureMapOf(entry) >> BigInt(bit)) & 1n)
  const needs = ({ name }: Attribute) => server?.needs?.[name]?.every(isOn) ?? false

  return {
    server,
    features,
    needs,
    presenceOf(element) {
      if (model.category !== 'matter') return true
      // The SDK derives responses from the requests, and nothing reads a cluster's list of events.
      if (element.kind === 'event' || (element.kind === 'command' && element.source === 'server'))
        return false
      return !server || (server.follows?.includes(element.name) ?? false)
    },
    defaultOf(attribute) {
      const isExternal =
        attributeEntryFor(entry, attribute)?.storageOption === 'External' ||
        isForcedExternal(model, cluster, attribute)
      if (isExternal && !keepsDefault(model, cluster, attribute)) return false
      if (attribute.code === FEATURE_MAP) return features
      if (attribute.code === CLUSTER_REVISION) return !computesRevision
      const { name } = attribute
      if (!server) return !computed.includes(name)
      if (server.needs?.[name]) return needs(attribute)
      return server.asserts?.[name] !== undefined || (server.reads?.includes(name) ?? false)
    },
  }
}
