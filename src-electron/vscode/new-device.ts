import * as vscode from 'vscode'
import type { Client } from '#shared/rest/client'
import { VIEW_TYPE } from './editor'

async function pickPack(client: Client): Promise<string | undefined> {
  const packs = (await client.start({})).packs.map(({ title: label, location }) => ({ label, location }))
  const picked = await vscode.window.showQuickPick(
    [...packs, { label: 'From an SDK…', location: undefined }],
    { title: 'New device: protocol or SDK' },
  )
  if (!picked || picked.location !== undefined) return picked?.location
  return (
    await vscode.window.showOpenDialog({
      title: "Choose the SDK's data model",
      filters: { Manifest: ['json', 'properties'] },
    })
  )?.[0]?.fsPath
}

export async function newDevice(client: Client): Promise<void> {
  const zcl = await pickPack(client)
  if (zcl === undefined) return
  const items = client
    .packDeviceTypes({ zcl })
    .then((all) =>
      all.map(({ title, domain, code, name }) => ({ label: title, description: `${domain}, ${code}`, name })),
    )
  const deviceType = await vscode.window.showQuickPick(items, {
    title: 'New device: device type',
    matchOnDescription: true,
  })
  if (!deviceType) return
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri
  const name = `${deviceType.label.toLowerCase().replace(/[^a-z\d]+/g, '-')}.zap`
  const uri = await vscode.window.showSaveDialog({
    title: 'New device',
    defaultUri: folder && vscode.Uri.joinPath(folder, name),
    filters: { ZAP: ['zap'] },
  })
  if (!uri) return

  const { id: session } = await client.open({ zcl: [zcl], deviceTypes: [deviceType.name] })
  await client
    .save({ session, file: uri.fsPath, overwrite: true })
    .finally(() => client.close({ session, discard: true }))
  await vscode.commands.executeCommand('vscode.openWith', uri, VIEW_TYPE)
}
