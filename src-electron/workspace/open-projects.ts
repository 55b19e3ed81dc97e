import { EMPTY_CONFIGURATION } from '../../src-shared/configuration/configuration'
import type { Report } from '../../src-shared/diagnostics/report'
import { checkModel } from '../../src-shared/model/check'
import { bindProject } from '../../src-shared/project/bind'
import { enabledClusters, type Project } from '../../src-shared/project/project'
import type { ZapFile } from '../formats/zap/read'
import { chooseCustomXml, chooseDataModels, type PackageChoice } from './choose-packages'
import { versionDrifts } from './pack-versions'
import type { Workspace } from './workspace'

/** One project for each data model. With no file the configuration is empty, and the whole model is checked. */
export function openProjects(
  workspace: Workspace,
  zap: ZapFile | undefined,
  choice: PackageChoice,
  report: Report,
): Project[] {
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
  return packs.map((pack) => {
    const model = workspace.model([pack, ...custom])
    const configuration = zap?.configuration ?? EMPTY_CONFIGURATION
    const project = bindProject(model, configuration, zap?.locate ?? (() => undefined), report)
    const used = zap && new Set(enabledClusters(project.endpointTypes).map(({ cluster }) => cluster))
    checkModel(model, report, used)
    return project
  })
}
