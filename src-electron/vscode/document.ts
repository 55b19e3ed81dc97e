import * as vscode from 'vscode'
import type { ConnectionEvent } from '#shared/renderer-api'
import type { Client } from '#shared/rest/client'
import type { BackEnd } from '../server/back-end'

/**
 * A `.zap` text of VS Code's, and its session. The text is the truth: the session is brought up to it before any
 * work, and an edit counts once it is in the text. So dirty state, undo, hot exit and checkouts are VS Code's own.
 */
export class EditorDocument implements vscode.Disposable {
  readonly text: vscode.TextDocument
  readonly #backEnd: BackEnd
  readonly #events = new vscode.EventEmitter<ConnectionEvent>()
  readonly onEvent = this.#events.event
  #session: string | undefined
  #unwatch: (() => void) | undefined
  /** What the session has. */
  #sent: string | undefined
  #queue: Promise<unknown> = Promise.resolve()

  constructor(text: vscode.TextDocument, backEnd: BackEnd) {
    this.text = text
    this.#backEnd = backEnd
  }

  /** Work takes turns, and sees the text as it is by then. */
  read<Result>(work: (session: string, client: Client) => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(async () => work(await this.#upToDate(), this.#backEnd.client))
    this.#queue = result.catch(() => undefined)
    return result
  }

  /** Whatever the work does to the session becomes one edit of the text. */
  edit<Result>(work: (session: string, client: Client) => Promise<Result>): Promise<Result> {
    return this.read(async (session, client) => {
      const before = this.#sent ?? ''
      const result = await work(session, client)
      const { text: after } = await client.text({ session })
      this.#sent = after
      if (after === before) return result
      const edit = new vscode.WorkspaceEdit()
      edit.set(this.text.uri, [this.#difference(before, after)])
      if (this.text.getText() === before && (await vscode.workspace.applyEdit(edit))) return result
      await this.#upToDate()
      throw new Error('the text changed meanwhile, or is read-only, so the edit was not made')
    })
  }

  /** After a save the text is the same, but what it is compared with is not. */
  refresh(isSaved = false): Promise<void> {
    if (isSaved) this.#sent = undefined
    return this.read(() => Promise.resolve())
  }

  dispose(): void {
    this.#unwatch?.()
    this.#events.dispose()
    const session = this.#session
    // A back end that is gone has no session to close.
    if (session !== undefined) this.#backEnd.client.close({ session, discard: true }).catch(() => undefined)
  }

  async #upToDate(): Promise<string> {
    const [{ client }, text] = [this.#backEnd, this.text.getText()]
    if (this.#session !== undefined && text !== this.#sent)
      await client.setText({ session: this.#session, text })
    this.#session ??= this.#watched((await client.open({ file: this.text.uri.fsPath, text })).id)
    this.#sent = text
    return this.#session
  }

  #watched(session: string): string {
    this.#unwatch = this.#backEnd.watch(session, (event) => {
      // A back end that died took the session with it. The next work starts another from the text.
      if (event.type === 'disconnected') {
        this.#unwatch?.()
        this.#session = undefined
      }
      this.#events.fire(event)
    })
    return session
  }

  /** Whole lines, so that no range falls inside a line end or a character. */
  #difference(before: string, after: string): vscode.TextEdit {
    const [old, wanted] = [before, after].map((text) => text.split(/(?<=\n)/)) as [string[], string[]]
    let [start, kept] = [0, 0]
    while (start < old.length - 1 && old[start] === wanted[start]) start++
    while (kept < Math.min(old.length, wanted.length) - start && old.at(-1 - kept) === wanted.at(-1 - kept))
      kept++
    return vscode.TextEdit.replace(
      new vscode.Range(start, 0, old.length - kept, 0),
      wanted.slice(start, wanted.length - kept).join(''),
    )
  }
}
