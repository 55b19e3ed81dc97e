import type { Editor } from './editor'

/** A session's device, while it runs. */
export class Running {
  readonly editor: Editor

  constructor(editor: Editor) {
    this.editor = editor
  }

  notice(): void {}
}
