import path from 'node:path'
import { dialog, type BrowserWindow } from 'electron'
import { formatDiagnostic } from '#shared/diagnostics/diagnostic'
import type { PathRequest } from '#shared/renderer-api'
import { Rejection } from '#shared/rest/client'
import { messageOf } from '#shared/util/words'
import { VERSION } from '../installation'

export async function pickPath(
  window: BrowserWindow,
  { purpose, title, suffixes, folder = '', name = '' }: PathRequest,
): Promise<string | undefined> {
  const filters =
    suffixes.length > 0 ? [{ name: suffixes.join(', '), extensions: suffixes.map((it) => it.slice(1)) }] : []
  const options = { title, filters, defaultPath: path.resolve(folder, name) }
  if (purpose === 'save') return (await dialog.showSaveDialog(window, options)).filePath || undefined
  const properties =
    purpose === 'open' ? (['openFile'] as const) : (['openDirectory', 'createDirectory'] as const)
  return (await dialog.showOpenDialog(window, { ...options, properties: [...properties] })).filePaths[0]
}

export async function askAboutUnsaved(
  window: BrowserWindow,
  name: string,
): Promise<'save' | 'discard' | 'review' | undefined> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Save the changes to ${name}?`,
    detail: 'They are lost if you do not.',
    buttons: ['Save', "Don't Save", 'Review Changes…', 'Cancel'],
    cancelId: 3,
  })
  return (['save', 'discard', 'review'] as const)[response]
}

export async function mayDiscardDesign(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'The cluster design is not saved.',
    detail: 'It is lost if you close the window.',
    buttons: ['Cancel', 'Discard Design'],
    cancelId: 0,
  })
  return response === 1
}

export async function showFailure(window: BrowserWindow, message: string, error: unknown): Promise<void> {
  const detail =
    error instanceof Rejection
      ? error.diagnostics.map((it) => formatDiagnostic(it)).join('\n')
      : messageOf(error)
  console.error(detail)
  await dialog.showMessageBox(window, { type: 'error', message, detail })
}

export async function showAbout(): Promise<void> {
  const { version, hash, date, featureLevel } = VERSION
  const detail = [
    `Commit: ${hash}`,
    `Date: ${date}`,
    `Feature level: ${featureLevel}`,
    `Electron: ${process.versions.electron}`,
  ]
  await dialog.showMessageBox({
    type: 'info',
    title: 'About Zapline',
    message: `Zapline ${version}`,
    detail: detail.join('\n'),
  })
}
