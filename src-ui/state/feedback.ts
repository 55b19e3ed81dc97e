import { Notify } from 'quasar'
import { Rejection } from '../../src-shared/rest/client'
import { messageOf } from '../../src-shared/util/words'
import { capitalized } from '../common/text'

/** Short messages in a corner. Each replaces the one before. Their text is never read as markup. */
export class Feedback {
  #dismiss: (() => void) | undefined

  /** No failure is swallowed: a refusal is shown, and anything else is logged as well. */
  readonly fail = (error: unknown): void => {
    if (!(error instanceof Rejection)) console.error(error)
    const [cause] = error instanceof Rejection ? error.diagnostics : []
    const place = cause?.file && `${cause.file}${cause.line === undefined ? '' : `:${cause.line}`}`
    this.refuse(
      capitalized(messageOf(error)),
      [place, cause?.hint && capitalized(cause.hint)].filter(Boolean).join('\n'),
    )
  }

  refuse(message: string, caption = ''): void {
    this.#show(message, caption, 'toast is-refusal', 10_000)
  }

  tell(message: string, caption: string): void {
    this.#show(message, caption, 'toast', 5000)
  }

  clear(): void {
    this.#dismiss?.()
    this.#dismiss = undefined
  }

  #show(message: string, caption: string, classes: string, timeout: number): void {
    this.clear()
    const actions = [{ label: 'Dismiss', noCaps: true, dense: true }]
    this.#dismiss = Notify.create({
      message,
      caption,
      classes,
      timeout,
      actions,
      position: 'bottom-left',
      group: false,
      multiLine: false,
    })
  }
}
