// The changes that a session offers for review.
import { createHash } from 'node:crypto'
import type { Configuration } from '#shared/configuration/configuration'
import { PROTOCOLS } from '#shared/configuration/protocols'
import { Report } from '#shared/diagnostics/report'
import type { Change } from '#shared/operations/draft'
import { patchesBetween } from '#shared/operations/patch'
import type { Input } from '#shared/rest/contract'
import type { ReviewItem } from '#shared/rest/reviewing/views'
import { Parts } from '#shared/review/configurations'
import { mergeProposal } from '#shared/review/merging'
import { choicesOf, proposalOf, type Proposal } from '#shared/review/proposal'
import { derived } from '#shared/util/memo'
import { count } from '#shared/util/words'
import { stampOf } from '#electron/files/paths'
import type { Source } from '#electron/files/source'
import type { ZapDocument } from '#electron/workspace/documents/document'
import { findingsIn, fixProposal, sdkProposal } from '#electron/workspace/documents/proposals'
import type { Workspace } from '#electron/workspace/loading/workspace'
import { orReject, reject } from '../rejection'
import { projectsOf } from './bound-projects'
import { readTheirs } from './disk'
import { requireOwnFile, requireReadableText } from './hosted'
import type { SessionEdit, Session } from './session'
import { inFormat2, type SessionState } from './state'

export type ReviewRequest = Omit<Input<'review'>, 'session'>

export interface Offer extends Proposal {
  readonly digest: string
  readonly theirs?: Source
}

const modelsOf = (session: Session, workspace: Workspace) =>
  projectsOf(session, workspace).projects.map(({ model }) => model)

function propose(session: Session, workspace: Workspace, request: ReviewRequest): Omit<Offer, 'digest'> {
  const { subject, code } = request
  const { state, savedConfiguration } = session
  const [document, models] = [session.document(workspace), modelsOf(session, workspace)]
  const base = savedConfiguration ?? state.opened.configuration
  if (subject === 'unsaved') {
    const parts = new Parts(base, document.configuration, models)
    // The user has made each of them, so none is dropped unasked.
    return proposalOf(
      parts,
      choicesOf(parts.all, () => ({ isAdvised: true })),
    )
  }
  if (subject === 'disk') {
    requireOwnFile(state, 'merging')
    const { zap, configuration } = readTheirs(state, 'merging')
    const errorsOf = derived((it: Configuration) =>
      document
        .models(new Report(), it)
        .flatMap((model) => findingsIn(model, it))
        .filter(({ severity }) => severity === 'error'),
    )
    return {
      ...mergeProposal(
        [inFormat2(state, base), inFormat2(state, document.configuration), configuration],
        models,
        errorsOf,
      ),
      theirs: zap.source,
    }
  }
  const [model = reject('needs-data-model', {})] = models
  if (subject === 'similar') {
    const { endpoint, cluster, side } = request
    if (endpoint === undefined || cluster === undefined)
      reject('bad-request', { problem: 'give the endpoint and the cluster to copy' })
    const [before, protocol] = [document.configuration, PROTOCOLS.find((it) => it === model.category)]
    const { configuration } = orReject((report) =>
      document.apply([{ op: 'copyCluster', endpoint, cluster, side, protocol }], report, () => undefined),
    )
    const parts = new Parts(before, configuration, models)
    return proposalOf(parts, choicesOf(parts.all))
  }
  return subject === 'sdk'
    ? sdkProposal(document, models)
    : fixProposal(document, model, projectsOf(session, workspace).ignores, code)
}

/** A dialog asks again with each tick. The session's revision and the file's stamp stand for what can change. */
const offerAt = derived(
  (
    _state: SessionState,
    _revision: number,
    _stamp: string,
    request: string,
    workspace: Workspace,
    session: Session,
  ): Offer => {
    const proposal = propose(session, workspace, JSON.parse(request) as ReviewRequest)
    return { ...proposal, digest: createHash('sha256').update(JSON.stringify(proposal.items)).digest('hex') }
  },
)

export function offerOf(
  session: Session,
  workspace: Workspace,
  { subject, code, endpoint, cluster, side }: ReviewRequest,
): Offer {
  requireReadableText(session.state)
  const request = JSON.stringify({ subject, code, endpoint, cluster, side })
  return offerAt(
    session.state,
    session.status.revision,
    stampOf(session.file ?? ''),
    request,
    workspace,
    session,
  )
}

const changeOf = ({ place, text }: Pick<ReviewItem, 'place' | 'text'>, prefix = ''): Change => ({
  text: prefix + (place ? `${place}: ${text}` : text),
})

/** Leads to a configuration by an operation, which checks that a file can hold it. */
function stepTo(document: ZapDocument, configuration: Configuration, report: Report) {
  const patches = patchesBetween(document.configuration, configuration)
  return document.apply(patches.length > 0 ? [{ op: 'restore', patches }] : [], report, () => undefined)
}

export function accept(
  document: ZapDocument,
  { subject }: ReviewRequest,
  offer: Offer,
  accepted: ReadonlySet<number>,
  report: Report,
): SessionEdit | undefined {
  const outcome = offer.outcome(accepted, report)
  const applied = outcome && stepTo(document, outcome, report)
  if (!applied) return undefined
  // Unsaved changes are in the device already, so it is leaving one out that changes it.
  const isDropping = subject === 'unsaved'
  const items = offer.items.filter((_, index) => accepted.has(index) !== isDropping)
  const label = {
    fixes: `${count(items.length, 'fix', 'fixes')} applied`,
    sdk: `${count(items.length, 'change')} made for the SDK`,
    similar: `${count(items.length, 'change')} made on similar endpoints`,
    disk: 'merged with the file on disk',
    unsaved: `${count(items.length, 'unsaved change')} dropped`,
  }[subject]
  const listed = items.map((it) => changeOf(it, isDropping ? 'dropped: ' : ''))
  const changes = applied.undo.patches.length > 0 ? [{ text: label }, ...listed] : []
  return { ...applied, changes, label, theirs: offer.theirs }
}

export function takeTheirs(session: Session, document: ZapDocument, report: Report): SessionEdit | undefined {
  requireOwnFile(session.state, 'reverting')
  const { zap, configuration } = readTheirs(session.state, 'reverting')
  const parts = new Parts(document.configuration, configuration, modelsOf(session, document.workspace))
  const applied = stepTo(document, configuration, report)
  if (!applied) return undefined
  const label = 'the file on disk taken'
  const listed = choicesOf(parts.all).map(({ item }) => changeOf(item))
  const changes = applied.undo.patches.length > 0 ? [{ text: label }, ...listed] : []
  return { ...applied, changes, label, theirs: zap.source }
}
