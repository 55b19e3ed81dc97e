// Turns the path of a package into the operation that makes a file name it.
import { PACKAGE_TYPES } from '#shared/configuration/configuration'
import { strictly } from '#shared/diagnostics/policy'
import type { Report } from '#shared/diagnostics/report'
import { diagnosticOf } from '#shared/model/check'
import type { OperationOf } from '#shared/operations/operation'
import { isRecord } from '#shared/util/collections'
import { parseJson } from '#electron/files/json'
import { isFile } from '#electron/files/paths'
import { readSource } from '#electron/files/source'
import { portablePath } from '#electron/formats/zap/package-paths'
import { resolvePackageArgument } from '../loading/choose-packages'
import type { Workspace } from '../loading/workspace'

interface Described {
  readonly category: string | null
  readonly version: string | number | null
  readonly description?: string | null
}

/** Loads the package, so that a file never comes to name one that does not work. */
export function addPackageOperation(
  workspace: Workspace,
  kind: keyof typeof PACKAGE_TYPES,
  file: string,
  zapFile: string,
  report: Report,
): OperationOf<'addPackage'> | undefined {
  const load = kind === 'dataModel' ? workspace.pack : workspace.customXml
  const pack = kind === 'templates' ? undefined : load(file, report)
  const described: Described | undefined =
    kind === 'templates' ? workspace.templates(file, report) : pack?.settings
  const faults = pack?.isCustom ? pack.faults.all().map((it) => strictly(diagnosticOf(it))) : []
  report.include(faults)
  if (!described || faults.some(({ severity }) => severity === 'error')) return undefined
  return {
    op: 'addPackage',
    ...portablePath(file, zapFile),
    type: PACKAGE_TYPES[kind],
    category: described.category ?? undefined,
    version: described.version ?? undefined,
    description: described.description ?? undefined,
  }
}

/** For a path, or the name of a built-in package, of any kind. */
export function addPackageNamed(
  workspace: Workspace,
  name: string,
  folder: string,
  zapFile: string,
  report: Report,
): OperationOf<'addPackage'> | undefined {
  const asModel = resolvePackageArgument('dataModel', name, folder)
  const file = isFile(asModel) ? asModel : resolvePackageArgument('templates', name, folder)
  const kind = kindOf(file, report)
  return kind && addPackageOperation(workspace, kind, file, zapFile, report)
}

function kindOf(file: string, report: Report): keyof typeof PACKAGE_TYPES | undefined {
  if (/\.xml$/i.test(file)) return 'customXml'
  const source = readSource(file, report)
  const json = source && parseJson(source, report)
  return json && (isRecord(json.value) && 'templates' in json.value ? 'templates' : 'dataModel')
}
