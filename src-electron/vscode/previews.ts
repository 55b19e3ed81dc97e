import * as vscode from 'vscode'
import { formatDiagnostic } from '#shared/diagnostics/diagnostic'
import type { EditorDocument } from './document'
import type { Documents } from './documents'
import { templatesOf } from './generate'
import { permitTemplates } from './trust'

const SCHEME = 'zapline-preview'

interface Previewed {
  readonly source: string
  readonly templates: string
}

const subjectOf = ({ query }: vscode.Uri) => JSON.parse(query) as Previewed

/** Generated files as read-only texts that follow their configuration. */
export class Previews implements vscode.TextDocumentContentProvider, vscode.Disposable {
  readonly #changed = new vscode.EventEmitter<vscode.Uri>()
  readonly onDidChange = this.#changed.event
  readonly #documents: Documents
  readonly #subscriptions: vscode.Disposable

  constructor(documents: Documents) {
    this.#documents = documents
    this.#subscriptions = vscode.Disposable.from(
      this.#changed,
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      documents.onChange(({ text }) => {
        for (const { uri } of vscode.workspace.textDocuments)
          if (uri.scheme === SCHEME && subjectOf(uri).source === text.uri.toString()) this.#changed.fire(uri)
      }),
    )
  }

  async show(document: EditorDocument): Promise<void> {
    const items = await document.read(async (session, client) => {
      const view = await client.session({ session })
      const found = []
      for (const templates of new Set([...view.builtInTemplates, ...templatesOf(document, view)])) {
        // Packages that are missing, or may not run, have nothing to offer.
        const preview = await permitTemplates(client, templates)
          .then(() => client.preview({ session, templates }))
          .catch(() => undefined)
        found.push(...(preview?.files ?? []).map((label) => ({ label, description: templates })))
      }
      return found
    })
    const picked = await vscode.window.showQuickPick(items, { title: 'Preview a generated file' })
    if (!picked) return
    const subject: Previewed = { source: document.text.uri.toString(), templates: picked.description }
    const uri = vscode.Uri.from({ scheme: SCHEME, path: `/${picked.label}`, query: JSON.stringify(subject) })
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true })
  }

  async provideTextDocumentContent(uri: vscode.Uri): Promise<string> {
    const { source, templates } = subjectOf(uri)
    return (await this.#documents.at(vscode.Uri.parse(source))).read(async (session, client) => {
      await permitTemplates(client, templates)
      const { content, diagnostics } = await client.preview({ session, templates, file: uri.path.slice(1) })
      return content ?? diagnostics.map((it) => formatDiagnostic(it)).join('\n')
    })
  }

  dispose(): void {
    this.#subscriptions.dispose()
  }
}
