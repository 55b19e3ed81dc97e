import * as vscode from 'vscode'
import type { Operation } from '#shared/operations/operation'
import { count } from '#shared/util/words'
import type { EditorDocument } from './document'
import { isZap, type Documents } from './documents'
import { VIEW_TYPE, type EditorProvider } from './editor'
import { reportFailure } from './failure'
import type { Findings } from './findings'
import { generate } from './generate'
import { newDevice } from './new-device'
import type { Previews } from './previews'

interface Parts {
  readonly documents: Documents
  readonly editors: EditorProvider
  readonly findings: Findings
  readonly previews: Previews
}

function activeFile(): vscode.Uri {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input
  if ((input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom) && isZap(input.uri))
    return input.uri
  throw new Error('open a .zap file first')
}

export function registerCommands({ documents, editors, findings, previews }: Parts): vscode.Disposable[] {
  /** A menu passes the file that it was opened on. */
  const onFile =
    (work: (document: EditorDocument, more: never) => unknown) => async (uri: unknown, more: never) =>
      work(await documents.at(uri instanceof vscode.Uri ? uri : activeFile()), more)
  const openWith = (editor: string, column?: vscode.ViewColumn) =>
    onFile(({ text }) => vscode.commands.executeCommand('vscode.openWith', text.uri, editor, column))

  const commands: Record<string, (first: unknown, second: never) => unknown> = {
    newDevice: () => newDevice(documents.backEnd.client),
    goTo: () => {
      editors.run('goTo')
    },
    openEditor: openWith(VIEW_TYPE),
    openText: openWith('default', vscode.ViewColumn.Beside),
    generate: onFile(generate),
    preview: onFile((document) => previews.show(document)),
    applyFix: onFile((document, operations: readonly Operation[]) =>
      document.edit((session, client) => client.apply({ session, operations })),
    ),
    fixAll: onFile((document) => document.edit((session, client) => client.fix({ session }))),
    validate: onFile(async (document) => {
      const found = await findings.update(document)
      const [errors = 0, warnings = 0] = ['error', 'warning'].map(
        (severity) => found.filter((it) => it.severity === severity).length,
      )
      if (errors + warnings > 0) await vscode.commands.executeCommand('workbench.actions.view.problems')
      void vscode.window.showInformationMessage(
        `Zapline found ${count(errors, 'error')} and ${count(warnings, 'warning')}.`,
      )
    }),
  }
  return Object.entries(commands).map(([name, run]) =>
    vscode.commands.registerCommand(`zapline.${name}`, async (first: unknown, second: never) => {
      try {
        await run(first, second)
      } catch (error) {
        reportFailure(error)
      }
    }),
  )
}
