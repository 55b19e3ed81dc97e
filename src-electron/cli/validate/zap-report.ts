// ZAP's report, whose three lists hold the errors. `findings` is Zapline's own, and holds everything.
import { enabledClusters, storedAttributes } from '#shared/project/project'
import { groupBy, sum } from '#shared/util/collections'
import type { Finding } from '#shared/validation/finding'
import { ruleWithCode } from '#shared/validation/rules/index'
import type { Validation } from '#electron/workspace/validating/validate-file'

export interface FileResult extends Validation {
  readonly zapFile: string
}

export function summaryOf(results: readonly Validation[]) {
  const findings = results.flatMap((result) => result.findings)
  const endpoints = results.flatMap(({ projects }) => projects).flatMap((project) => project.endpoints)
  const clusters = enabledClusters(endpoints.map(({ type }) => type))
  const dumped = results.flatMap(({ dump }) => dump?.endpoints ?? [])
  const servers = dumped.flatMap((endpoint) => endpoint.servers)
  return {
    errors: findings.filter(({ severity }) => severity === 'error').length,
    warnings: findings.filter(({ severity }) => severity === 'warning').length,
    attributes:
      sum(clusters, (cluster) => storedAttributes(cluster).length) +
      sum(servers, ({ values }) => values.size),
    endpoints: endpoints.length + dumped.length,
    clusters: clusters.length + servers.length + sum(dumped, ({ clients }) => clients.length),
  }
}

export function zapReport(results: readonly FileResult[]) {
  return {
    zapFiles: results.map(({ zapFile }) => zapFile),
    results: results.map(fileReport),
    summary: summaryOf(results),
  }
}

function fileReport(result: FileResult) {
  const { zapFile, findings, ignored } = result
  const listOf = ({ code }: Finding) => ruleWithCode(code)?.section ?? 'conformance'
  const lists = groupBy(
    findings.filter(({ severity }) => severity === 'error'),
    listOf,
  )
  const rows = (list: ReturnType<typeof listOf>) =>
    [...groupBy(lists.get(list) ?? [], ({ endpoint, cluster }) => `${endpoint}/${cluster}`).values()].map(
      (group) => ({
        endpointId: group[0]?.endpoint ?? null,
        clusterName: group[0]?.cluster ?? '',
        messages: group.map(({ message }) => message),
      }),
    )
  return {
    summary: summaryOf([result]),
    endpoints: rows('endpoints').map(({ endpointId, messages }) => ({
      endpointId,
      issues: { endpointId: messages, networkId: [] },
      zapFile,
    })),
    attributes: (lists.get('attributes') ?? []).map(({ endpoint, cluster, element, value, message }) => ({
      endpointIdentifiers: [endpoint],
      endpointIdentifierLabel: String(endpoint),
      clusterName: cluster,
      attributeName: element,
      defaultValue: value,
      issues: [message],
      zapFile,
    })),
    conformance: rows('conformance').map(({ messages, ...row }) => ({ ...row, warnings: messages, zapFile })),
    zapFile,
    findings,
    ignored,
  }
}
