import { closeWindows, inspectScreen, openWindow } from '../support/browser'
import { newLight, supportIn } from '../support/pics'
import { spawnServer } from '../support/server'

afterEach(closeWindows)

test('PICS are exported, and what is left to answer is shown', async () => {
  const box = await newLight()
  box.replace('forms/Lamp.xml', 'About OO.S.M.Knob?', 'Has it a &lt;b>knob&lt;/b>?')
  const page = await openWindow((await spawnServer(box, ['app.zap'])).url)
  await page.push('Export PICS…')
  const templates = page.role('textbox', /XML templates/)
  await templates.fill('absent')
  page.tolerated = /status of 422/
  await page.push('Export')
  await page.sees(/Cannot read this folder/)
  expect(box.exists('pics')).toBe(false)

  await templates.fill('forms')
  await page.push('Export')
  await page.sees(/4 files in/)
  await page.getByText('Confirm Groups on endpoint 1').click()
  await page.sees('G.S.C00.Tx=1')
  await page.getByText('Answer in endpoint1/Lamp.xml').click()
  await page.sees('Has it a <b>knob</b>?')
  expect(await inspectScreen(page, 'pics')).toEqual([])
  expect(supportIn(box, 'pics/endpoint1/Lamp.xml', 'OO.S')).toBe('true')
  await box.succeed('pics app.zap -o pics --templates forms --check')
}, 90_000)
