// Each large change is shown first, and what the user ticks becomes one step.
import { Rejection } from '#shared/rest/client'
import type { Input } from '#shared/rest/contract'
import { showDialog } from '../common/dialogs'
import type { ShownSession } from '../state/shown-session'
import type { Answer, Occasion } from './occasion'

type Request = Omit<Input<'review'>, 'session'>

/** `done` once the ticks are in the device. With `ifEmpty`, that is said in place of an empty dialog. */
async function review(
  editor: ShownSession,
  request: Request,
  occasion: Occasion,
  ifEmpty?: string,
): Promise<'done' | 'alternative' | undefined> {
  const { client, feedback } = editor
  const at = { session: editor.id, ...request }
  // An edit that is still on its way counts.
  await editor.change(() => Promise.resolve(undefined))
  const { digest, items } = await client.review(at)
  if (items.length === 0 && ifEmpty !== undefined) {
    feedback.tell(ifEmpty, '')
    return undefined
  }
  const { problems, hasModel } = editor.view.value
  const amountOf = (severity: string) => problems.filter((it) => it.severity === severity).length
  const { default: ReviewDialog } = await import('./ReviewDialog.vue')
  feedback.clear()
  const answer = await showDialog<Answer>(ReviewDialog, {
    occasion,
    items,
    now: hasModel ? { errors: amountOf('error'), warnings: amountOf('warning') } : undefined,
    tryOut: (accepted: number[]) => client.tryReview({ ...at, digest, accepted }),
  })
  const again = () => review(editor, request, { ...occasion, isRepeated: true }, ifEmpty)
  if (answer === 'stale') return again()
  if (typeof answer !== 'object') return answer

  const { accepted } = answer
  if (request.subject === 'unsaved' && !occasion.startsEmpty && accepted.length === items.length)
    return 'done'
  const outcome = { isStale: false }
  const isDone = await editor.edit(() =>
    client.applyReview({ ...at, digest, accepted }).catch((error: unknown) => {
      outcome.isStale = error instanceof Rejection && error.has('stale-review')
      throw error
    }),
  )
  if (outcome.isStale) return again()
  return isDone ? 'done' : undefined
}

const BREAKING = 'Breaking changes start unticked, since a controller that works now could fail after them.'

/** With `code`, only the fixes of that rule. */
export async function reviewFixes(editor: ShownSession, code?: string): Promise<void> {
  const text = code === undefined ? `Those that need no decision are ticked. ${BREAKING}` : BREAKING
  const occasion = { title: 'Review fixes', text, action: 'Apply', needsTick: true }
  await review(editor, { subject: 'fixes', code }, occasion, 'No problem has a fix.')
}

/** False if the user left it without applying anything. */
export async function reviewSdk(editor: ShownSession): Promise<boolean> {
  const text = `The file differs from what its data model dictates. ${BREAKING}`
  const occasion = { title: 'Review changes for the SDK', text, action: 'Apply', needsTick: true }
  return (await review(editor, { subject: 'sdk' }, occasion, 'The SDK calls for no change.')) === 'done'
}

/** Gives the cluster on show to the endpoints with the same device types. */
export async function reviewSimilar(editor: ShownSession): Promise<void> {
  const [endpoint, cluster] = [editor.endpoint.value?.id, editor.cluster.value]
  if (endpoint === undefined || !cluster) return
  const text = `These changes make ${cluster.name} as it is on endpoint ${endpoint}. ${BREAKING}`
  await review(
    editor,
    { subject: 'similar', endpoint, cluster: cluster.key, side: cluster.side },
    { title: 'Apply to similar endpoints', text, action: 'Apply', needsTick: true },
    `The similar endpoints have these settings of ${cluster.name} already.`,
  )
}

export function takeTheirs(editor: ShownSession): Promise<boolean> {
  return editor.edit(() => editor.client.takeTheirs({ session: editor.id }))
}

/** False if the conflict stands. */
export async function reviewDisk(editor: ShownSession): Promise<boolean> {
  const outcome = await review(
    editor,
    { subject: 'disk' },
    {
      title: `Merge ${editor.view.value.name}`,
      text: `The file on disk has these changes. Yours stay, and so does your version of what you untick. ${BREAKING}`,
      action: 'Merge',
      alternative: 'Take theirs',
    },
  )
  return outcome === 'alternative' ? takeTheirs(editor) : outcome === 'done'
}

export async function reviewUnsaved(editor: ShownSession): Promise<void> {
  const occasion = { title: 'Unsaved changes', text: 'Untick a change to drop it.', action: 'Keep these' }
  await review(editor, { subject: 'unsaved' }, occasion, 'The device has no unsaved change.')
}

export async function reviewRevert(editor: ShownSession): Promise<void> {
  await review(
    editor,
    { subject: 'unsaved' },
    {
      title: `Revert ${editor.view.value.name}?`,
      text: 'The unsaved changes are dropped, as one step to undo. Tick a change to keep it.',
      action: 'Revert',
      startsEmpty: true,
    },
  )
}

/** After `save`, the changes that were unticked have been dropped. */
export async function reviewClosing(editor: ShownSession): Promise<'save' | 'discard' | undefined> {
  const { name, file } = editor.view.value
  const text = file === null ? 'It was never saved.' : 'It has unsaved changes. Untick a change to drop it.'
  const occasion = { title: `Save ${name}?`, text, action: 'Save', alternative: 'Discard' }
  const outcome = await review(editor, { subject: 'unsaved' }, occasion)
  return outcome && (outcome === 'done' ? 'save' : 'discard')
}
