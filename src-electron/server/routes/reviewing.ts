// Routes that show a large change before it is made, and make the parts of it that were chosen.
import { Report } from '#shared/diagnostics/report'
import type { Input } from '#shared/rest/contract'
import { reject } from '../rejection'
import type { Services } from '../services'
import { projectsOf } from '../sessions/bound-projects'
import { accept, offerOf, takeTheirs } from '../sessions/reviews'
import { contentsOf } from '../sessions/view'
import { edit } from './editing'
import type { Handlers } from './handler'

function chosen({ sessions, workspace }: Services, request: Input<'applyReview'>) {
  const session = sessions.get(request.session)
  const offer = offerOf(session, workspace, request)
  if (offer.digest !== request.digest) reject('stale-review', {})
  const stray = request.accepted.find((it) => it >= offer.items.length)
  if (stray !== undefined) reject('bad-request', { problem: `the review has no item at position ${stray}` })
  return { session, offer, accepted: new Set(request.accepted) }
}

export const reviewingRoutes = {
  review(request, { services: { sessions, workspace } }) {
    const { digest, items } = offerOf(sessions.get(request.session), workspace, request)
    return { digest, items }
  },
  tryReview(request, { services }) {
    const { session, offer, accepted } = chosen(services, request)
    const report = new Report()
    const outcome = offer.outcome(accepted, report)
    const configuration = outcome ?? session.state.history.current
    const { problems } = contentsOf(
      projectsOf(session, services.workspace, configuration),
      configuration,
      true,
    )
    const amountOf = (severity: string) => problems.filter((it) => it.severity === severity).length
    return {
      errors: amountOf('error'),
      warnings: amountOf('warning'),
      obstacle: outcome ? null : (report.diagnostics[0]?.message ?? null),
    }
  },
  applyReview(request, { services }) {
    const { session, offer, accepted } = chosen(services, request)
    return edit(services, session.id, (document, report) =>
      accept(document, request, offer, accepted, report),
    )
  },
  takeTheirs: ({ session }, { services }) =>
    edit(services, session, (document, report) =>
      takeTheirs(services.sessions.get(session), document, report),
    ),
} satisfies Partial<Handlers>
