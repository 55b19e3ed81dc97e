import type { Configuration, Locate } from '#shared/configuration/configuration'
import type { Protocol } from '#shared/configuration/protocols'
import type { Report } from '#shared/diagnostics/report'
import { isDefined } from '#shared/util/collections'
import { readSourceLoosely, type Source } from '#electron/files/source'
import { importDump } from '#electron/formats/dump/import'
import { isDump, parseDump } from '#electron/formats/dump/read'
import { importIdl } from '#electron/formats/idl/import'
import { outlineOfIdl } from '#electron/formats/idl/outline'
import { parseIdl } from '#electron/formats/idl/parse'
import type { Idl } from '#electron/formats/idl/tree'
import { importIsc } from '#electron/formats/isc/import'
import { parseIsc } from '#electron/formats/isc/read'
import { isImported, parseZapFile, type ZapFile } from '#electron/formats/zap/read'
import { builtInPath } from '#electron/installation'
import type { PackageChoice } from './choose-packages'
import { ZapDocument } from '../documents/document'
import { addPackageOperation } from '../documents/package-operations'
import { isIdl } from './read-outline'
import type { Workspace } from './workspace'

/** A `.zap` file; or an `.isc` or `.matter` file or a dump, as the `.zap` file that it would become with the chosen packages. */
export function readConfigurationFile(
  workspace: Workspace,
  file: string,
  choice: PackageChoice,
  outer: Report,
): ZapFile | undefined {
  return outer.attempt((report) => {
    const source = readSourceLoosely(file, report)
    if (source && isDump(source)) return fromDump(workspace, source, choice, report)
    if (source && !isImported(file)) return parseZapFile(source, report)
    return source && (isIdl(source) ? fromIdl : fromIsc)(workspace, source, choice, report)
  })
}

function emptyFor(
  protocol: Protocol,
  workspace: Workspace,
  file: string,
  choice: PackageChoice,
  report: Report,
) {
  const packs = choice.dataModel.length > 0 ? choice.dataModel : [builtInPath('dataModel', protocol)]
  const templates =
    choice.templates.length > 0 || protocol !== 'matter'
      ? choice.templates
      : [builtInPath('templates', 'matter-idl')]
  const packages = [
    ...packs.map((it) => addPackageOperation(workspace, 'dataModel', it, file, report)),
    ...templates.map((it) => addPackageOperation(workspace, 'templates', it, file, report)),
  ].filter(isDefined)
  const document = ZapDocument.create(workspace, file)
  const model =
    document.apply(
      packages.filter(({ category }) => (category ?? protocol) === protocol),
      report,
    ) && document.model(report)
  return model && { document, model }
}

function asFile(
  document: ZapDocument,
  configuration: Configuration,
  locate: Locate,
  report: Report,
): ZapFile | undefined {
  const zap = report.failed ? undefined : parseZapFile(document.at(configuration).source(), report)
  return zap && { ...zap, locate }
}

function fromIsc(
  workspace: Workspace,
  source: Source,
  choice: PackageChoice,
  report: Report,
): ZapFile | undefined {
  const isc = parseIsc(source, report)
  const empty = isc && emptyFor('zigbee', workspace, source.file, choice, report)
  if (!empty) return undefined
  const implemented = choice.templates
    .flatMap(
      (it) => workspace.templates(it, report)?.extensions.get('command.implementedCommands')?.defaults ?? [],
    )
    .filter(({ value }) => value === '1')
    .map(({ clusterCode, commandCode }) => ({
      clusterCode: Number(clusterCode),
      commandCode: Number(commandCode),
    }))
  const imported = importIsc(isc, empty.document.configuration, empty.model, implemented, report)
  return asFile(empty.document, imported, () => ({ file: source.file }), report)
}

function fromDump(
  workspace: Workspace,
  source: Source,
  choice: PackageChoice,
  report: Report,
): ZapFile | undefined {
  const dump = parseDump(source, report)
  const empty = dump && emptyFor('matter', workspace, source.file, choice, report)
  if (!empty) return undefined
  report.add('lossy-dump', { file: source.file }, {})
  const { configuration, locate } = importDump(dump, empty.document.configuration, empty.model)
  return asFile(empty.document, configuration, locate, report)
}

function fromIdl(
  workspace: Workspace,
  source: Source,
  choice: PackageChoice,
  report: Report,
): ZapFile | undefined {
  const idl = parseIdl(source, report)
  if (!idl) return undefined
  outlineOfIdl(idl, report)
  report.add('lossy-idl', { file: source.file }, {})
  return configurationOfIdl(workspace, idl, choice, report)
}

export function configurationOfIdl(
  workspace: Workspace,
  idl: Idl,
  choice: PackageChoice,
  report: Report,
): ZapFile | undefined {
  const empty = emptyFor('matter', workspace, idl.source.file, choice, report)
  const imported = empty && importIdl(idl, empty.document.configuration, empty.model)
  return imported && asFile(empty.document, imported.configuration, imported.locate, report)
}
