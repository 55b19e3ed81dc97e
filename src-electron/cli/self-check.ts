import { strictly } from '#shared/diagnostics/policy'
import { Report } from '#shared/diagnostics/report'
import { checkModel } from '#shared/model/check'
import { count } from '#shared/util/words'
import { builtInPackages } from '../installation'
import { applyStrict, newWorkspace, packageChoice, type Run } from './command'
import type { SelfCheckOptions } from './convert/usage'
import { EXIT } from './terminal'

/** Loads the packages that are given, or else the built-in ones, and reports every fault in them. */
export const run: Run<SelfCheckOptions> = (invocation) => {
  const { options, terminal } = invocation
  const [workspace, given, report] = [newWorkspace(invocation), packageChoice(invocation), new Report()]
  const hasGiven = given.dataModel.length + given.templates.length > 0
  const { dataModel, templates } = hasGiven ? given : builtInPackages()

  const loaded = [
    ...dataModel.flatMap((file) => {
      const pack = workspace.pack(file, report)
      const model = pack && workspace.model([pack])
      if (!model) return []
      checkModel(model, report)
      return {
        file,
        holds: `${count(model.clusters.length, 'cluster')} and ${count(model.deviceTypes.length, 'device type')}`,
      }
    }),
    ...templates.flatMap((file) => {
      const found = workspace.templates(file, report)
      return found && workspace.generator.compiles(found, report)
        ? { file, holds: count(found.templates.length, 'template') }
        : []
    }),
  ]
  report.revise(strictly)
  applyStrict(invocation, report)
  terminal.printDiagnostics(report.diagnostics)
  if (options.json) terminal.printJson({ packages: loaded, diagnostics: report.diagnostics })
  else {
    for (const { file, holds } of loaded) terminal.print(`${terminal.path(file)}: ${holds}`)
    if (!report.failed) terminal.print('Self-check done.')
  }
  return report.failed ? EXIT.failure : EXIT.success
}
