// Routes that show parts of a session.
import { clusterNamed } from '#shared/operations/names'
import { unlessRefused } from '#shared/operations/refusal'
import type { Endpoint, Project } from '#shared/project/project'
import { clusterRows, clusterViewOf } from '#shared/views/clusters'
import { deviceTypeChoices } from '#shared/views/device-types'
import { problemViews } from '#shared/views/endpoints'
import { search } from '#shared/views/search'
import { codeDrivenNames } from '#electron/workspace/sdk/code-driven'
import { validateFile } from '#electron/workspace/validating/validate-file'
import { orReject, reject } from '../rejection'
import { projectsOf } from '../sessions/bound-projects'
import type { Context, Handlers } from './handler'

export function projectOf({ services }: Context, session: string): Project {
  return (
    projectsOf(services.sessions.get(session), services.workspace).projects[0] ??
    reject('needs-data-model', {})
  )
}

function endpointOf({ endpoints }: Project, endpoint: number): Endpoint {
  return (
    endpoints.find(({ id }) => id === endpoint) ?? reject('unknown-endpoint', { endpoint }, { status: 404 })
  )
}

function codeDrivenMarker({ services }: Context, { model }: Project) {
  const names = codeDrivenNames(model, services.setup.cache)
  return <View extends { name: string }>(view: View) =>
    names.includes(view.name) ? { ...view, isCodeDriven: true } : view
}

export const browsingRoutes = {
  deviceTypes({ session, endpoint }, context) {
    const project = projectOf(context, session)
    return deviceTypeChoices(
      project.model,
      endpoint === undefined ? undefined : endpointOf(project, endpoint),
    )
  },
  clusters({ session, endpoint }, context) {
    const project = projectOf(context, session)
    return clusterRows(project, endpointOf(project, endpoint)).map(codeDrivenMarker(context, project))
  },
  cluster({ session, endpoint, cluster: name, side }, context) {
    const project = projectOf(context, session)
    const cluster = orReject(
      (report) =>
        unlessRefused(
          report,
          () => undefined,
          () => clusterNamed(project.model, name),
        ),
      404,
    )
    return codeDrivenMarker(
      context,
      project,
    )(clusterViewOf(project, endpointOf(project, endpoint), cluster, side))
  },
  findings({ session: id }, { services: { sessions, workspace } }) {
    const session = sessions.get(id)
    const { hosted, choice } = session.state
    if (hosted?.faults.length) return hosted.faults
    const { projects, findings } = validateFile(workspace, session.document(workspace).current(), choice)
    return problemViews(findings, projects[0]?.model)
  },
  search: ({ session, text, endpoint }, context) => search(projectOf(context, session), text, endpoint),
} satisfies Partial<Handlers>
