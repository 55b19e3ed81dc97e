import fs from 'node:fs'
import path from 'node:path'
import * as vscode from 'vscode'
import type { BridgeCall, Notice, Reply, VsCodeTasks } from '#shared/bridge'
import type { CommandName, PathRequest } from '#shared/renderer-api'
import { messageOf } from '#shared/util/words'
import { installedPath } from '../installation'
import type { EditorDocument } from './document'
import type { Documents } from './documents'
import { reportFailure } from './failure'
import { forward } from './proxy'
import { trustOwnTemplates } from './trust'

export const VIEW_TYPE = 'zapline.editor'

/** Shows the interface for a `.zap` text. All its traffic passes through here, so it works in remote workspaces. */
export class EditorProvider implements vscode.CustomTextEditorProvider, vscode.Disposable {
  readonly #documents: Documents
  readonly #panels = new Set<vscode.WebviewPanel>()
  readonly #registration: vscode.Disposable

  constructor(documents: Documents) {
    this.#documents = documents
    const options = {
      webviewOptions: { retainContextWhenHidden: true },
      supportsMultipleEditorsPerDocument: true,
    }
    this.#registration = vscode.window.registerCustomEditorProvider(VIEW_TYPE, this, options)
  }

  resolveCustomTextEditor(text: vscode.TextDocument, panel: vscode.WebviewPanel): void {
    const [document, { webview }] = [this.#documents.of(text), panel]
    const post = (message: Notice | Reply) => this.#panels.has(panel) && webview.postMessage(message)
    const tasks = this.#tasksFor(document)
    const subscriptions = vscode.Disposable.from(
      webview.onDidReceiveMessage(async ({ id, task, argument }: BridgeCall) => {
        try {
          await post({ kind: 'reply', id, result: await tasks[task](argument as never) })
        } catch (error) {
          await post({ kind: 'reply', id, failure: messageOf(error) })
        }
      }),
      document.onEvent((event) => {
        if (event.type === 'disconnected') document.refresh().catch(reportFailure)
        if (event.type !== 'closed') void post({ kind: 'event', event })
      }),
    )
    this.#panels.add(panel)
    panel.onDidDispose(() => {
      this.#panels.delete(panel)
      subscriptions.dispose()
    })
    const root = vscode.Uri.file(installedPath('dist', 'ui'))
    webview.options = { enableScripts: true, localResourceRoots: [root] }
    webview.html = pageFor(webview, root)
  }

  /** In the editor that has the focus. */
  run(name: CommandName): void {
    void [...this.#panels]
      .find(({ active }) => active)
      ?.webview.postMessage({ kind: 'command', name } satisfies Notice)
  }

  dispose(): void {
    this.#registration.dispose()
  }

  #tasksFor(document: EditorDocument): VsCodeTasks {
    return {
      welcome: () =>
        document.read(async (session, client) => {
          await trustOwnTemplates(client, await client.session({ session }))
          return { session }
        }),
      send: (request) => forward(document, this.#documents.backEnd.send, request),
      // The document watches its session for as long as it is open.
      watch: () => Promise.resolve(),
      pickPath,
      async save() {
        await document.text.save()
      },
    }
  }
}

function pageFor(webview: vscode.Webview, root: vscode.Uri): string {
  const own = webview.cspSource
  const policy = `default-src 'none'; script-src ${own}; style-src ${own} 'unsafe-inline'; img-src ${own} data:`
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy}"><base href="${webview.asWebviewUri(root).toString()}/">`
  return fs
    .readFileSync(path.join(root.fsPath, 'index.html'), 'utf8')
    .replace('<head>', () => `<head>${head}`)
}

async function pickPath({ purpose, title, suffixes, folder }: PathRequest): Promise<string | undefined> {
  const picked = await vscode.window.showOpenDialog({
    title,
    defaultUri: folder === undefined ? undefined : vscode.Uri.file(folder),
    canSelectFiles: purpose !== 'folder',
    canSelectFolders: purpose === 'folder',
    filters: suffixes.length > 0 ? { [suffixes.join(', ')]: suffixes.map((it) => it.slice(1)) } : undefined,
  })
  return picked?.[0]?.fsPath
}
