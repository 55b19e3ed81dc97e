import * as v from 'valibot'
import { edited, route, session, whole } from '../route'
import { problemPlace, sessionView } from '../session-views'
import { list, path, side, text } from '../shapes'
import { review, reviewSubject, trial } from './views'

/** `code` narrows the fixes to those of one rule. For `similar`, `endpoint`, `cluster` and `side` say what to copy. */
const subject = {
  ...session,
  subject: reviewSubject,
  code: v.optional(text),
  endpoint: v.optional(whole),
  cluster: v.optional(text),
  side: v.optional(side),
}
const choice = { ...subject, digest: text, accepted: list(whole) }
const reason = v.pipe(v.string(), v.regex(/\S/, 'a reason'))

export const REVIEWING_CONTRACT = {
  review: route(
    'The changes to choose from: the fixes, what the SDK calls for, what changed on disk, what is unsaved, or a cluster for similar endpoints',
    subject,
    review,
  ),
  tryReview: route(
    'How many problems there would be with the items at the positions `accepted`. It changes nothing',
    choice,
    trial,
  ),
  applyReview: route('Have those items and not the others, as one step', choice, edited),
  takeTheirs: route('Read the file again, as one step that can be undone', session, edited),
  sdks: route(
    'The SDKs that were located before and could serve this file, the latest first',
    session,
    list(text),
  ),
  locateSdk: route(
    "Point the file's packages at the SDK in a folder, and change nothing else",
    { ...session, folder: path },
    edited,
  ),
  ignore: route(
    "Add entries to the file's ignore list",
    { ...session, places: list(v.strictObject(problemPlace)), reason },
    sessionView,
  ),
  stopIgnoring: route('Take an entry off that list', { ...session, ...problemPlace }, sessionView),
}
