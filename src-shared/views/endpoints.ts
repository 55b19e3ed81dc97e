import { deviceTypeFor } from '../configuration/entries'
import { titleOf } from '../conformance/device-rules'
import type { Configuration } from '../configuration/configuration'
import { findCluster } from '../model/lookup'
import { exactName } from '../operations/names'
import { enabledClusters, type Project } from '../project/project'
import type { EndpointView, Problem } from '../rest/session-views'
import type { Target } from '../rest/shapes'
import { sortBy } from '../util/collections'
import type { Finding } from '../validation/finding'
import { hex } from '../values/numbers'

const SEVERITIES = ['error', 'warning', 'note']

export function problemViews(findings: readonly Finding[], project: Project | undefined): Problem[] {
  const keys = new Map(project?.model.clusters.map((it) => [it.name, exactName(it)]))
  const targetOf = ({ endpoint, cluster, side, element }: Finding): Target | undefined => {
    if (endpoint === undefined) return undefined
    return cluster === undefined
      ? { endpoint }
      : { endpoint, cluster: keys.get(cluster), side: sideOf(side), element }
  }
  return sortBy(findings, ({ severity }) => SEVERITIES.indexOf(severity)).map((finding) => {
    const { code, severity, message, hint, file, line, column, fix } = finding
    return { code, severity, message, hint, file, line, column, target: targetOf(finding), fix }
  })
}

export function sideOf(side: string | undefined): 'server' | 'client' {
  return side === 'client' ? side : 'server'
}

/** Without a data model there are no clusters to show, but the tree still stands. */
export function endpointViews(
  configuration: Configuration,
  project: Project | undefined,
  problems: readonly Problem[],
): EndpointView[] {
  const counted = (among: readonly Problem[]) => ({
    errors: among.filter(({ severity }) => severity === 'error').length,
    warnings: among.filter(({ severity }) => severity === 'warning').length,
  })
  return sortBy(configuration.endpoints, ({ endpointId }) => endpointId).map((entry) => {
    const own = problems.filter(({ target }) => target?.endpoint === entry.endpointId)
    const type = configuration.endpointTypes[entry.endpointTypeIndex]
    const bound = project?.endpointTypes[entry.endpointTypeIndex]
    const clusters = enabledClusters(bound ? [bound] : []).map(({ cluster, side }) => {
      const key = exactName(cluster)
      const inCluster = own.filter(({ target }) => target?.cluster === key && target.side === side)
      return { key, name: cluster.name, side: sideOf(side), ...counted(inCluster) }
    })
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
      clusters: sortBy(
        clusters,
        ({ side }) => Number(side === 'client'),
        ({ name }) => name.toLowerCase(),
      ),
      strays: (project && type
        ? type.clusters.filter((it) => it.enabled && !findCluster(project.model, it))
        : []
      ).map(({ code, name, side }) => ({ code, name: name ?? hex(code, 4), side: sideOf(side) })),
      ...counted(own),
    }
  })
}
