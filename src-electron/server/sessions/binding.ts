// A session's configurations, bound to their data models.
import type { Configuration } from '../../../src-shared/configuration/configuration'
import type { Protocol } from '../../../src-shared/configuration/protocols'
import type { Diagnostic } from '../../../src-shared/diagnostics/diagnostic'
import { Report } from '../../../src-shared/diagnostics/report'
import type { Project } from '../../../src-shared/project/project'
import { sortBy } from '../../../src-shared/util/collections'
import { getOrCreate } from '../../../src-shared/util/memo'
import type { Ignore } from '../../../src-shared/validation/ignoring'
import { reportMissingTemplates, type PackageChoice } from '../../workspace/choose-packages'
import { openProjects } from '../../workspace/open-projects'
import { ignoresOf } from '../../workspace/validate-file'
import type { Workspace } from '../../workspace/workspace'
import type { Session } from './session'

export interface Binding {
  /** The one that is shown comes first. */
  readonly projects: readonly Project[]
  /** What went wrong in loading and binding. */
  readonly diagnostics: readonly Diagnostic[]
  readonly ignores: readonly Ignore[]
}

interface Known extends Binding {
  readonly protocol: Protocol | undefined
  readonly file: string | null
  readonly losses: readonly Diagnostic[]
  readonly workspace: Workspace
  readonly choice: PackageChoice
  readonly configuration: Configuration
}

const NO_LOSSES: readonly Diagnostic[] = []
const known = new WeakMap<Session, Known[]>()

/** The usual hint names options of the command line. */
function withEditorHint(diagnostic: Diagnostic): Diagnostic {
  return diagnostic.code === 'missing-package' && diagnostic.hint !== undefined
    ? { ...diagnostic, hint: 'locate the SDK, or choose another data model' }
    : diagnostic
}

/** The editor leads to elements, not to lines, and finding a line in an edited file would take most of an edit's time. */
export function bindingOf(
  session: Session,
  workspace: Workspace,
  configuration = session.state.history.current,
): Binding {
  const { opened, choice, history } = session.state
  const { protocol, file } = session
  const losses = session.imported?.losses ?? NO_LOSSES
  const worthKeeping = [history.current, session.savedConfiguration]
  const kept = getOrCreate(known, session, () => []).filter(
    (it) =>
      it.protocol === protocol &&
      it.file === file &&
      it.losses === losses &&
      it.workspace === workspace &&
      it.choice === choice &&
      worthKeeping.includes(it.configuration),
  )
  known.set(session, kept)
  const found = kept.find((it) => it.configuration === configuration)
  if (found) return found

  const report = new Report()
  report.include(losses)
  const zap = { ...opened, configuration, locate: () => undefined }
  const projects = openProjects(workspace, zap, choice, report)
  reportMissingTemplates({ workspace, zap, choice, report })
  const ignores = file === null || projects.length === 0 ? [] : ignoresOf(workspace, file, report)
  const binding = {
    protocol,
    file,
    ignores,
    losses,
    projects: sortBy(projects, ({ model }) => Number(model.category !== protocol)),
    diagnostics: report.diagnostics.map(withEditorHint),
    workspace,
    choice,
    configuration,
  }
  kept.push(binding)
  return binding
}
