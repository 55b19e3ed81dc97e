import { ref, shallowRef } from 'vue'
import { Rejection } from '#shared/rest/client'
import { messageOf } from '#shared/util/words'
import { capitalized } from '../common/text'

export interface Toast {
  readonly message: string
  readonly caption: string
  readonly isRefusal: boolean
}

/** How Chromium, Firefox, Safari and Vite say that a part which loads on demand did not come. */
const UNLOADED = /dynamically imported module|Importing a module script failed|Unable to preload/

/** Short messages in a corner of the page. Each replaces the one before. */
export class Feedback {
  readonly toast = shallowRef<Toast>()
  /** How much of the window's bottom a toast leaves free, in pixels. */
  readonly clearance = ref(0)
  #timer: number | undefined

  /** No failure is swallowed: a refusal is shown, and anything else is logged as well. */
  readonly fail = (error: unknown): void => {
    if (!(error instanceof Rejection)) console.error(error)
    if (UNLOADED.test(messageOf(error))) {
      this.refuse(
        'This part of the editor could not be loaded',
        'See that the server runs, and reload the page',
      )
      return
    }
    const [cause] = error instanceof Rejection ? error.diagnostics : []
    const place = cause?.file && `${cause.file}${cause.line === undefined ? '' : `:${cause.line}`}`
    this.refuse(
      capitalized(messageOf(error)),
      [place, cause?.hint && capitalized(cause.hint)].filter(Boolean).join('\n'),
    )
  }

  refuse(message: string, caption = ''): void {
    this.#show({ message, caption, isRefusal: true }, 10_000)
  }

  tell(message: string, caption: string): void {
    this.#show({ message, caption, isRefusal: false }, 5000)
  }

  clear(): void {
    clearTimeout(this.#timer)
    this.toast.value = undefined
  }

  #show(toast: Toast, duration: number): void {
    this.clear()
    this.toast.value = toast
    this.#timer = setTimeout(() => {
      this.clear()
    }, duration)
  }
}
