// A file that uses a built-in pack records the version that it was saved with.
import { PACKAGE_TYPES, type Configuration, type PackageEntry } from '#shared/configuration/configuration'
import { Report } from '#shared/diagnostics/report'
import type { OperationOf } from '#shared/operations/operation'
import { builtInPath } from '#electron/installation'
import type { Workspace } from './workspace'

export interface VersionDrift {
  /** The entry's position among the packages. */
  readonly index: number
  readonly saved: string
  readonly update: OperationOf<'addPackage'> & { readonly version: string | number }
}

export function isBuiltInPack({ pathRelativity, type }: PackageEntry): boolean {
  return pathRelativity === 'builtIn' && type === PACKAGE_TYPES.dataModel
}

export function versionDrifts(workspace: Workspace, configuration: Configuration): VersionDrift[] {
  return configuration.package.flatMap((entry, index) => {
    if (!isBuiltInPack(entry)) return []
    const { pathRelativity, path, version: saved } = entry
    const { version, category, description } =
      workspace.pack(builtInPath('dataModel', path), new Report())?.settings ?? {}
    if (!version || version === saved) return []
    const described = { category: category ?? undefined, version, description: description ?? undefined }
    const update = {
      op: 'addPackage',
      pathRelativity,
      path,
      type: PACKAGE_TYPES.dataModel,
      ...described,
    } as const
    return [{ index, saved: String(saved ?? 'an unknown version'), update }]
  })
}
