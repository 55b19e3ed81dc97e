import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import { Report } from '#shared/diagnostics/report'
import { derived } from '#shared/util/memo'
import type { GeneratedFile, Generator } from '#electron/generator/generate'
import { outputsOf, type PlannedOutput } from '#electron/generator/outputs'
import type { TemplatePackage } from '#electron/generator/template-package'
import { projectFor } from '#electron/workspace/generating/generate-file'
import type { Workspace } from '#electron/workspace/loading/workspace'
import type { BoundProjects } from './bound-projects'

export interface Rendered {
  /** Undefined if it failed. */
  readonly files: readonly GeneratedFile[] | undefined
  readonly diagnostics: readonly Diagnostic[]
}

/** With a broken project, the names that do not depend on it. */
export function outputsFor(binding: BoundProjects, templates: TemplatePackage): PlannedOutput[] {
  const project = projectFor(templates, binding.projects, new Report())
  return project
    ? outputsOf(project, templates, new Report())
    : templates.templates.map((template) => ({ name: template.output, template }))
}

/** Each file is rendered once for each state. */
export function render(
  { generator }: Workspace,
  binding: BoundProjects,
  templates: TemplatePackage,
  { name }: PlannedOutput,
): Promise<Rendered> {
  return rendered(binding, name, templates, generator)
}

const rendered = derived(
  async (
    { projects, diagnostics }: BoundProjects,
    name: string,
    templates: TemplatePackage,
    generator: Generator,
  ): Promise<Rendered> => {
    const report = new Report()
    report.include(diagnostics.filter(({ severity }) => severity === 'error'))
    const project = report.failed ? undefined : projectFor(templates, projects, report)
    const select = (output: PlannedOutput) => output.name === name
    const files = project && (await generator.generate({ project, projects, templates, select }, report))
    return { files, diagnostics: report.diagnostics }
  },
)
