// Routes that open, change, save and close sessions.
import { isMultiProtocol, PROTOCOLS } from '#shared/configuration/protocols'
import { inProtocol, type BatchOperation } from '#shared/operations/operation'
import { patchesBetween } from '#shared/operations/patch'
import type { SessionView } from '#shared/rest/session-views'
import { fixFindings } from '#electron/workspace/validating/validate-file'
import { reject } from '../rejection'
import type { Services } from '../services'
import { projectsOf } from '../sessions/bound-projects'
import { hostedState } from '../sessions/hosted'
import { openSession } from '../sessions/open'
import type { Session } from '../sessions/session'
import { sourceOf } from '../sessions/state'
import { sessionView } from '../sessions/view'
import { browsingRoutes } from './browsing'
import type { Context, Handlers } from './handler'

function viewAfter({ services }: Context, id: string, act: (session: Session) => void = () => undefined) {
  const session = services.sessions.get(id)
  act(session)
  return sessionView(services, session)
}

export function edit(services: Services, id: string, change: Parameters<Session['edit']>[1]) {
  const session = services.sessions.get(id)
  const changes = session.edit(services.workspace, change)
  return { changes, session: sessionView(services, session) }
}

function apply(services: Services, id: string, operations: readonly BatchOperation[]) {
  const session = services.sessions.get(id)
  const shown = isMultiProtocol(session.state.history.current)
    ? projectsOf(session, services.workspace).projects[0]
    : undefined
  const scoped = operations.map((it) =>
    inProtocol(
      it,
      PROTOCOLS.find((name) => name === shown?.model.category),
    ),
  )
  return edit(services, id, (document, report) => document.apply(scoped, report, () => undefined))
}

export const editingRoutes = {
  sessions(_, { services: { store, sessions }, browser }) {
    const ids = store.visitedBy(browser)
    return sessions.live.filter(({ id }) => ids.includes(id)).map(({ summary }) => summary)
  },
  open(request, { services, browser }) {
    const session = openSession(services, request)
    if (!session.state.hosted) services.store.addVisit(session.id, browser)
    return sessionView(services, session)
  },
  session: ({ session }, context) => viewAfter(context, session),
  unvalidatedSession: ({ session }, { services }) =>
    sessionView(services, services.sessions.get(session), false),
  keepRecovered: ({ session }, context) =>
    viewAfter(context, session, (it) => {
      it.keepRecovered()
    }),
  close({ session: id, discard }, { services: { sessions } }) {
    const session = sessions.get(id)
    if (session.isDirty && !discard) reject('unsaved-work', { name: session.summary.name })
    sessions.close(session)
    return {}
  },

  apply: ({ session, operations }, { services }) => apply(services, session, operations),
  applyForPatches({ session, operations, since, show }, context) {
    const clusterIn = ({ endpoints }: SessionView) =>
      show &&
      endpoints.some(
        ({ id, clusters }) => id === show.endpoint && clusters.some(({ key }) => key === show.cluster),
      )
        ? browsingRoutes.cluster({ session, ...show }, context)
        : undefined
    const before = viewAfter(context, session)
    const clusterBefore = clusterIn(before)
    const { changes, session: after } = apply(context.services, session, operations)
    if (before.revision !== since) return { changes }
    const cluster = clusterBefore && clusterIn(after)
    return {
      changes,
      patches: patchesBetween(before, after),
      clusterPatches: cluster && patchesBetween(clusterBefore, cluster),
    }
  },
  fix: ({ session }, { services }) =>
    edit(services, session, (document, report) => fixFindings(document, [], report)),
  showProtocol: ({ session, protocol }, context) =>
    viewAfter(context, session, (it) => {
      if (it.protocol === protocol) return
      it.protocol = protocol
      it.touch()
    }),

  moveInHistory: ({ session, position }, context) =>
    viewAfter(context, session, (it) => {
      it.moveTo(position)
    }),

  save: ({ session: id, file: given, overwrite = false }, context) =>
    viewAfter(context, id, (session) => {
      const { services } = context
      const file = given === undefined ? session.file : services.resolve(given)
      if (file === null) reject('bad-request', { problem: 'this device has no file yet, so give one' })
      const rival = services.sessions.liveOn(file)
      const isRival = rival !== undefined && rival !== session
      if (isRival && (rival.isDirty || rival.listeners.size > 0)) reject('file-in-use', {}, { at: { file } })
      session.save(rival === session ? (session.file ?? file) : file, overwrite)
      if (isRival) services.sessions.close(rival)
      services.remembered.add('file', file)
    }),
  text({ session: id }, { services }) {
    const session = services.sessions.get(id)
    const { hosted, history } = session.state
    if (hosted && (hosted.faults.length > 0 || history.position === 0)) return { text: hosted.text }
    return { text: sourceOf(session.state, session.file ?? undefined).text }
  },
  setText({ session: id, text }, { services }) {
    const session = services.sessions.get(id)
    const { hosted, opened, choice } = session.state
    if (!hosted)
      reject('not-allowed', { what: 'replacing the text', reason: 'the session was opened without one' })
    session.restart(hostedState(opened.source.file, text, choice, session.state))
    return {}
  },
  revert: ({ session }, context) =>
    viewAfter(context, session, (it) => {
      it.revert()
    }),
} satisfies Partial<Handlers>
