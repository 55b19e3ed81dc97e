import { EMPTY_CONFIGURATION, type ClusterEntry } from '../../src-shared/configuration/configuration'
import { Report } from '../../src-shared/diagnostics/report'
import { checkModel } from '../../src-shared/model/check'
import { findCluster } from '../../src-shared/model/lookup'
import type { Attribute, Cluster, DataModel } from '../../src-shared/model/model'
import { bindProject } from '../../src-shared/project/bind'
import { enabledClusters, type Project } from '../../src-shared/project/project'
import type { ZapFile } from '../formats/zap/read'
import { builtInPath } from '../installation'
import { chooseCustomXml, chooseDataModels, type PackageChoice } from './choose-packages'
import { versionDrifts } from './pack-versions'
import type { Workspace } from './workspace'

export function openModels(
  workspace: Workspace,
  zap: ZapFile | undefined,
  choice: PackageChoice,
  report: Report,
): DataModel[] {
  const request = { workspace, zap, choice, report }
  const packs = chooseDataModels(request)
  const custom = chooseCustomXml(request)
  for (const { index, saved, update } of zap && choice.dataModel.length === 0
    ? versionDrifts(workspace, zap.configuration)
    : [])
    report.add('pack-version', zap?.locate(['package', index]), {
      saved,
      name: update.path,
      version: update.version,
    })
  return packs.map((pack) => workspace.model([pack, ...custom]))
}

function usedIn(project: Project): (element: Cluster | Attribute) => boolean {
  const settings = enabledClusters(project.endpointTypes)
  const clusters = new Set(settings.map(({ cluster }) => cluster))
  return (element) =>
    element.kind === 'cluster'
      ? clusters.has(element)
      : settings.some(({ attributes }) => attributes.some((it) => it.isIncluded && it.attribute === element))
}

/** One project for each data model. With no file the configuration is empty, and the whole model is checked. */
export function openProjects(
  workspace: Workspace,
  zap: ZapFile | undefined,
  choice: PackageChoice,
  report: Report,
): Project[] {
  return openModels(workspace, zap, choice, report).map((model) => {
    const isSpecified = (entry: ClusterEntry) => {
      const pack = workspace.pack(builtInPath('dataModel', model.category ?? ''), new Report())
      return pack !== undefined && findCluster(workspace.model([pack]), entry) !== undefined
    }
    const configuration = zap?.configuration ?? EMPTY_CONFIGURATION
    const project = bindProject(model, configuration, zap?.locate ?? (() => undefined), report, isSpecified)
    checkModel(model, report, zap && usedIn(project))
    return choice.options
      ? { ...project, options: new Map([...project.options, ...Object.entries(choice.options)]) }
      : project
  })
}
