import { PACKAGE_TYPES, type Configuration } from '#shared/configuration/configuration'
import { isMultiProtocol, PROTOCOLS } from '#shared/configuration/protocols'
import { footprintOf } from '#shared/project/storage'
import type { PackageView, SessionView } from '#shared/rest/session-views'
import { derived } from '#shared/util/memo'
import { inputFindings } from '#shared/validation/inputs'
import { validateAgain } from '#shared/validation/validate-again'
import { endpointViews } from '#shared/views/endpoints'
import { optionViews } from '#shared/views/options'
import { isFile } from '#electron/files/paths'
import { resolvePackagePath } from '#electron/formats/zap/package-paths'
import { builtInName, builtInTemplates } from '#electron/installation'
import type { Workspace } from '#electron/workspace/loading/workspace'
import { projectsOf, type BoundProjects } from './bound-projects'
import { problemsOf } from './problems'
import type { Session } from './session'

/** The packages that the server has loaded, and which templates it lets run. */
interface Packages {
  readonly workspace: Workspace
  trusts(session: Session, templates: string): boolean
}

export const contentsOf = derived(
  (
    { projects, diagnostics, ignores: list }: BoundProjects,
    configuration: Configuration,
    validates: boolean,
  ) => {
    const [project] = projects
    const found = [
      ...inputFindings(projects, diagnostics),
      ...(project && validates ? validateAgain(project) : []),
    ]
    const { problems, ignores } = problemsOf(found, list, project?.model)
    return {
      protocol: project?.model.category ?? null,
      protocols: isMultiProtocol(configuration)
        ? PROTOCOLS.filter((it) => projects.some(({ model }) => model.category === it))
        : [],
      builtInTemplates: builtInTemplates(project?.model.category ?? null),
      hasModel: project !== undefined,
      endpoints: endpointViews(configuration, project, problems),
      problems,
      ignores,
      options: project ? optionViews(project) : [],
      footprint: project ? footprintOf(project) : { ram: 0, persistent: 0, endpoints: [] },
    }
  },
)

export function sessionView(services: Packages, session: Session, validates = true): SessionView {
  const binding = projectsOf(session, services.workspace)
  const { imported } = session
  const packages = packageViews(services, session, binding)
  return {
    ...session.summary,
    ...session.status,
    imported: imported
      ? { file: imported.file, losses: imported.losses.map(({ message }) => message) }
      : null,
    ...contentsOf(binding, session.state.history.current, validates),
    packages,
  }
}

/** The files that the configuration's packages are, or would be if they were there. */
export function packageFiles({ workspace }: Packages, { state }: Session): (string | undefined)[] {
  return state.history.current.package.map((entry) => {
    const resolved = resolvePackagePath(entry, state.opened.source.file, workspace.env)
    return 'file' in resolved ? resolved.file : undefined
  })
}

function packageViews(services: Packages, session: Session, { projects }: BoundProjects): PackageView[] {
  const { choice, history } = session.state
  const files = packageFiles(services, session)
  const kinds = Object.keys(PACKAGE_TYPES) as PackageView['kind'][]
  const located = (file: string) => builtInName(file) ?? file

  const stateOf = (kind: PackageView['kind'], file: string | undefined): PackageView['state'] => {
    if (file === undefined || !isFile(file)) return 'missing'
    const given = kind === 'customXml' || choice.match !== 'ignore' ? [] : choice[kind]
    if (given.length > 0 && !given.includes(file)) return 'replaced'
    return kind === 'templates' && !services.trusts(session, file) ? 'untrusted' : 'used'
  }
  const named = history.current.package.flatMap(({ type, path, description, version }, index) => {
    const [kind, file] = [kinds.find((it) => PACKAGE_TYPES[it] === type), files[index]]
    const about = description ?? (version === undefined || version === null ? '' : `Version ${version}`)
    return kind
      ? {
          kind,
          entry: path,
          location: file === undefined ? path : located(file),
          description: about,
          state: stateOf(kind, file),
        }
      : []
  })
  const inUse = { dataModel: projects.map(({ model }) => model.packs[0].path), templates: choice.templates }
  const given = (['dataModel', 'templates'] as const).flatMap((kind) =>
    inUse[kind]
      .filter((file) => !files.includes(file))
      .map((file) => ({
        kind,
        entry: null,
        location: located(file),
        description: 'Given at launch',
        state: stateOf(kind, file),
      })),
  )
  return [...named, ...given]
}
