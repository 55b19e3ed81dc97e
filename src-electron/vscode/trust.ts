// VS Code's trust in the workspace takes the place of the editor's trust in each template package.
import path from 'node:path'
import * as vscode from 'vscode'
import type { Client } from '#shared/rest/client'
import type { SessionView } from '#shared/rest/session-views'
import { builtInPackages } from '../installation'

const isBuiltIn = (templates: string) =>
  builtInPackages().templates.some((file) => path.basename(path.dirname(file)) === templates)

/** Call this before any templates run. */
export async function permitTemplates(client: Client, templates: string): Promise<void> {
  if (isBuiltIn(templates)) return
  if (!vscode.workspace.isTrusted)
    throw new Error('only the built-in templates run until you trust this workspace')
  await client.trust({ path: templates })
}

export async function trustOwnTemplates(client: Client, { packages }: SessionView): Promise<void> {
  for (const { state, location } of vscode.workspace.isTrusted ? packages : [])
    if (state === 'untrusted') await client.trust({ path: location })
}
