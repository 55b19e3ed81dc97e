import { showDialog } from './dialogs'
import QuestionDialog from './QuestionDialog.vue'

/** The first answer is the usual one. */
export function ask<const Answer extends string>(
  title: string,
  text: string,
  answers: readonly Answer[],
): Promise<Answer | undefined> {
  return showDialog<Answer>(QuestionDialog, { title, text, answers })
}
