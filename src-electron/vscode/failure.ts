import * as vscode from 'vscode'
import { formatDiagnostic } from '#shared/diagnostics/diagnostic'
import { Rejection } from '#shared/rest/client'
import { messageOf } from '#shared/util/words'

export function reportFailure(error: unknown): void {
  const [cause] = error instanceof Rejection ? error.diagnostics : []
  const text = cause
    ? formatDiagnostic(cause, (file) => vscode.workspace.asRelativePath(file))
    : `Zapline: ${messageOf(error)}`
  // A notification reads `[text](command:…)` as a link, and the message may quote a file.
  void vscode.window.showErrorMessage(text.replaceAll('](', '] ('))
}
