import type { Report } from '#shared/diagnostics/report'
import { picsOf, type EndpointPics } from '#shared/pics/answers'
import { describeDump } from '#shared/pics/of-dump'
import { describeProject } from '#shared/pics/of-project'
import { endpointPath, type Project } from '#shared/project/project'
import type { Source } from '#electron/files/source'
import { checkChosenSpecification } from '../loading/check-specification'
import type { PackageChoice } from '../loading/choose-packages'
import { openDump } from '../loading/open-dump'
import type { Workspace } from '../loading/workspace'

/** Of a multi-protocol file, the Matter endpoints. */
export function picsOfProjects(
  workspace: Workspace,
  projects: readonly Project[],
  outer: Report,
): EndpointPics[] | undefined {
  return outer.attempt((report) => {
    const project = projects.find(({ model }) => model.category === 'matter')
    const refuse = (reason: string, at = projects[0]?.locate([])) => {
      report.add('no-pics', at, { reason })
    }
    if (!project) {
      refuse('they are for Matter, and this is not a Matter configuration')
      return undefined
    }
    checkChosenSpecification(workspace, [project.model], report)
    const { specification } = project.model.authority()
    if (!specification && !report.failed) refuse('no specification is found for the data model')
    if (project.endpoints.length === 0) refuse('the configuration has no Matter endpoint')
    const twin = project.endpoints.find(({ id }, index, all) => all[index - 1]?.id === id)
    if (twin) refuse(`two endpoints have the ID ${twin.id}`, project.locate(endpointPath(twin, 'endpointId')))
    return specification && picsOf(describeProject(project), specification, report)
  })
}

export function picsOfDump(
  workspace: Workspace,
  source: Source,
  choice: PackageChoice,
  report: Report,
): EndpointPics[] | undefined {
  const { dump, specification } = openDump(workspace, source, choice, report) ?? {}
  return dump && specification && picsOf(describeDump(dump, specification), specification, report)
}
