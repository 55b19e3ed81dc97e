import path from 'node:path'
import * as vscode from 'vscode'
import type { SessionView } from '#shared/rest/session-views'
import { count } from '#shared/util/words'
import type { EditorDocument } from './document'
import { isZap, type Documents } from './documents'
import { reportFailure } from './failure'
import { permitTemplates } from './trust'

const STATUS_TIME = 8000

const settingsOf = (uri: vscode.Uri) => vscode.workspace.getConfiguration('zapline', uri)

/** Those of the setting, or else the file's own. */
export function templatesOf({ text: { uri } }: EditorDocument, { packages }: SessionView): string[] {
  const chosen = settingsOf(uri).get<string>('templates', '')
  if (chosen !== '')
    return [/^[\w-]+$/.test(chosen) ? chosen : path.resolve(path.dirname(uri.fsPath), chosen)]
  return packages.filter(({ kind }) => kind === 'templates').map(({ location }) => location)
}

export async function generate(document: EditorDocument): Promise<void> {
  const { uri } = document.text
  const pattern = settingsOf(uri).get<string>('outputFolder', '')
  const folder = path.resolve(
    path.dirname(uri.fsPath),
    pattern.replaceAll('{basename}', () => path.parse(uri.fsPath).name),
  )
  const progress = { location: vscode.ProgressLocation.Window, title: 'Zapline: generating' }
  const states = await vscode.window.withProgress(progress, () =>
    document.read(async (session, client) => {
      const all = templatesOf(document, await client.session({ session }))
      if (all.length === 0)
        throw new Error('the file names no templates; choose some in the editor, or set zapline.templates')
      const found: string[] = []
      for (const templates of all) {
        await permitTemplates(client, templates)
        found.push(...(await client.generate({ session, templates, folder })).files.map(({ state }) => state))
      }
      return found
    }),
  )
  const changed = states.filter((state) => state !== 'unchanged').length
  vscode.window.setStatusBarMessage(
    `Zapline generated ${count(states.length, 'file')}, ${changed} changed`,
    STATUS_TIME,
  )
}

export function generateOnSave(documents: Documents): vscode.Disposable {
  return vscode.workspace.onDidSaveTextDocument((text) => {
    if (isZap(text.uri) && settingsOf(text.uri).get('generateOnSave'))
      generate(documents.of(text)).catch(reportFailure)
  })
}
