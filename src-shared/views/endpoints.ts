import type { Configuration } from '../configuration/configuration'
import { deviceTypeFor } from '../configuration/entries'
import { speaks } from '../configuration/protocols'
import { titleOf } from '../conformance/device-rules'
import { findCluster } from '../model/lookup'
import type { Cluster, DataModel } from '../model/model'
import { exactName } from '../operations/names'
import { enabledClusters, type EndpointType, type Project } from '../project/project'
import type { EndpointView, Problem } from '../rest/session-views'
import { groupBy, sortBy } from '../util/collections'
import { canonical, derived } from '../util/memo'
import type { Finding } from '../validation/finding'
import { helpOf, ruleWithCode } from '../validation/rules'
import { hex } from '../values/numbers'

const SEVERITIES = ['error', 'warning', 'note']

const clusterKeys = derived(
  ({ clusters }: DataModel) => new Map(clusters.map((it) => [it.name, exactName(it)])),
)

const problemOf = derived((finding: Finding, model: DataModel | undefined): Problem => {
  const { code, severity, message, hint, file, line, column, fix, endpoint, cluster, side, element } = finding
  const rule = ruleWithCode(code)
  const inCluster =
    cluster === undefined
      ? {}
      : { cluster: model && clusterKeys(model).get(cluster), side: sideOf(side), element }
  return {
    code,
    severity,
    message,
    hint,
    file,
    line,
    column,
    target: endpoint === undefined ? undefined : { endpoint, ...inCluster },
    explanation: rule && helpOf(rule),
    fix,
  }
})

/** The gravest come first. */
export function problemViews(findings: readonly Finding[], model: DataModel | undefined): Problem[] {
  return SEVERITIES.flatMap((severity) => findings.filter((it) => it.severity === severity)).map((it) =>
    problemOf(it, model),
  )
}

export function sideOf(side: string | undefined): 'server' | 'client' {
  return side === 'client' ? side : 'server'
}

const counted = (among: readonly Problem[]) => ({
  errors: among.filter(({ severity }) => severity === 'error').length,
  warnings: among.filter(({ severity }) => severity === 'warning').length,
})

type ClusterItem = EndpointView['clusters'][number]

/** A cluster without problems is the same object after an edit, which makes the patches cheap to find. */
const clusterItem = derived((cluster: Cluster, side: string): ClusterItem => ({
  key: exactName(cluster),
  name: cluster.name,
  side: sideOf(side),
  errors: 0,
  warnings: 0,
}))

const inOrder = derived((items: readonly ClusterItem[]) =>
  sortBy(
    items,
    ({ side }) => Number(side === 'client'),
    ({ name }) => name.toLowerCase(),
  ),
)

const clusterItems = (type: EndpointType) =>
  inOrder(canonical(enabledClusters([type]).map(({ cluster, side }) => clusterItem(cluster, side))))

function withCounts(items: readonly ClusterItem[], problems: readonly Problem[]): ClusterItem[] {
  const byCluster = groupBy(problems, ({ target }) => target?.cluster)
  return items.map((item) => {
    const own = byCluster.get(item.key)?.filter(({ target }) => target?.side === item.side)
    return own ? { ...item, ...counted(own) } : item
  })
}

/** Without a data model there are no clusters to show, but the tree still stands. */
export function endpointViews(
  configuration: Configuration,
  project: Project | undefined,
  problems: readonly Problem[],
): EndpointView[] {
  const shown = configuration.endpoints.filter(
    (it) => !project || speaks(project.model, configuration, it.endpointTypeIndex),
  )
  const byEndpoint = groupBy(problems, ({ target }) => target?.endpoint)
  return sortBy(shown, ({ endpointId }) => endpointId).map((entry) => {
    const own = byEndpoint.get(entry.endpointId) ?? []
    const type = configuration.endpointTypes[entry.endpointTypeIndex]
    const bound = project?.endpointTypes.find(({ index }) => index === entry.endpointTypeIndex)
    const clusters = bound ? withCounts(clusterItems(bound), own) : []
    return {
      id: entry.endpointId,
      parent: entry.parentEndpointIdentifier ?? null,
      profile: entry.profileId,
      network: Number(entry.networkId) || 0,
      deviceTypes: (type?.deviceTypes ?? []).map((it, index) => {
        const known = project && deviceTypeFor(project.model, it)
        return {
          name: it.name,
          title: known ? titleOf(known) : it.name,
          version: type?.deviceVersions[index] ?? null,
          isKnown: known !== undefined,
        }
      }),
      clusters,
      strays: (project && type
        ? type.clusters.filter((it) => it.enabled && !findCluster(project.model, it))
        : []
      ).map(({ code, name, side }) => ({ code, name: name ?? hex(code, 4), side: sideOf(side) })),
      ...counted(own),
    }
  })
}
