import { EMPTY_CONFIGURATION } from '#shared/configuration/configuration'
import { Report } from '#shared/diagnostics/report'
import { checkModel } from '#shared/model/check'
import type { DataModel } from '#shared/model/model'
import { bindProject } from '#shared/project/bind'
import type { Project } from '#shared/project/project'
import { reportUsedFaults } from '#shared/project/used-faults'
import type { ZapFile } from '#electron/formats/zap/read'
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
  const unloaded = new Report()
  const custom = chooseCustomXml({ ...request, report: unloaded })
  // A vendor's cluster that is enabled and goes missing with its file is an error of its own.
  report.warn(unloaded.diagnostics)
  for (const { index, saved, update } of zap && choice.dataModel.length === 0
    ? versionDrifts(workspace, zap.configuration)
    : [])
    report.add('pack-version', zap?.locate(['package', index]), {
      saved,
      name: update.path,
      version: update.version,
    })
  return packs.map((pack) => workspace.model([pack, ...custom], zap?.configuration))
}

/** One project for each data model. With no file the configuration is empty, and the whole model is checked. */
export function openProjects(
  workspace: Workspace,
  zap: ZapFile | undefined,
  choice: PackageChoice,
  report: Report,
): Project[] {
  return openModels(workspace, zap, choice, report).map((model) => {
    const configuration = zap?.configuration ?? EMPTY_CONFIGURATION
    const project = bindProject(model, configuration, zap?.locate ?? (() => undefined), report)
    if (zap) reportUsedFaults(project, report)
    else checkModel(model, report)
    return choice.options
      ? { ...project, options: new Map([...project.options, ...Object.entries(choice.options)]) }
      : project
  })
}
