import { titleOf } from '#shared/conformance/device-rules'
import type { Cluster, ClusterElement, DeviceType } from '#shared/model/model'
import type { ClusterSetting, Project } from '#shared/project/project'
import { groupBy, uniqueBy } from '#shared/util/collections'
import { hex } from '#shared/values/numbers'
import { extensibleId, plainComment } from '../c-text'
import type { Identifiers } from './identifiers'
import type { ClusterUse } from './usage'

/** A global attribute has one name for all clusters and both sides. */
export function idName(names: Identifiers, element: Cluster | ClusterElement | DeviceType): string {
  if (element.kind === 'deviceType') return names.constant(element, 'device', titleOf(element))
  if (element.kind === 'cluster') return names.constant(element, element.name, 'cluster')
  const { cluster, kind, name } = element
  return cluster
    ? names.constant(element, cluster.name, kind, name)
    : names.constant(`${kind} ${element.code}`, kind, name)
}

export function sideName({ side }: ClusterSetting): string {
  return side === 'client' ? 'ZL_CLIENT' : 'ZL_SERVER'
}

/** The sections of the header of IDs. */
export function idSections(project: Project, uses: readonly ClusterUse[], names: Identifiers) {
  const macro = (element: Cluster | ClusterElement) => ({
    name: idName(names, element),
    value: extensibleId(element.manufacturerCode, element.code),
  })
  const deviceTypes = project.endpoints.flatMap(({ type }) => type.deviceTypes.map((it) => it.deviceType))
  const byScope = groupBy(
    uses.flatMap(({ elements }) => elements),
    ({ cluster }) => cluster,
  )

  const sections = [
    {
      title: 'Device types',
      macros: [...new Set(deviceTypes)].map((it) => ({ name: idName(names, it), value: hex(it.code, 8) })),
    },
    {
      title: 'Attributes of every cluster',
      macros: uniqueBy((byScope.get(null) ?? []).map(macro), (it) => it.name),
    },
    ...uses.map(({ cluster }) => ({
      title: cluster.name,
      macros: [
        macro(cluster),
        ...(byScope.get(cluster) ?? []).map(macro),
        ...cluster.features.map((feature) => ({
          name: names.constant(feature, cluster.name, 'feature', feature.name),
          value: hex(1n << BigInt(feature.bit), 8),
        })),
      ],
    })),
  ]
  return sections
    .filter(({ macros }) => macros.length > 0)
    .map(({ title, macros }) => ({ comment: plainComment(title), macros }))
}
