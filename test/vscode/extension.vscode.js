import { edit, inspect, newDevice } from '../support/dimmer'
import { changedLines } from '../support/documents'
import { takePicture } from '../support/editor-actions'
import { Sandbox } from '../support/sandbox'
import { eventually } from '../support/server'
import { tour } from '../support/tour'
import { startVsCode } from '../support/vscode'

async function editing(options) {
  const box = await newDevice('Light')
  const page = await startVsCode(box, options)
  await page.openFile('app.zap')
  await page.editor.openCluster('On/Off')
  const showsOnTime = (value) =>
    eventually(async () =>
      expect(await page.editor.role('textbox', 'Default of OnTime').inputValue()).toBe(value),
    )
  return { box, page, editor: page.editor, showsOnTime }
}

test('a file is edited, undone, saved and generated, and a problem is shown and fixed', async () => {
  const settings = { 'zapline.generateOnSave': true, 'zapline.templates': 'matter-idl' }
  const { box, page, editor, showsOnTime } = await editing({ settings })
  const before = box.read('app.zap')
  await editor.enter('Default of OnTime', '5')
  await page.untilDirty(true)
  await editor.enter('Default of OnTime', '7')
  await editor.sees('OnTime default 5 → 7')
  await page.keyboard.press('Control+z')
  await showsOnTime('5')
  expect(box.read('app.zap')).toBe(before)
  await page.keyboard.press('Control+s')
  await page.untilDirty(false)
  expect(changedLines(before, box.read('app.zap')).added.map((line) => line.trim())).toEqual([
    '"defaultValue": "5",',
  ])
  await eventually(() => expect(box.read('zap-generated/Clusters.matter')).toContain('onTime default = 5'))

  await editor.role('checkbox', 'attribute OnTime').click()
  await page.command('Zapline: Validate')
  const problem = page.locator('.markers-panel .monaco-list-row', { hasText: 'OnTime is disabled' })
  await problem.hover()
  await takePicture(page, 'vscode')
  await problem.locator('.markers-panel-action-quickfix').click()
  await page.getByText('Enable OnTime').hover()
  await page.waitForTimeout(300)
  await page.getByText('Enable OnTime').click()
  await problem.waitFor({ state: 'detached' })
  await showsOnTime('5')
})

test('the editor follows the disk and a text editor, and unsaved work outlives a reload', async () => {
  const { box, page, editor, showsOnTime } = await editing()
  await edit(box, 'set 1/OnOff/OnTime --default 42')
  await showsOnTime('42')

  await page.command('Zapline: Open as Text')
  await page.locator('.view-line', { hasText: 'fileFormat' }).click()
  await page.keyboard.press('Control+f')
  await page.locator('.find-widget.visible textarea').first().fill('"42"')
  await page.locator('.matchesCount', { hasText: '1 of 1' }).waitFor()
  await page.keyboard.press('Escape')
  await page.keyboard.insertText('"43"')
  await showsOnTime('43')
  await editor.enter('Default of OnTime', '44')
  await page.locator('.view-line', { hasText: '"44"' }).waitFor()

  await page.waitForTimeout(2500)
  await page.reload()
  await page.untilDirty(true)
  await showsOnTime('44')
  expect(inspect(box).attribute(1, 'On/Off', 'OnTime').defaultValue).toBe('42')
})

test('the review, the overview, the designer and the manual work, and their edits reach the text', async () => {
  const { box, page, editor } = await editing()
  await tour(editor, page, 'vscode')
  await page.command('File: Save All')
  await eventually(() => expect(inspect(box).attribute(3, 'On/Off', 'OnTime').defaultValue).toBe('31'))
  expect(box.read('app.zap')).toContain('frost.xml')
})

test("in an untrusted workspace the editor works, and the workspace's templates do not run", async () => {
  const { box, page } = await editing({ isTrusted: false })
  await page.command('Zapline: Generate')
  await page.sees('only the built-in templates run until you trust this workspace')
  expect(box.exists('zap-generated')).toBe(false)
})

test('a device is created, and its IDL is previewed in colour', async () => {
  const box = new Sandbox({ 'notes.txt': '' })
  const page = await startVsCode(box, { settings: { 'workbench.colorTheme': 'Default Light Modern' } })
  await page.getByRole('treeitem', { name: 'notes.txt' }).waitFor()
  await page.command('Zapline: New Device')
  await page.sees('protocol or SDK')
  await page.pick('Matter')
  await page.sees('New device: device type')
  await page.pick('Dimmable Light')
  await page.push('OK')
  await page.editor.openCluster('Level Control')
  await box.succeed('validate dimmable-light.zap')
  await page.command('Zapline: Preview a Generated File')
  await page.sees('Preview a generated file')
  await page.pick('Clusters.matter')
  const line = page.locator('.view-line', { hasText: /^enum.\w+.:.enum8/ }).first()
  const colours = () =>
    line
      .locator('span > span')
      .evaluateAll((all) => new Set(all.map((it) => it.className.split(' ')[0])).size)
  await eventually(async () => expect(await colours()).toBeGreaterThan(2))
  await takePicture(page, 'vscode-preview')
})
