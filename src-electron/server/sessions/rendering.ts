import type { Diagnostic } from '../../../src-shared/diagnostics/diagnostic'
import { Report } from '../../../src-shared/diagnostics/report'
import { derived, getOrCreate } from '../../../src-shared/util/memo'
import type { GeneratedFile } from '../../generator/generate'
import { outputsOf, type PlannedOutput } from '../../generator/outputs'
import type { Template, TemplatePackage } from '../../generator/template-package'
import { projectFor } from '../../workspace/generate-file'
import type { Workspace } from '../../workspace/workspace'
import type { Binding } from './binding'

export interface Rendered {
  /** Undefined if it failed. */
  readonly files: readonly GeneratedFile[] | undefined
  readonly diagnostics: readonly Diagnostic[]
}

/** With a broken project, the names that do not depend on it. */
export function outputsFor(binding: Binding, templates: TemplatePackage): PlannedOutput[] {
  const project = projectFor(templates, binding.projects, new Report())
  return project
    ? outputsOf(project, templates, new Report())
    : templates.templates.map((template) => ({ name: template.output, template }))
}

const renderings = derived<Binding, Map<Template, Map<string, Promise<Rendered>>>>(() => new Map())

/** Each file is rendered once for each state. */
export function render(
  { generator }: Workspace,
  binding: Binding,
  templates: TemplatePackage,
  { name, template }: PlannedOutput,
): Promise<Rendered> {
  const byName = getOrCreate(renderings(binding), template, () => new Map<string, Promise<Rendered>>())
  return getOrCreate(byName, name, async () => {
    const report = new Report()
    report.include(binding.diagnostics.filter(({ severity }) => severity === 'error'))
    const { projects } = binding
    const project = report.failed ? undefined : projectFor(templates, projects, report)
    const select = (output: PlannedOutput) => output.name === name
    const files = project && (await generator.generate({ project, projects, templates, select }, report))
    return { files, diagnostics: report.diagnostics }
  })
}
