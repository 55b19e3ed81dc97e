import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { clusterNamed } from '#shared/operations/names'
import { unlessRefused } from '#shared/operations/refusal'
import { readZapFile } from '#electron/formats/zap/read'
import { checkSdkLists, checkStillStored } from '#electron/workspace/sdk/code-driven'
import { openModels } from '#electron/workspace/loading/open-projects'
import { devicesAt, readOutline } from '#electron/workspace/loading/read-outline'
import { UsageError } from '../usage-error'
import { newWorkspace, packageChoice, type Invocation } from '../command'
import { EXIT, type ExitStatus } from '../terminal'
import type { ClusterOptions } from './usage'
import { nameAndFiles } from './words'

export function checkCluster(invocation: Invocation<ClusterOptions>): ExitStatus {
  const { options, host, terminal } = invocation
  const { name, files: places } = nameAndFiles(invocation)
  const files = places.flatMap(devicesAt)
  const given = packageChoice(invocation)
  const choice =
    options.sdk === undefined
      ? given
      : { ...given, dataModel: [path.resolve(host.cwd, options.sdk, 'src/app/zap-templates/zcl/zcl.json')] }
  const first = files.find((file) => /\.zap$/i.test(file))
  if (name === undefined || (first === undefined && choice.dataModel.length === 0))
    throw new UsageError(
      'the form is: cluster check NAME [FILE...]',
      'name the SDK with --sdk, or give a .zap file that uses it',
    )

  const report = new Report()
  const zap = first === undefined ? undefined : readZapFile(first, report)
  const [model] = report.failed ? [] : openModels(newWorkspace(invocation), zap, choice, report)
  const cluster =
    model &&
    unlessRefused(
      report,
      () => undefined,
      () => clusterNamed(model, name),
    )
  if (cluster) {
    checkSdkLists(model, cluster, report)
    for (const file of files) {
      const outline = readOutline(file, report)
      if (outline) checkStillStored(file, outline, cluster, report)
    }
  }
  terminal.printDiagnostics(report.diagnostics)
  if (options.json) terminal.printJson({ cluster: cluster?.name ?? null, diagnostics: report.diagnostics })
  else if (cluster)
    terminal.printPlain(
      `${cluster.name} is ${report.failed ? 'not yet ' : ''}set up as a code-driven cluster.`,
    )
  return report.failed ? EXIT.failure : EXIT.success
}
