import * as vscode from 'vscode'
import { installedPath } from '../installation'
import { BackEnd } from '../server/back-end'
import { registerCommands } from './commands'
import { Documents } from './documents'
import { EditorProvider } from './editor'
import { Findings } from './findings'
import { generateOnSave } from './generate'
import { Previews } from './previews'

let backEnd: BackEnd | undefined

export function activate({ subscriptions }: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel('Zapline')
  // VS Code keeps unsaved work. Outside the workspace, no file of its can pass for a built-in package.
  backEnd = new BackEnd(['--tempState', '--keepPairings'], installedPath(), (text) => {
    log.append(text)
  })
  const documents = new Documents(backEnd)
  const [editors, findings, previews] = [
    new EditorProvider(documents),
    new Findings(documents),
    new Previews(documents),
  ]
  subscriptions.push(
    log,
    documents,
    editors,
    findings,
    previews,
    generateOnSave(documents),
    ...registerCommands({ documents, editors, findings, previews }),
  )
  documents.start()
}

export async function deactivate(): Promise<void> {
  await backEnd?.stop()
}
