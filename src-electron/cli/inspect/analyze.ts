import { Report } from '#shared/diagnostics/report'
import { outlineOf } from '#shared/outline/of-configuration'
import type { EndpointOutline, Named } from '#shared/outline/outline'
import { footprintOf, type Footprint } from '#shared/project/storage'
import { dumpSourceAt } from '#electron/workspace/loading/open-dump'
import { openProjects } from '#electron/workspace/loading/open-projects'
import { readAnyOutline } from '#electron/workspace/loading/read-outline'
import { oneOf, UsageError } from '../usage-error'
import { inputFiles, newWorkspace, packageChoice, readInput, type Run } from '../command'
import { tableText } from '../table'
import { EXIT } from '../terminal'
import { pictureOf } from './picture'
import type { AnalyzeOptions } from './usage'

export const run: Run<AnalyzeOptions> = (invocation) => {
  const { options, terminal } = invocation
  const files = inputFiles(invocation)
  if (files.length === 0) throw new UsageError('analyze needs a .zap or .matter file, or a dump')
  const format = oneOf('format', options.format ?? (options.json ? 'json' : 'text'), [
    'text',
    'json',
    'svg',
    'mermaid',
  ])
  const isPicture = format === 'svg' || format === 'mermaid'
  if (isPicture && (files.length > 1 || options.footprint || options.json))
    throw new UsageError(`--format ${format} draws one device, and takes neither --footprint nor --json`)
  const [workspace, report] = [newWorkspace(invocation), new Report()]

  const results = files.flatMap((file) => {
    const isOutlined = !options.footprint && (/\.matter$/i.test(file) || dumpSourceAt(file) !== undefined)
    const zap = isOutlined ? undefined : readInput(invocation, workspace, file, report)
    const outline = isOutlined
      ? readAnyOutline(() => workspace, file, packageChoice(invocation), report)
      : zap && outlineOf(zap.configuration)
    // Only sizes need the data model.
    const project = report.attempt((own) =>
      zap && options.footprint ? openProjects(workspace, zap, packageChoice(invocation), own)[0] : undefined,
    )
    if (!outline || (options.footprint && !project)) return []
    if (isPicture)
      terminal.printPlain(
        pictureOf(format, { file, outline, zap }, workspace, packageChoice(invocation), report),
      )
    return { file, endpoints: outline.endpoints.map(overviewOf), footprint: project && footprintOf(project) }
  })

  terminal.printDiagnostics(report.diagnostics)
  if (options.json || format === 'json')
    terminal.printJson({ files: results, diagnostics: report.diagnostics })
  else if (!isPicture) {
    for (const { file, endpoints, footprint } of results) {
      if (files.length > 1) terminal.printPlain(`${terminal.path(file)}:`)
      terminal.printPlain(footprint ? footprintText(footprint) : overviewText(endpoints))
    }
  }
  return report.failed ? EXIT.failure : EXIT.success
}

function overviewOf({ endpoint, protocol, parent = null, deviceTypes, clusters }: EndpointOutline) {
  const brief = (items: readonly Named[]) => items.map(({ name, code }) => ({ name, code }))
  const onSide = (side: string) => brief(clusters.filter((it) => it.side === side))
  return {
    endpoint,
    protocol,
    parent,
    deviceTypes: brief(deviceTypes),
    servers: onSide('server'),
    clients: onSide('client'),
  }
}

function overviewText(endpoints: readonly ReturnType<typeof overviewOf>[]): string {
  const lines = endpoints.flatMap(({ endpoint, protocol, parent, deviceTypes, servers, clients }) => [
    `Endpoint ${endpoint}${protocol ? ` (${protocol})` : ''}${parent === null ? '' : `, below ${parent}`}`,
    ...Object.entries({ 'Device types': deviceTypes, Servers: servers, Clients: clients })
      .filter(([, named]) => named.length > 0)
      .map(([title, named]) => `  ${title}: ${named.map(({ name }) => name).join(', ')}`),
  ])
  return lines.join('\n') || 'No endpoints.'
}

function footprintText(footprint: Footprint): string {
  const rows = footprint.endpoints.flatMap(({ endpoint, clusters, ram, persistent }) => [
    ...clusters.map((it) => [
      String(endpoint),
      it.side === 'server' ? it.cluster : `${it.cluster} (${it.side})`,
      it.ram,
      it.persistent,
    ]),
    [String(endpoint), 'All clusters', ram, persistent],
  ])
  return tableText(
    ['Endpoint', 'Cluster', 'RAM bytes', 'Persistent bytes'],
    [...rows, ['Total', '', footprint.ram, footprint.persistent]],
  )
}
