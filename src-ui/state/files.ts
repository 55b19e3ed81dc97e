import type { RendererApi } from '../../src-shared/renderer-api'
import type { Client } from '../../src-shared/rest/client'
import { ask } from '../common/dialogs'
import { folderOf } from '../common/text'
import type { Editor } from './editor'
import type { Feedback } from './feedback'

/** Saving, reverting and closing, with the questions that keep work from being lost. */
export class Files {
  readonly #editor: Editor
  readonly #client: Client
  readonly #host: RendererApi
  readonly #feedback: Feedback

  constructor(editor: Editor, client: Client, host: RendererApi, feedback: Feedback) {
    this.#editor = editor
    this.#client = client
    this.#host = host
    this.#feedback = feedback
  }

  /** The file's folder, if it has one. */
  get folder(): string | undefined {
    const { file } = this.#editor.view.value
    return file === null ? undefined : folderOf(file)
  }

  async save(): Promise<boolean> {
    const { file, conflict, name } = this.#editor.view.value
    if (file === null) return this.saveAs()
    if (!conflict || conflict.kind === 'deleted') return this.#write({ overwrite: conflict !== null })
    const answer = await ask(`${name} has changed on disk`, 'Saving replaces what the other program wrote.', [
      'Overwrite',
      'Save as…',
    ])
    return answer === 'Overwrite' ? this.overwrite() : answer !== undefined && this.saveAs()
  }

  overwrite(): Promise<boolean> {
    return this.#write({ overwrite: true })
  }

  async saveAs(): Promise<boolean> {
    const { name } = this.#editor.view.value
    const file = await this.#host.pickPath({
      purpose: 'save',
      title: 'Save as',
      suffixes: ['.zap'],
      folder: this.folder,
      name,
    })
    return file !== undefined && this.#write({ file, overwrite: true })
  }

  async revert(isConfirmed = false): Promise<void> {
    const { id: session, isDirty, name } = this.#editor.view.value
    if (
      isDirty &&
      !isConfirmed &&
      !(await ask(`Revert ${name}?`, 'The unsaved changes and their history are dropped.', ['Revert']))
    )
      return
    await this.#editor.change(() => this.#client.revert({ session }))
  }

  async keepRecovered(): Promise<void> {
    await this.#editor.change(() =>
      this.#client.keepRecovered({ session: this.#editor.id, isRecovered: false }),
    )
  }

  /** Every window on the session then leaves it. */
  async close(isConfirmed = false): Promise<void> {
    // An edit that is still on its way counts as unsaved.
    await this.#editor.change(() => Promise.resolve(undefined))
    const { id: session, isDirty, name } = this.#editor.view.value
    const answer =
      isDirty && !isConfirmed
        ? await ask(`Save ${name}?`, 'It has unsaved changes.', ['Save', 'Discard'])
        : 'Discard'
    if (answer === undefined || (answer === 'Save' && !(await this.save()))) return
    await this.#client.close({ session, discard: true })
  }

  /** It says "Saved" only once the title and the unsaved marker agree. */
  async #write(request: { file?: string; overwrite: boolean }): Promise<boolean> {
    const isSaved = await this.#editor.change(() =>
      this.#client.save({ session: this.#editor.id, ...request }),
    )
    if (!isSaved) return false
    this.#feedback.clear()
    this.#editor.lastChange.value = `Saved ${this.#editor.view.value.name}`
    return true
  }
}
