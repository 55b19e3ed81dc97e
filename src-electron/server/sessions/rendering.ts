import type { Diagnostic } from '../../../src-shared/diagnostics/diagnostic'
import { Report } from '../../../src-shared/diagnostics/report'
import { derived, getOrCreate } from '../../../src-shared/util/memo'
import type { GeneratedFile } from '../../generator/generate'
import type { Template, TemplatePackage } from '../../generator/template-package'
import { projectFor } from '../../workspace/generate-file'
import type { Workspace } from '../../workspace/workspace'
import type { Binding } from './binding'

export interface Rendered {
  /** Undefined if it failed. */
  readonly files: readonly GeneratedFile[] | undefined
  readonly diagnostics: readonly Diagnostic[]
}

const renderings = derived<Binding, Map<Template, Rendered>>(() => new Map())

/** Each template is rendered once for each state. */
export function render(
  { generator }: Workspace,
  binding: Binding,
  templates: TemplatePackage,
  template: Template,
): Rendered {
  return getOrCreate(renderings(binding), template, () => {
    const report = new Report()
    report.include(binding.diagnostics.filter(({ severity }) => severity === 'error'))
    const project = report.failed ? undefined : projectFor(templates, binding.projects, report)
    const files = project && generator.generate(project, templates, report, [template])
    return { files, diagnostics: report.diagnostics }
  })
}
