import type { IgnoreView, Problem } from '#shared/rest/session-views'
import { count } from '#shared/util/words'
import { showDialog } from '../common/dialogs'
import { reviewFixes } from '../review/actions'
import type { Editor } from '../state/editor'
import ExplanationDialog from './ExplanationDialog.vue'
import IgnoreDialog from './IgnoreDialog.vue'

/** For problems with one cause. Their rule is explained by the first, and an answer is for all of them. */
export async function explain(editor: Editor, problems: readonly Problem[]): Promise<void> {
  const [problem, ...others] = problems as readonly [Problem, ...Problem[]]
  const canIgnore = editor.view.value.hasModel
  const answer = await showDialog<'fix' | 'ignore'>(ExplanationDialog, {
    problem,
    others: others.length,
    canIgnore,
  })
  if (answer === 'ignore') await ignore(editor, problems)
  else if (answer === 'fix')
    await (others.length > 0
      ? reviewFixes(editor, problem.code)
      : editor.apply(...(problem.fix?.operations ?? [])))
}

/** Each gets an entry for its own place, so that the same fault somewhere else is still reported. */
export async function ignore(editor: Editor, problems: readonly Problem[]): Promise<void> {
  // The list is kept beside the file.
  if (editor.view.value.file === null && !(await editor.files.save())) return
  const list = editor.view.value.name.replace(/(\.[^.]*)?$/, '.ignore.json')
  const reason = await showDialog<string>(IgnoreDialog, { problems, list })
  if (reason === undefined) return
  const places = problems.map(({ place, code }) => place ?? { code })
  if (await editor.change(() => editor.client.ignore({ session: editor.id, places, reason })))
    editor.lastChange.value = `Ignored ${count(problems.length, 'problem')} in ${list}`
}

export async function stopIgnoring(editor: Editor, { place }: IgnoreView): Promise<void> {
  if (await editor.change(() => editor.client.stopIgnoring({ session: editor.id, ...place })))
    editor.lastChange.value = `No longer ignored: ${place.code}`
}
