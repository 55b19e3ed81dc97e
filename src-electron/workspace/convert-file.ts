import { PACKAGE_TYPES } from '../../src-shared/configuration/configuration'
import { Report } from '../../src-shared/diagnostics/report'
import type { Change } from '../../src-shared/operations/draft'
import type { Operation } from '../../src-shared/operations/operation'
import { bindProject } from '../../src-shared/project/bind'
import { isDefined } from '../../src-shared/util/collections'
import { listOf } from '../../src-shared/util/words'
import type { ZapFile } from '../formats/zap/read'
import type { PackageKind } from '../installation'
import {
  chooseDataModels,
  chooseTemplates,
  FROM_THE_FILE,
  reportMissingPackages,
  type PackageChoice,
} from './choose-packages'
import { ZapDocument } from './document'
import { openModels } from './open-projects'
import { isBuiltInPack, versionDrifts } from './pack-versions'
import { addPackageOperation } from './package-operations'
import { runScripts, type Scripted, type Scripting } from './scripts/run'
import type { Workspace } from './workspace'

export interface Conversion {
  readonly document: ZapDocument
  readonly changes: readonly Change[]
  readonly results: Scripted['results']
}

/**
 * Makes a file name the chosen packages, writes into it what its data model forces, and runs scripts on it. Entries that the model
 * lacks stay, each with a warning. Nothing is saved.
 */
export async function convertFile(
  workspace: Workspace,
  zap: ZapFile,
  choice: PackageChoice,
  report: Report,
  scripting: Scripting,
): Promise<Conversion | undefined> {
  const moved = moveToPackages(workspace, zap, choice, report)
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
    const followed = model && document.apply([{ op: 'followModel', deviceTypes: wasBuiltIn }], report)
    for (const each of document.models(unresolved))
      bindProject(each, document.configuration, zap.locate, unresolved)
    report.warn(unresolved.diagnostics.filter(({ code }) => code !== 'missing-package'))
    const { fileFormat } = zap.configuration
    const format = zap.isModern || fileFormat === 2 ? [] : [{ text: `file format ${fileFormat} → 2` }]
    return { document, changes: [...format, ...moved.changes, ...(followed?.changes ?? [])] }
  })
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
