import { PACKAGE_TYPES } from '../../../src-shared/configuration/configuration'
import { footprintOf } from '../../../src-shared/project/storage'
import type { PackageView, SessionView } from '../../../src-shared/rest/session-views'
import { derived } from '../../../src-shared/util/memo'
import { validateProject } from '../../../src-shared/validation/validate'
import { endpointViews, problemViews } from '../../../src-shared/views/endpoints'
import { optionViews } from '../../../src-shared/views/options'
import { isFile } from '../../files/paths'
import { resolvePackagePath } from '../../formats/zap/package-paths'
import { builtInName } from '../../installation'
import type { Services } from '../services'
import { bindingOf, type Binding } from './binding'
import type { Session } from './session'

const problemsOf = derived(({ projects, diagnostics }: Binding) =>
  problemViews([...diagnostics, ...projects.flatMap(validateProject)], projects[0]),
)

export function sessionView(services: Services, session: Session): SessionView {
  const binding = bindingOf(session, services.workspace)
  const [project] = binding.projects
  const problems = problemsOf(binding)
  return {
    ...session.summary,
    ...session.status,
    protocol: project?.model.category ?? null,
    hasModel: project !== undefined,
    endpoints: endpointViews(session.state.history.current, project, problems),
    problems,
    packages: packageViews(services, session, binding),
    options: project ? optionViews(project) : [],
    footprint: project ? footprintOf(project) : { ram: 0, persistent: 0, endpoints: [] },
  }
}

/** The files that the configuration's packages are, or would be if they were there. */
export function packageFiles({ workspace }: Services, { state }: Session): (string | undefined)[] {
  return state.history.current.package.map((entry) => {
    const resolved = resolvePackagePath(entry, state.opened.source.file, workspace.env)
    return 'file' in resolved ? resolved.file : undefined
  })
}

function packageViews(services: Services, session: Session, { projects }: Binding): PackageView[] {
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
