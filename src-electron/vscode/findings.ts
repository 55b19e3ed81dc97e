import * as vscode from 'vscode'
import type { Output } from '#shared/rest/contract'
import { markedTitle } from '#shared/validation/fix-wording'
import type { EditorDocument } from './document'
import type { Documents } from './documents'
import { reportFailure } from './failure'

type Finding = Output<'findings'>[number]

/** The editor's own edit is shown first. */
const PAUSE = 250

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  note: vscode.DiagnosticSeverity.Hint,
}

/** Findings in the Problems panel, and their quick fixes. */
export class Findings implements vscode.CodeActionProvider, vscode.Disposable {
  readonly #collection = vscode.languages.createDiagnosticCollection('zapline')
  readonly #fixes = new WeakMap<vscode.Diagnostic, NonNullable<Finding['fix']>>()
  readonly #shown = new Map<string, vscode.Diagnostic[]>()
  readonly #timers = new WeakMap<EditorDocument, NodeJS.Timeout>()
  readonly #subscriptions: vscode.Disposable

  constructor(documents: Documents) {
    this.#subscriptions = vscode.Disposable.from(
      this.#collection,
      vscode.languages.registerCodeActionsProvider({ pattern: '**/*.zap' }, this, {
        providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
      }),
      documents.onChange((document) => {
        clearTimeout(this.#timers.get(document))
        this.#timers.set(
          document,
          setTimeout(() => void this.update(document).catch(reportFailure), PAUSE),
        )
      }),
      documents.onClose((uri) => {
        this.#shown.delete(uri.toString())
        this.#collection.delete(uri)
      }),
    )
  }

  async update(document: EditorDocument): Promise<readonly Finding[]> {
    const { text } = document
    if (text.isClosed || text.uri.scheme !== 'file') return []
    const findings = await document.read((session, client) => client.findings({ session }))
    const diagnostics = findings.map((finding) => this.#diagnosticOf(finding, text))
    this.#shown.set(text.uri.toString(), diagnostics)
    this.#collection.set(text.uri, diagnostics)
    return findings
  }

  provideCodeActions({ uri }: vscode.TextDocument, range: vscode.Range): vscode.CodeAction[] {
    const all = this.#shown.get(uri.toString()) ?? []
    const action = (title: string, command: string, ...args: unknown[]) =>
      Object.assign(new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix), {
        command: { title, command, arguments: [uri, ...args] },
      })
    const here = all.filter(
      (it) => it.range.start.line <= range.end.line && it.range.end.line >= range.start.line,
    )
    const actions = here.flatMap((diagnostic) => {
      const offer = this.#fixes.get(diagnostic)
      if (!offer) return []
      const { operations, isAutomatic } = offer
      const fix = action(
        markedTitle(offer).replace(/^./, (it) => it.toUpperCase()),
        'zapline.applyFix',
        operations,
      )
      return Object.assign(fix, { diagnostics: [diagnostic], isPreferred: isAutomatic })
    })
    const automatic = all.filter((it) => this.#fixes.get(it)?.isAutomatic).length
    return actions.length > 0 && automatic > 1
      ? [...actions, action(`Fix all ${automatic} that need no decision`, 'zapline.fixAll')]
      : actions
  }

  dispose(): void {
    this.#subscriptions.dispose()
  }

  /** A fault in a package stands at the top of the file that uses it, and leads to its own line. */
  #diagnosticOf(
    { code, severity, message, hint, file, line = 1, column = 1, fix }: Finding,
    text: vscode.TextDocument,
  ): vscode.Diagnostic {
    const isElsewhere = file !== undefined && file !== text.uri.fsPath
    const start = new vscode.Position(line - 1, column - 1)
    const range = isElsewhere
      ? text.lineAt(0).range
      : new vscode.Range(start, text.lineAt(Math.min(start.line, text.lineCount - 1)).range.end)
    const diagnostic = new vscode.Diagnostic(
      range,
      hint === undefined ? message : `${message}; ${hint}`,
      SEVERITIES[severity],
    )
    const relatedInformation = isElsewhere
      ? [new vscode.DiagnosticRelatedInformation(new vscode.Location(vscode.Uri.file(file), start), 'here')]
      : []
    if (fix) this.#fixes.set(diagnostic, fix)
    return Object.assign(diagnostic, { code, source: 'Zapline', relatedInformation })
  }
}
