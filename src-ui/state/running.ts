import { shallowRef } from 'vue'
import type { Input } from '#shared/rest/contract'
import type { RunView } from '#shared/rest/running/views'
import type { ShownSession } from './shown-session'
import { shared } from './share'

export type DeviceRequest = Omit<Input<'askDevice'>, 'session' | 'endpoint'>

/** A session's device, while it runs. It is asked for only while its page is shown. */
export class Running {
  readonly view = shallowRef<RunView>()
  readonly #editor: ShownSession
  #endpoint: number | undefined
  /** A fetch that has not begun. It serves all who ask until it does. */
  #next: Promise<void> | undefined
  #last = Promise.resolve()

  constructor(editor: ShownSession) {
    this.#editor = editor
  }

  notice(): void {
    if (this.#editor.page.value === 'run') void this.refresh()
  }

  refresh(): Promise<void> {
    const { client, id, feedback } = this.#editor
    const load = async () => {
      this.#next = undefined
      const view = await client.runningDevice({ session: id, endpoint: this.#endpoint })
      this.view.value = shared(this.view.value, view)
    }
    return (this.#next ??= this.#last = this.#last.then(load).catch(feedback.fail))
  }

  showEndpoint(endpoint: number): Promise<void> {
    this.#endpoint = endpoint
    return this.refresh()
  }

  run(reset = false): Promise<boolean> {
    return this.#attempt(this.#editor.client.runDevice({ session: this.#editor.id, reset }))
  }

  stop(): Promise<boolean> {
    return this.#attempt(this.#editor.client.stopDevice({ session: this.#editor.id }))
  }

  /** On the endpoint that is shown. False if it was refused, which the user has then been told. */
  ask(request: DeviceRequest): Promise<boolean> {
    const endpoint = this.view.value?.endpoint ?? 0
    return this.#attempt(this.#editor.client.askDevice({ session: this.#editor.id, endpoint, ...request }))
  }

  async #attempt(request: Promise<unknown>): Promise<boolean> {
    const { feedback } = this.#editor
    feedback.clear()
    const isDone = await request.then(
      () => true,
      (error: unknown) => {
        feedback.fail(error)
        return false
      },
    )
    await this.refresh()
    return isDone
  }
}
