// Every screen, in both themes and at two widths: nothing serious for axe, and nothing that spills.
import { closeWindows, inspectScreen, openWindow } from '../support/browser'
import { edit, newDevice } from '../support/dimmer'
import { spawnServer } from '../support/server'

describe('every screen is accessible, and fits', () => {
  let faults
  const look = async (page, name) => faults.push(...(await inspectScreen(page, name)))
  beforeEach(() => (faults = []))
  afterEach(closeWindows)

  test('before a file is open', async () => {
    const server = await spawnServer(await newDevice(), ['app.zap'])
    await server.api.open({ example: 'light' })
    const page = await openWindow(server.url.split('#')[0])
    await page.sees('Unsaved work')
    await look(page, 'start')
    await page.push('New device…')
    await page.role('option', /Aggregator/).waitFor()
    await look(page, 'new-device')
    await page.push('From an SDK…')
    await page.role('button', 'zcl').waitFor()
    await look(page, 'picker')
    expect(faults).toEqual([])
  })

  test('while the script loads, on a dark screen', async () => {
    const page = await openWindow((await spawnServer(await newDevice())).url)
    await page.emulateMedia({ colorScheme: 'dark' })
    await page.locator('body.body--dark').waitFor()
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
    const dark = await background()
    await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }))
    await page.reload()
    await page.sees('is opening')
    expect(await background()).toBe(dark)
  })

  test('while the first validation runs', async () => {
    const page = await openWindow((await spawnServer(await newDevice(), ['app.zap'])).url)
    await page.locator('footer [aria-expanded]').waitFor()
    const held = []
    await page.route(/\/sessions\/[^/]+$/, (route) => held.push(route))
    await page.reload()
    await page.sees('Validating…')
    await look(page, 'validating')
    await held[0].continue()
    await page.locator('footer [aria-expanded]').waitFor()
    expect(faults).toEqual([])
  })

  test('of a Matter device', async () => {
    const box = await newDevice()
    await box.succeed(['init', 'kitchen.zap', '--device', 'Extended Color Light', '--device', 'Refrigerator'])
    await edit(box, 'disable 3/TemperatureControl', 'kitchen.zap')
    const page = await openWindow((await spawnServer(box, ['kitchen.zap'])).url)
    await page.push('All')
    await look(page, 'endpoint')
    await page.openCluster('On/Off')
    await page.role('combobox', 'Default of StartUpOnOff').selectOption('Toggle (2)')
    await page.role('checkbox', 'attribute OffWaitTime').click()
    await page.role('button', '2 errors, 1 warning').waitFor()
    await look(page, 'cluster')
    await page.push('Preview')
    await page.locator('.cm-changedLine').first().waitFor()
    await look(page, 'preview')
    await page.push('Hide the preview')

    await page.openCluster('Color Control')
    await page.role('checkbox', 'feature HueSaturation').click()
    await page.push(/Default of Options/)
    await look(page, 'bitmap')
    await page.keyboard.press('Escape')
    await page.push('Memory footprint')
    await look(page, 'footprint')
    await page.keyboard.press('Control+k')
    await page.keyboard.type('level')
    await page
      .role('option', /CurrentLevel/)
      .first()
      .waitFor()
    await look(page, 'go-to')
    await page.keyboard.press('Escape')
    await page.push('Generate…')
    await page.push('Generate')
    await page.sees('Generated 6 files')
    await look(page, 'generate')
    expect(faults).toEqual([])
  }, 300_000)

  test('of a Zigbee device', async () => {
    const page = await openWindow((await spawnServer(await newDevice())).url)
    await page.push(/^Switch/)
    await page.role('textbox', 'Profile').waitFor()
    await look(page, 'zigbee-endpoint')
    await page.openCluster('Power Configuration')
    await page.role('searchbox', 'Filter this cluster').fill('battery percent')
    await look(page, 'zigbee-cluster')
    await page.push('Packages and options')
    await look(page, 'project')
    expect(faults).toEqual([])
  })

  test('with something to decide', async () => {
    const box = await newDevice('Light')
    const killed = await spawnServer(box, ['app.zap'])
    await killed.api.apply({
      session: killed.session,
      operations: [{ op: 'duplicateEndpoint', endpoint: 1 }],
    })
    await killed.kill()
    await edit(box, 'set 1/OnOff/OnTime --default 7')
    const page = await openWindow((await spawnServer(box, ['app.zap'])).url)
    await page.push('Packages and options')
    await page.push('Preview')
    await page.role('combobox', 'Templates').selectOption('gen.json')
    await look(page, 'decisions')
    await page.push('Hide the preview')
    await page.push('Save')
    await look(page, 'question')
    await page.push('Cancel')
    await page.setViewportSize({ width: 700, height: 800 })
    await page.push('Endpoints')
    await look(page, 'navigation')
    expect(faults).toEqual([])
  })
})
