// Describes the device that a configuration would give.
import { featureMapOf } from '../configuration/entries'
import type { ClusterElement, DataModel } from '../model/model'
import { enabledClusters, type ClusterSetting, type Project } from '../project/project'
import { decidedBy } from '../specification/decided'
import { isStandardCluster, isStandardElement } from '../specification/lookup'
import { isDefined } from '../util/collections'
import type { EndpointDescription, ServerDescription } from './device'

const FEATURE_BITS = Array.from({ length: 32 }, (_, bit) => bit)

export function describeProject({ model, endpoints }: Project): EndpointDescription[] {
  return endpoints.map(({ id, type }) => {
    const clusters = enabledClusters([type]).filter(({ cluster }) => isStandardCluster(cluster))
    return {
      endpoint: id,
      deviceTypes: type.deviceTypes.map(({ deviceType }) => deviceType.code),
      servers: clusters.filter(({ side }) => side === 'server').map((it) => describeServer(model, it)),
      clients: clusters.filter(({ side }) => side === 'client').map(({ cluster }) => cluster.code),
    }
  })
}

const codesOf = (elements: readonly ClusterElement[]) =>
  new Set(elements.filter(isStandardElement).map(({ code }) => code))

function describeServer(model: DataModel, setting: ClusterSetting): ServerDescription {
  const { cluster, entry } = setting
  const decided = decidedBy(model, cluster, entry)
  const featureMap = featureMapOf(entry)
  const requests = setting.commands
    .filter((it) => it.entry.isEnabled && it.entry.isIncoming && it.command.source === 'client')
    .map(({ command }) => command)

  return {
    cluster: cluster.code,
    has: {
      feature: new Set(FEATURE_BITS.filter((bit) => (featureMap >> BigInt(bit)) & 1n)),
      attribute: codesOf(setting.attributes.filter((it) => it.isIncluded).map((it) => it.attribute)),
      accepted: codesOf(requests),
      // As in the SDK's GeneratedCommandList, whatever the file says of the response itself.
      generated: codesOf(requests.map(({ response }) => response).filter(isDefined)),
      event: codesOf(setting.events.filter((it) => it.entry.included).map((it) => it.event)),
    },
    doubtAbout(kind, code) {
      if (kind === 'event') return 'event'
      if (kind === 'generated') return 'response'
      if (kind === 'feature') return decided.features ? undefined : 'code'
      const candidates: readonly ClusterElement[] =
        kind === 'attribute' ? cluster.attributes : cluster.commands.filter((it) => it.source === 'client')
      const element = candidates.find((it) => it.code === code && isStandardElement(it))
      return (element ? decided.presenceOf(element) : !decided.server) ? undefined : 'code'
    },
  }
}
