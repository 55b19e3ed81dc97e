// Routes that change the ignore list beside a session's file.
import type { SessionView } from '#shared/rest/session-views'
import { uniqueBy } from '#shared/util/collections'
import type { Ignore } from '#shared/validation/ignoring'
import { writeAtomically } from '#electron/files/atomic-write'
import { ignoreListOf, ignoreListText, readIgnoreList } from '#electron/formats/findings/ignore-list'
import { placeOfFinding, type PlaceOfFinding } from '#electron/formats/findings/place'
import { orReject, reject } from '../rejection'
import type { Services } from '../services'
import { projectsOf } from '../sessions/bound-projects'
import { sessionView } from '../sessions/view'
import type { Handlers } from './handler'

const keyOf = (place: PlaceOfFinding) => JSON.stringify(placeOfFinding(place))

/** The list is read afresh, and one that cannot be read is not replaced. */
function changeList(
  services: Services,
  id: string,
  change: (ignores: readonly Ignore[]) => readonly Ignore[],
): SessionView {
  const session = services.sessions.get(id)
  const what = 'ignoring a problem'
  if (session.file === null)
    reject(
      'not-allowed',
      { what, reason: 'the list is kept beside the file, and there is none yet' },
      { hint: 'save it first' },
    )
  if (projectsOf(session, services.workspace).projects.length === 0) reject('needs-data-model', {})
  const file = ignoreListOf(session.file)
  const { ignores } = orReject((report) => report.attempt((own) => readIgnoreList(file, own)))
  const content = ignoreListText(change(ignores))
  if (content !== ignoreListText(ignores)) {
    orReject((report) => writeAtomically([{ file, content, isUsersWork: true }], report))
    services.reload()
  }
  return sessionView(services, session)
}

export const ignoringRoutes = {
  ignore: ({ session, places, reason }, { services }) =>
    changeList(services, session, (ignores) => {
      const known = new Set(ignores.map(keyOf))
      const added = uniqueBy(places, keyOf).filter((it) => !known.has(keyOf(it)))
      return [...ignores, ...added.map((it) => ({ ...placeOfFinding(it), reason: reason.trim() }))]
    }),
  stopIgnoring: ({ session, ...place }, { services }) =>
    changeList(services, session, (ignores) => ignores.filter((it) => keyOf(it) !== keyOf(place))),
} satisfies Partial<Handlers>
