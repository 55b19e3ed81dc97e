import type { Diagnostic } from '../diagnostics/diagnostic'
import { strictly } from '../diagnostics/policy'
import { Report } from '../diagnostics/report'
import { checkModel } from '../model/check'
import type { DataModel } from '../model/model'
import type { Project } from '../project/project'
import { derived } from '../util/memo'

const customXmlFaults = derived((model: DataModel) => {
  const report = new Report()
  const custom = model.packs.filter(({ isCustom }) => isCustom)
  if (custom.length > 0) checkModel(model, report, custom)
  return report.diagnostics
})

/**
 * What went wrong in opening projects, as validation sees it: with all that is wrong in their custom XML, and
 * strict about every file but the SDK's.
 */
export function inputFindings(projects: readonly Project[], opening: readonly Diagnostic[]): Diagnostic[] {
  const report = new Report()
  report.include([...opening, ...projects.flatMap(({ model }) => customXmlFaults(model))])
  report.revise((diagnostic) =>
    projects.some(({ model }) => model.packs[0].files.includes(diagnostic.file ?? ''))
      ? diagnostic
      : strictly(diagnostic),
  )
  return report.diagnostics
}
