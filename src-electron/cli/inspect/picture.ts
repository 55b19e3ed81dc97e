// `analyze --format svg` and `mermaid`.
import path from 'node:path'
import { titleOf } from '#shared/conformance/device-rules'
import { Report } from '#shared/diagnostics/report'
import { identifierOf, type Outline } from '#shared/outline/outline'
import { cardsOf, type PicturedEndpoint, type ProblemCounts } from '#shared/picture/cards'
import { mermaidOf } from '#shared/picture/mermaid'
import { svgOf } from '#shared/picture/svg'
import { groupBy, sortBy } from '#shared/util/collections'
import type { Finding } from '#shared/validation/finding'
import type { ZapFile } from '#electron/formats/zap/read'
import type { PackageChoice } from '#electron/workspace/loading/choose-packages'
import { dumpSourceAt } from '#electron/workspace/loading/open-dump'
import { validateDumpFile } from '#electron/workspace/validating/validate-dump'
import { validateFile, wasChecked, type Validation } from '#electron/workspace/validating/validate-file'
import { validateIdl } from '#electron/workspace/validating/validate-idl'
import type { Workspace } from '#electron/workspace/loading/workspace'

export interface Pictured {
  readonly file: string
  readonly outline: Outline
  /** Undefined for IDL and for a dump. */
  readonly zap: ZapFile | undefined
}

/** A device whose data model is missing is still drawn, and a warning says why it shows no problems. */
export function pictureOf(
  format: 'svg' | 'mermaid',
  { file, outline, zap }: Pictured,
  workspace: Workspace,
  choice: PackageChoice,
  report: Report,
): string {
  const dump = dumpSourceAt(file)
  const validation = zap
    ? validateFile(workspace, zap, choice)
    : dump
      ? validateDumpFile(workspace, dump, choice)
      : validateIdl(workspace, file, choice, new Report())
  if (!wasChecked(validation)) report.warn(validation.findings)
  const isZigbee = validation.projects.length === 1 && validation.projects[0]?.model.category === 'zigbee'
  const cards = cardsOf(endpointsOf(outline, validation), (protocol) => !isZigbee && protocol !== 'zigbee')
  return format === 'svg' ? svgOf(cards, path.basename(file)) : mermaidOf(cards)
}

function countsOf(findings: readonly Finding[]): ProblemCounts {
  const amountOf = (severity: string) => findings.filter((it) => it.severity === severity).length
  return { errors: amountOf('error'), warnings: amountOf('warning') }
}

function endpointsOf({ endpoints }: Outline, { projects, findings }: Validation): PicturedEndpoint[] {
  const byEndpoint = groupBy(findings, ({ endpoint }) => endpoint)
  return endpoints.map(({ endpoint: id, parent = null, protocol, deviceTypes, clusters }) => {
    const model = projects.find((it) => protocol === undefined || it.model.category === protocol)?.model
    const own = (byEndpoint.get(id) ?? []).filter(
      (it) => it.protocol === undefined || it.protocol === protocol,
    )
    return {
      id,
      parent,
      protocol,
      deviceTypes: deviceTypes.map(({ name, code }) => {
        const sameCode = model?.deviceTypes.filter((it) => it.code === code) ?? []
        const known = sameCode.find((it) => it.name === name) ?? sameCode[0]
        return { title: known ? titleOf(known) : name }
      }),
      clusters: sortBy(clusters, ({ name }) => name.toLowerCase()).map((cluster) => ({
        name: cluster.name,
        side: cluster.side,
        ...countsOf(
          own.filter(
            (it) => it.clusterId === identifierOf(cluster) && (it.side ?? 'server') === cluster.side,
          ),
        ),
      })),
      ...countsOf(own),
    }
  })
}
