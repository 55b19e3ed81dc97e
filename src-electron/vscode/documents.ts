import * as vscode from 'vscode'
import { getOrCreate } from '#shared/util/memo'
import type { BackEnd } from '../server/back-end'
import { EditorDocument } from './document'
import { reportFailure } from './failure'

const TYPING_PAUSE = 200

export function isZap({ path }: vscode.Uri): boolean {
  return /\.zap$/i.test(path)
}

/** Every `.zap` text that VS Code has open, in whichever editor. */
export class Documents implements vscode.Disposable {
  readonly backEnd: BackEnd
  readonly #open = new Map<vscode.TextDocument, EditorDocument>()
  readonly #timers = new Map<vscode.TextDocument, NodeJS.Timeout>()
  readonly #changed = new vscode.EventEmitter<EditorDocument>()
  readonly #closed = new vscode.EventEmitter<vscode.Uri>()
  /** Of its text, or of a package that it uses. */
  readonly onChange = this.#changed.event
  readonly onClose = this.#closed.event
  #subscriptions: vscode.Disposable[] = []

  constructor(backEnd: BackEnd) {
    this.backEnd = backEnd
  }

  start(): void {
    const { workspace } = vscode
    const follow = (text: vscode.TextDocument, pause: number, isSaved = false) => {
      // Other schemes are old versions in a diff, which get a session only if an editor asks.
      if (!this.#open.has(text) && !(isZap(text.uri) && text.uri.scheme === 'file')) return
      clearTimeout(this.#timers.get(text))
      this.#timers.set(
        text,
        setTimeout(() => void this.of(text).refresh(isSaved).catch(reportFailure), pause),
      )
    }
    this.#subscriptions = [
      workspace.onDidOpenTextDocument((text) => {
        follow(text, 0)
      }),
      workspace.onDidChangeTextDocument(({ document, reason }) => {
        follow(document, reason === undefined ? TYPING_PAUSE : 0, !document.isDirty)
      }),
      workspace.onDidSaveTextDocument((text) => {
        follow(text, 0, true)
      }),
      workspace.onDidCloseTextDocument((text) => {
        this.#close(text)
      }),
    ]
    for (const text of workspace.textDocuments) follow(text, 0)
  }

  of(text: vscode.TextDocument): EditorDocument {
    return getOrCreate(this.#open, text, () => {
      const document = new EditorDocument(text, this.backEnd)
      document.onEvent(({ type }) => {
        if (type === 'changed') this.#changed.fire(document)
      })
      return document
    })
  }

  async at(uri: vscode.Uri): Promise<EditorDocument> {
    return this.of(await vscode.workspace.openTextDocument(uri))
  }

  dispose(): void {
    for (const text of [...this.#timers.keys(), ...this.#open.keys()]) this.#close(text)
    vscode.Disposable.from(...this.#subscriptions, this.#changed, this.#closed).dispose()
  }

  #close(text: vscode.TextDocument): void {
    clearTimeout(this.#timers.get(text))
    this.#timers.delete(text)
    this.#open.get(text)?.dispose()
    if (this.#open.delete(text)) this.#closed.fire(text.uri)
  }
}
