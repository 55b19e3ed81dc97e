import { closeWindows, inspectScreen, openWindow } from '../support/browser'
import { complaints } from '../support/firmware'
import { Sandbox } from '../support/sandbox'
import { spawnServer } from '../support/server'

afterEach(closeWindows)

test('a cluster is designed, enabled and generated as IDL and as firmware that compiles', async () => {
  const box = new Sandbox()
  await box.succeed(['init', 'app.zap', '--device', 'On/Off Light'])
  const page = await openWindow((await spawnServer(box, ['app.zap'])).url)
  const fill = (label, text) => page.getByLabel(label, { exact: true }).fill(text)
  const show = (part) =>
    page
      .role('dialog', /./)
      .getByText(new RegExp(`^${part}`))
      .click()
  await page.push('Packages and options')
  await page.push('Design a cluster…')
  await fill('Name', 'Frost Watch')
  await show('Enums')
  await page.push('Add enum')
  await fill('Name of enum 1', 'RiskEnum')
  for (const [index, name] of ['None', 'Near'].entries()) {
    await page.push('Add item to enum 1')
    await fill(`Name of item ${index + 1} of enum 1`, name)
  }
  await show('Commands')
  await page.push('Add command')
  await fill('Name of command 1', 'Snooze')
  await page.push('Add field to command 1')
  await fill('Name of field 1 of command 1', 'Minutes')
  await fill('Type of field 1 of command 1', 'int16u')
  await show('Attributes')
  await page.push('Add attribute')
  await fill('Name of attribute 1', 'Risk')
  await fill('Type of attribute 1', 'RiskEnum')
  await fill('ID of attribute 1', '0x6000')
  page.tolerated = /status of 422/
  await page.push('Save XML')
  await page.sees(/attribute ID is 0x0000 to 0x4FFF/)
  expect(box.exists('frost-watch.xml')).toBe(false)
  expect(await inspectScreen(page, 'designer')).toEqual([])
  await fill('ID of attribute 1', '')
  await page.push('Save XML')
  await page.sees('frost-watch.xml')

  await page.role('treeitem', /On\/Off Light/).click()
  await fill('Search clusters', 'frost')
  await page.role('checkbox', 'Frost Watch server').click()
  await page.openCluster('Frost Watch')
  await page.keyboard.press('Control+s')
  await page.sees(/^Saved /)

  await box.succeed('generate app.zap -g c-firmware -g matter-idl -o out')
  const idl = box.read('out/Clusters.matter')
  expect(idl).toContain('readonly attribute RiskEnum risk = 0;')
  expect(idl).toContain('handle command Snooze;')
  expect(complaints(box, 'out')).toEqual([])
})
