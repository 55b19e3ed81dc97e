import type { Report } from '../../../src-shared/diagnostics/report'
import { readSourceLoosely } from '../../files/source'
import { outlineOfIdl } from '../../formats/idl/outline'
import { parseIdl } from '../../formats/idl/parse'
import { isImported } from '../../formats/zap/read'
import { builtInPath } from '../../installation'
import { planOfIdl } from '../../live/plan/of-idl'
import { planOfProjects } from '../../live/plan/of-project'
import type { DevicePlan } from '../../live/plan/plan'
import { openProjects } from '../../workspace/open-projects'
import { isIdl } from '../../workspace/read-outline'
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
