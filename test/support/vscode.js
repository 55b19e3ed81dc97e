import { spawn } from 'node:child_process'
import path from 'node:path'
import { launchChromium } from '../../scripts/hosts/chromium'
import { codeServerPath } from '../../scripts/hosts/code-server'
import { editorActions, takePicture } from './editor-actions'
import { ROOT, Sandbox, until } from './sandbox'
import { eventually } from './server'

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'files.autoSave': 'off',
  // Typed text has to arrive as it is.
  'editor.autoSurround': 'never',
  'editor.autoClosingQuotes': 'never',
  'git.enabled': false,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'json.schemaDownload.enable': false,
  'security.workspace.trust.startupPrompt': 'never',
}

const stoppers = []
let browser
let ended = 0
let extensions

beforeAll(async () => {
  browser = await launchChromium()
  extensions = new Sandbox()
  const args = [
    '--extensions-dir',
    extensions.folder,
    '--install-extension',
    path.join(ROOT, 'out/zapline.vsix'),
  ]
  expect(extensions.exec(process.execPath, [codeServerPath(), ...args], ownEnv(extensions)).stdout).toContain(
    'successfully installed',
  )
}, 600_000)
afterEach(async () => {
  for (const stop of stoppers.splice(0).reverse()) await stop()
})
afterAll(() => browser.close())

// An empty gallery keeps VS Code from looking for updates.
const ownEnv = (box) => ({
  ...box.env,
  XDG_CONFIG_HOME: box.path('.config'),
  XDG_DATA_HOME: box.path('.data'),
  EXTENSIONS_GALLERY: '{}',
})

/** Real VS Code, with the built extension installed, on the sandbox's folder. */
export async function startVsCode(workspace, { settings, isTrusted = true } = {}) {
  const home = new Sandbox({ 'user/User/settings.json': { ...SETTINGS, ...settings } })
  const args = [
    ...[
      '--bind-addr',
      '127.0.0.1:0',
      '--auth',
      'none',
      '--disable-telemetry',
      '--disable-update-check',
      '--disable-proxy',
    ],
    ...['--user-data-dir', home.path('user'), '--extensions-dir', extensions.folder],
    ...(isTrusted ? ['--disable-workspace-trust'] : []),
  ]
  const child = spawn(process.execPath, [codeServerPath(), ...args], {
    env: { ...process.env, ...ownEnv(home) },
    detached: true,
  })
  stoppers.push(() => process.kill(-child.pid, 'SIGKILL'))
  let said = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (said += chunk))
  const address = () => /http:\/\/127\.0\.0\.1:\d+\//.exec(said)?.[0]
  await until(address)

  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } })
  stoppers.push(() => context.close())
  const page = await context.newPage()
  stoppers.push(() => takePicture(page, `vscode-end-${++ended}`))
  page.setDefaultTimeout(20_000)
  await page.goto(`${address()}?folder=${encodeURIComponent(workspace.folder)}`)
  const frame = page.frameLocator('iframe.webview.ready >> visible=true').frameLocator('#active-frame')
  const pick = async (text) => {
    await page.locator('.quick-input-box input').fill(text)
    await page
      .locator('.quick-input-list .monaco-list-row', { hasText: text.replace(/^>/, '') })
      .first()
      .click()
  }
  const command = async (title) => {
    await page.locator('.command-center-center').click()
    await pick(`>${title}`)
  }
  // A new profile shows its files before it has read its extensions.
  await page.locator('.command-center-center').click()
  await eventually(async () => {
    for (const text of ['', '>Zapline']) await page.locator('.quick-input-box input').fill(text)
    await page.locator('.quick-input-list', { hasText: 'New Device' }).waitFor({ timeout: 1000 })
  })
  await page.keyboard.press('Escape')
  return Object.assign(page, editorActions(page), {
    editor: Object.assign(frame, editorActions(frame)),
    pick,
    // A new profile knows an extension's commands before its editors, and until then opens the file as text.
    openFile: (name) =>
      eventually(async () => {
        await page.getByRole('treeitem', { name, exact: true }).dblclick()
        const text = page.locator('.editor-instance .view-line').first()
        await text.or(page.locator('iframe.webview')).first().waitFor()
        if (!(await text.isVisible())) return
        await command('View: Close All Editors')
        throw new Error(`${name} opens as text`)
      }),
    command,
    untilDirty: (isDirty) =>
      page
        .locator('.tab.dirty')
        .first()
        .waitFor({ state: isDirty ? 'attached' : 'detached' }),
  })
}
