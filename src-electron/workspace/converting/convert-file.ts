import { PACKAGE_TYPES, type Configuration, type JsonPath } from '#shared/configuration/configuration'
import { Report } from '#shared/diagnostics/report'
import type { Change } from '#shared/operations/draft'
import type { Operation } from '#shared/operations/operation'
import { bindProject } from '#shared/project/bind'
import { reportUsedFaults } from '#shared/project/used-faults'
import { isDefined } from '#shared/util/collections'
import { listOf } from '#shared/util/words'
import type { ZapFile } from '#electron/formats/zap/read'
import type { PackageKind } from '#electron/installation'
import {
  chooseDataModels,
  chooseTemplates,
  FROM_THE_FILE,
  reportMissingPackages,
  type PackageChoice,
} from '../loading/choose-packages'
import { ZapDocument } from '../documents/document'
import { openModels } from '../loading/open-projects'
import { isBuiltInPack, versionDrifts } from '../loading/pack-versions'
import { addPackageOperation } from '../documents/package-operations'
import { retiredClusters } from '../sdk/retired-clusters'
import { runScripts, type Scripted, type Scripting } from '../scripts/run'
import type { Workspace } from '../loading/workspace'

export interface Conversion {
  readonly document: ZapDocument
  readonly changes: readonly Change[]
  readonly results: Scripted['results']
}

/**
 * Makes a file name the chosen packages, writes into it what its data model forces, and runs scripts on it. Entries that the model
 * lacks stay, each with a warning, except that `dropsRetired` removes retired clusters. Nothing is saved.
 */
export async function convertFile(
  workspace: Workspace,
  zap: ZapFile,
  choice: PackageChoice,
  report: Report,
  scripting: Scripting,
  dropsRetired = false,
): Promise<Conversion | undefined> {
  const moved = moveToPackages(workspace, zap, choice, dropsRetired, report)
  if (!moved) return undefined
  const { document } = moved
  const models = openModels(workspace, document.current(), FROM_THE_FILE, new Report())
  const { configuration, results } = await runScripts(document.configuration, models, scripting, report)
  return report.failed ? undefined : { ...moved, document: document.at(configuration), results }
}

function moveToPackages(
  workspace: Workspace,
  zap: ZapFile,
  choice: PackageChoice,
  dropsRetired: boolean,
  outer: Report,
): Omit<Conversion, 'results'> | undefined {
  return outer.attempt((report) => {
    const document = new ZapDocument(workspace, zap, FROM_THE_FILE)
    const moves = (['dataModel', 'templates'] as const).flatMap((kind) =>
      packageMoves(document, kind, choice, report),
    )
    const updates = versionDrifts(workspace, zap.configuration).map(({ update }) => update)
    const moved = report.failed ? undefined : document.apply([...updates, ...moves], report)
    if (!moved) return undefined
    reportMissingPackages({ workspace, zap: { ...zap, configuration: moved.configuration }, choice, report })

    // The format can change without the SDK, so a model that does not load is no failure.
    const unresolved = new Report()
    const model = document.model(unresolved)
    // SDKs have names of their own for the device types of a built-in pack.
    const wasBuiltIn = zap.configuration.package.some(isBuiltInPack)
    const retired = model && dropsRetired ? retiredClusters(workspace, document.configuration, model) : []
    const followed =
      model && document.apply([{ op: 'followModel', deviceTypes: wasBuiltIn, retired }], report)
    // Entries move up where a cluster is removed, so what is left is located as it was before.
    const locate = (path: JsonPath) =>
      zap.locate(pathBefore(path, moved.configuration, document.configuration))
    for (const each of document.models(unresolved))
      reportUsedFaults(bindProject(each, document.configuration, locate, unresolved), unresolved)
    report.warn(unresolved.diagnostics.filter(({ code }) => code !== 'missing-package'))
    const { fileFormat } = zap.configuration
    const format = zap.isModern || fileFormat === 2 ? [] : [{ text: `file format ${fileFormat} → 2` }]
    return { document, changes: [...format, ...moved.changes, ...(followed?.changes ?? [])] }
  })
}

function pathBefore(path: JsonPath, before: Configuration, after: Configuration): JsonPath {
  const [, type, list, index, ...rest] = path
  const [was = [], is = []] = [before, after].map((it) => it.endpointTypes[Number(type)]?.clusters)
  if (list !== 'clusters' || was.length === is.length) return path
  const { code, mfgCode, side } = is[Number(index)] ?? {}
  const earlier = was.findIndex((it) => it.code === code && it.mfgCode === mfgCode && it.side === side)
  return [...path.slice(0, 3), earlier, ...rest]
}

function packageMoves(
  document: ZapDocument,
  kind: PackageKind,
  choice: PackageChoice,
  report: Report,
): Operation[] {
  if (choice[kind].length === 0) return []
  const { workspace, opened: zap } = document
  const request = { workspace, zap, choice, report }
  const chosen = kind === 'dataModel' ? chooseDataModels(request) : chooseTemplates(request)
  const protocols = zap.configuration.package.flatMap(({ type, category }) =>
    type === PACKAGE_TYPES.dataModel && category ? category : [],
  )
  return chosen
    .filter(({ path }) => !document.packageAt(path))
    .map(({ path }) => addPackageOperation(workspace, kind, path, document.file, report))
    .filter(isDefined)
    .filter(({ category, path }) => {
      if (!category || protocols.length === 0 || protocols.includes(category)) return true
      const values = { what: path, wanted: category, found: listOf(protocols, 'and') }
      report.add('protocol-mismatch', zap.locate(['package']), values)
      return false
    })
}
