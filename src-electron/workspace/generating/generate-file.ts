import { Report } from '#shared/diagnostics/report'
import { clusterNamed } from '#shared/operations/names'
import { unlessRefused } from '#shared/operations/refusal'
import type { Project } from '#shared/project/project'
import { reportLikelyCauses } from '#shared/project/used-faults'
import { listOf } from '#shared/util/words'
import type { ZapFile } from '#electron/formats/zap/read'
import type { GeneratedFile, RenderRequest } from '#electron/generator/generate'
import { viewOf } from '#electron/generator/rows/model-view'
import type { TemplatePackage } from '#electron/generator/template-package'
import { chooseTemplates, withOneMissingSdk, type PackageChoice } from '../loading/choose-packages'
import { openProjects } from '../loading/open-projects'
import { runScripts, type Scripting } from '../scripts/run'
import type { Workspace } from '../loading/workspace'

/** What one template package made of one configuration. */
export interface Rendering {
  readonly templates: TemplatePackage
  readonly files: readonly GeneratedFile[]
  /** The data model's manifest. */
  readonly dataModel: string
  /** Every file that the result depends on. */
  readonly inputs: readonly string[]
}

export async function generateFile(
  workspace: Workspace,
  opened: ZapFile | undefined,
  choice: PackageChoice,
  outer: Report,
  scripting?: Scripting,
): Promise<Rendering[] | undefined> {
  const report = new Report()
  const { zap, projects, scriptFiles } = await openScripted(workspace, opened, choice, report, scripting)
  const packages = chooseTemplates({ workspace, zap, choice, report })
  const renderings: Rendering[] = []
  for (const templates of report.failed ? [] : packages) {
    const project = projectFor(templates, projects, report)
    const read: string[] = []
    const select = project && choice.clusters && selectionOf(project, choice.clusters, report)
    const files =
      project &&
      (await workspace.generator.generate(
        { project, projects, templates, select, onRead: (it) => read.push(it) },
        report,
      ))
    if (project && !files) reportLikelyCauses(project, report)
    if (!files) continue
    if (choice.clusters && files.length === 0 && !report.failed)
      report.add('no-cluster-files', { file: templates.path }, { cluster: listOf(choice.clusters, 'or') })
    const { packs } = project.model
    const inputs = [
      ...(zap ? [zap.source.file, ...(zap.extensions ?? [])] : []),
      ...packs.flatMap((pack) => pack.files),
      ...templates.files,
      ...read,
      ...scriptFiles,
    ]
    renderings.push({ templates, files, dataModel: packs[0].path, inputs })
  }
  outer.include(withOneMissingSdk(report.diagnostics))
  return report.failed ? undefined : renderings
}

/** Scripts rarely change anything, and then the projects that they looked at serve for generating too. */
async function openScripted(
  workspace: Workspace,
  opened: ZapFile | undefined,
  choice: PackageChoice,
  report: Report,
  scripting: Scripting | undefined,
): Promise<{ zap: ZapFile | undefined; projects: Project[]; scriptFiles: readonly string[] }> {
  const opening = new Report()
  const projects = openProjects(workspace, opened, choice, opening)
  const models = projects.map(({ model }) => model)
  const scripted =
    opened && scripting && (await runScripts(opened.configuration, models, scripting, report, projects))
  const scriptFiles = scripted?.files ?? []
  if (!scripted || scripted.configuration === opened.configuration) {
    report.include(opening.diagnostics)
    return { zap: opened, projects, scriptFiles }
  }
  const zap = { ...opened, configuration: scripted.configuration }
  return { zap, projects: openProjects(workspace, zap, choice, report), scriptFiles }
}

function selectionOf({ model }: Project, names: readonly string[], report: Report): RenderRequest['select'] {
  const clusters = names.flatMap(
    (name) =>
      unlessRefused(
        report,
        () => undefined,
        () => clusterNamed(model, name),
      ) ?? [],
  )
  return ({ subject }) => clusters.some((cluster) => viewOf(model).id(cluster) === subject?.id)
}

export function projectFor(
  templates: TemplatePackage,
  projects: readonly Project[],
  report: Report,
): Project | undefined {
  const wanted = templates.category
  const project =
    projects.find(({ model }) => model.category === wanted) ??
    projects.find(({ model }) => wanted === null || model.category === null)
  if (project || wanted === null) return project
  const found = listOf(
    projects.map(({ model }) => model.category ?? ''),
    'and',
  )
  report.add('protocol-mismatch', { file: templates.path }, { what: 'this template package', wanted, found })
  return undefined
}
