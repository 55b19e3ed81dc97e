// A session's configurations, bound to their data models.
import type { Configuration } from '#shared/configuration/configuration'
import type { Protocol } from '#shared/configuration/protocols'
import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import { Report } from '#shared/diagnostics/report'
import type { Project } from '#shared/project/project'
import { sortBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Ignore } from '#shared/validation/ignoring'
import type { ZapFile } from '#electron/formats/zap/read'
import { reportMissingTemplates, type PackageChoice } from '#electron/workspace/loading/choose-packages'
import { openProjects } from '#electron/workspace/loading/open-projects'
import { ignoresOf } from '#electron/workspace/validating/validate-file'
import type { Workspace } from '#electron/workspace/loading/workspace'
import type { Session } from './session'

export interface BoundProjects {
  /** The one that is shown comes first. */
  readonly projects: readonly Project[]
  /** What went wrong in loading and binding. */
  readonly diagnostics: readonly Diagnostic[]
  readonly ignores: readonly Ignore[]
}

const NO_LOSSES: readonly Diagnostic[] = []

/** The usual hint names options of the command line. */
function withEditorHint(diagnostic: Diagnostic): Diagnostic {
  return diagnostic.code === 'missing-package' && diagnostic.hint !== undefined
    ? { ...diagnostic, hint: 'locate the SDK, or choose another data model' }
    : diagnostic
}

export function projectsOf(
  session: Session,
  workspace: Workspace,
  configuration = session.state.history.current,
): BoundProjects {
  const { opened, choice, history } = session.state
  const losses = session.imported?.losses ?? NO_LOSSES
  // A history keeps every configuration, but is itself replaced at each step. Only the saved state is wanted for longer.
  const keeper = configuration === session.savedConfiguration ? session : history
  return bind(keeper, configuration, session.file, session.protocol, losses, opened, choice, workspace)
}

const bind = derived(
  (
    _keeper: object,
    configuration: Configuration,
    file: string | null,
    protocol: Protocol | undefined,
    losses: readonly Diagnostic[],
    opened: ZapFile,
    choice: PackageChoice,
    workspace: Workspace,
  ): BoundProjects => {
    const report = new Report()
    report.include(losses)
    // The editor leads to elements, and finding a line in an edited file would take most of an edit's time.
    const zap = { ...opened, configuration, locate: () => undefined }
    const projects = openProjects(workspace, zap, choice, report)
    reportMissingTemplates({ workspace, zap, choice, report })
    const ignores = file === null || projects.length === 0 ? [] : ignoresOf(workspace, file, report)
    return {
      ignores,
      projects: sortBy(projects, ({ model }) => Number(model.category !== protocol)),
      diagnostics: report.diagnostics.map(withEditorHint),
    }
  },
)
