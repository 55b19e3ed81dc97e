import type { Report } from '../../src-shared/diagnostics/report'
import { isDefined } from '../../src-shared/util/collections'
import { readSource } from '../files/source'
import { importIsc } from '../formats/isc/import'
import { parseIsc } from '../formats/isc/read'
import { isImported, parseZapFile, readZapFile, type ZapFile } from '../formats/zap/read'
import { builtInPath } from '../installation'
import type { PackageChoice } from './choose-packages'
import { ZapDocument } from './document'
import { addPackageOperation } from './package-operations'
import type { Workspace } from './workspace'

/** A `.zap` file, or an `.isc` file as the `.zap` file that it would become with the chosen packages. */
export function readConfigurationFile(
  workspace: Workspace,
  file: string,
  choice: PackageChoice,
  outer: Report,
): ZapFile | undefined {
  if (!isImported(file)) return readZapFile(file, outer)
  return outer.attempt((report) => {
    const source = readSource(file, report)
    const isc = source && parseIsc(source, report)
    if (!isc) return undefined
    const packs = choice.dataModel.length > 0 ? choice.dataModel : [builtInPath('dataModel', 'zigbee')]
    const packages = [
      ...packs.map((it) => addPackageOperation(workspace, 'dataModel', it, file, report)),
      ...choice.templates.map((it) => addPackageOperation(workspace, 'templates', it, file, report)),
    ].filter(isDefined)
    const document = ZapDocument.create(workspace, file)
    const model =
      document.apply(
        packages.filter(({ category }) => category !== 'matter'),
        report,
      ) && document.model(report)
    const implemented = choice.templates
      .flatMap(
        (it) =>
          workspace.templates(it, report)?.extensions.get('command.implementedCommands')?.defaults ?? [],
      )
      .filter(({ value }) => value === '1')
      .map(({ clusterCode, commandCode }) => ({
        clusterCode: Number(clusterCode),
        commandCode: Number(commandCode),
      }))
    const imported = model && importIsc(isc, document.configuration, model, implemented, report)
    const zap = imported && !report.failed ? parseZapFile(document.at(imported).source(), report) : undefined
    return zap && { ...zap, locate: () => ({ file }) }
  })
}
