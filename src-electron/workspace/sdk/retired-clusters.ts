import { PACKAGE_TYPES, type Configuration } from '#shared/configuration/configuration'
import { Report } from '#shared/diagnostics/report'
import { findCluster, isVendorCluster } from '#shared/model/lookup'
import type { DataModel } from '#shared/model/model'
import { builtInName, builtInPath } from '#electron/installation'
import type { Workspace } from '../loading/workspace'

/**
 * The codes of the standard Matter clusters that neither the SDK nor the specification has. One that the specification
 * has is only newer than the SDK, and any could belong to custom XML that did not load.
 */
export function retiredClusters(
  workspace: Workspace,
  configuration: Configuration,
  model: DataModel,
): number[] {
  const customXml = configuration.package.filter(({ type }) => type === PACKAGE_TYPES.customXml)
  const [sdk, ...loaded] = model.packs
  if (model.category !== 'matter' || builtInName(sdk.path) !== undefined || loaded.length < customXml.length)
    return []
  const unknown = configuration.endpointTypes
    .flatMap(({ clusters }) => clusters)
    .filter((entry) => entry.enabled && !isVendorCluster(entry) && !findCluster(model, entry))
  const builtIn = unknown.length > 0 && workspace.pack(builtInPath('dataModel', 'matter'), new Report())
  if (!builtIn) return []
  const specification = workspace.model([builtIn])
  return unknown.filter((entry) => !findCluster(specification, entry)).map(({ code }) => code)
}
