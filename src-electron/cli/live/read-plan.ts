import type { Report } from '#shared/diagnostics/report'
import { readSourceLoosely } from '#electron/files/source'
import { outlineOfIdl } from '#electron/formats/idl/outline'
import { parseIdl } from '#electron/formats/idl/parse'
import { isImported } from '#electron/formats/zap/read'
import { builtInPath } from '#electron/installation'
import { planOfIdl } from '#electron/live/plan/of-idl'
import { planOfProjects } from '#electron/live/plan/of-project'
import type { DevicePlan } from '#electron/live/plan/plan'
import { openProjects } from '#electron/workspace/loading/open-projects'
import { isIdl } from '#electron/workspace/loading/read-outline'
import { newWorkspace, packageChoice, readInput, type Invocation } from '../command'
import type { RunOptions } from './usage'

export function readPlan(
  invocation: Invocation<RunOptions>,
  file: string,
  outer: Report,
): DevicePlan | undefined {
  const [workspace, choice] = [newWorkspace(invocation), packageChoice(invocation)]
  return outer.attempt((report) => {
    const source = isImported(file) ? readSourceLoosely(file, report) : undefined
    if (source && isIdl(source)) {
      const idl = parseIdl(source, report)
      if (idl) outlineOfIdl(idl, report)
      const pack = idl && workspace.pack(choice.dataModel[0] ?? builtInPath('dataModel', 'matter'), report)
      const model = pack && workspace.model([pack])
      return model && planOfIdl(idl, model, model.authority().specification?.version, report)
    }
    const zap = readInput(invocation, workspace, file, report)
    return zap && planOfProjects(openProjects(workspace, zap, choice, report), file, report)
  })
}
