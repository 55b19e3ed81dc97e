import type { RendererApi } from '#shared/renderer-api'
import type { Client } from '#shared/rest/client'
import { ask } from '../common/ask'
import { folderOf } from '../common/text'
import { reviewClosing, reviewDisk, reviewRevert, takeTheirs } from '../review/actions'
import type { ShownSession } from './shown-session'
import type { Feedback } from './feedback'

/** Saving, reverting and closing, with the questions that keep work from being lost. */
export class Files {
  readonly #editor: ShownSession
  readonly #client: Client
  readonly #host: RendererApi
  readonly #feedback: Feedback

  constructor(editor: ShownSession, client: Client, host: RendererApi, feedback: Feedback) {
    this.#editor = editor
    this.#client = client
    this.#host = host
    this.#feedback = feedback
  }

  /** The folder of the file, or of the one that it was imported from. */
  get folder(): string | undefined {
    const { file, imported } = this.#editor.view.value
    const near = file ?? imported?.file
    return near === undefined ? undefined : folderOf(near)
  }

  async save(): Promise<boolean> {
    const { file, conflict, name } = this.#editor.view.value
    if (file === null) return this.saveAs()
    if (!conflict || conflict.kind === 'deleted') return this.#write({ overwrite: conflict !== null })
    const answer = await ask(
      `${name} has changed on disk`,
      'Saving would replace what the other program wrote.',
      [...(conflict.kind === 'changed' ? (['Merge…'] as const) : []), 'Overwrite', 'Save as…'],
    )
    if (answer === 'Merge…') return (await reviewDisk(this.#editor)) && this.save()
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

  /** It is a step, so it can be undone. */
  async revert(isConfirmed = false): Promise<void> {
    await this.#settled()
    const { isDirty, conflict } = this.#editor.view.value
    if (isConfirmed || !isDirty) await takeTheirs(this.#editor)
    else if (conflict?.kind === 'changed') await reviewDisk(this.#editor)
    else await reviewRevert(this.#editor)
  }

  async keepRecovered(): Promise<void> {
    await this.#editor.change(() =>
      this.#client.keepRecovered({ session: this.#editor.id, isRecovered: false }),
    )
  }

  /** Every window on the session then leaves it. */
  async close(isConfirmed = false): Promise<void> {
    await this.#settled()
    const { id: session, isDirty } = this.#editor.view.value
    const answer = isDirty && !isConfirmed ? await reviewClosing(this.#editor) : 'discard'
    if (answer === undefined || (answer === 'save' && !(await this.save()))) return
    await this.#client.close({ session, discard: true })
  }

  /** An edit that is still on its way counts as unsaved. */
  #settled(): Promise<boolean> {
    return this.#editor.change(() => Promise.resolve(undefined))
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
