import { closeWindows, inspectScreen, openWindow } from '../support/browser'
import { edit } from '../support/dimmer'
import { Sandbox } from '../support/sandbox'
import { eventually, spawnServer } from '../support/server'

afterEach(closeWindows)

async function editing(devices, ...edits) {
  const box = new Sandbox()
  await box.succeed(['init', 'app.zap', ...devices.flatMap((it) => ['--device', it])])
  for (const words of edits) await edit(box, words)
  const page = await openWindow((await spawnServer(box, ['app.zap'])).url)
  await page.role('searchbox', 'Search clusters').waitFor()
  return page
}

async function goTo(page, text) {
  await page.keyboard.press('Control+k')
  await page.role('combobox', 'Search').fill(text)
  await page.keyboard.press('Enter')
}

const rowOf = (page, name) => page.locator('main tr', { has: page.role('checkbox', name) })
const textOf = async (row) => (await row.innerText()).replace(/\s+/g, ' ')

test("a problem's row is shown clear of the table's header", async () => {
  const names = ['ColorMode', 'ClusterRevision', 'ColorCapabilities']
  const page = await editing(
    ['Extended Color Light'],
    ...names.map((name) => `disable 1/ColorControl/${name}`),
  )
  const covered = []
  for (const width of [1280, 700]) {
    await page.setViewportSize({ width, height: 600 })
    for (const name of names) {
      await page.push(/^RAM/)
      await page.sees('Attributes take')
      await page
        .role('button', new RegExp(`attribute ${name} is disabled`))
        .first()
        .click()
      await page.locator(`[aria-label="attribute ${name}"]:focus`).waitFor()
      const isClear = await rowOf(page, `attribute ${name}`).evaluate(async (row) => {
        // Rows get their real heights over the next frames.
        for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame)
        const { left, top, bottom } = row.getBoundingClientRect()
        return [top + 2, bottom - 2].every((y) => row.contains(document.elementFromPoint(left + 60, y)))
      })
      if (!isClear) covered.push([width, name])
    }
  }
  expect(covered).toEqual([])
})

test("a cluster's tables have types, units, responses and priorities, and require the global attributes", async () => {
  const page = await editing(['Thermostat'])
  await goTo(page, 'OccupiedHeatingSetpoint')
  await page.enter('Default of OccupiedHeatingSetpoint', '2100')
  await page.sees('21.00 °C')
  expect(await textOf(rowOf(page, 'attribute OccupiedHeatingSetpoint'))).toMatch(
    /0x0012 temperature .*21\.00 °C/,
  )
  await page
    .role('complementary', 'Details')
    .getByText(/Min -?\d+ · Max \d+ · in 0\.01 °C/)
    .waitFor()

  await goTo(page, 'general diagnostics')
  await page.role('heading', /General Diagnostics/).waitFor()
  const shown = async (name) => {
    await rowOf(page, name).scrollIntoViewIfNeeded()
    return rowOf(page, name).textContent()
  }
  for (const name of [
    'GeneratedCommandList',
    'AcceptedCommandList',
    'AttributeList',
    'FeatureMap',
    'ClusterRevision',
  ])
    expect(await shown(`attribute ${name}`)).toMatch(/Required|requires it/)
  expect(await shown('command TimeSnapshot')).toMatch(/Receives\s*TimeSnapshotResponse/)
  expect(await shown('event BootReason')).toContain('Critical')
})

test("an endpoint's page tells the clusters that its device type allows from the rest, and switches its features", async () => {
  const page = await editing(['Thermostat'], 'enable 1/DoorLock')
  expect(await textOf(rowOf(page, 'Door Lock server'))).toContain('not allowed')
  await page.push('Allowed')
  expect(await textOf(rowOf(page, 'Energy Preference server'))).toContain('Thermostat allows it')
  expect(await textOf(rowOf(page, 'Fan Control server'))).toContain('client only')
  expect(await rowOf(page, 'Door Lock server').count()).toBe(0)
  expect(await inspectScreen(page, 'allowed-clusters')).toEqual([])

  await page.role('tab', 'Clusters').press('ArrowRight')
  await page.role('checkbox', 'feature AutoMode of Thermostat').click()
  await page.sees(/Also .*Cooling/)
  expect(await page.role('checkbox', 'feature Cooling of Thermostat').isChecked()).toBe(true)
  expect(await inspectScreen(page, 'device-features')).toEqual([])

  await goTo(page, 'humidity tolerance')
  await page.role('button', 'Enable with Tolerance anyway').waitFor()
  expect(await inspectScreen(page, 'cluster-offer')).toEqual([])
})

test('the preview opens at the cluster that is shown, and follows the page', async () => {
  const page = await editing(['On/Off Light', 'Dimmable Light'], 'add-package matter-cluster-ids')
  const showsFirst = (line) =>
    eventually(async () => {
      const lines = await page.locator('.cm-scroller').evaluate((scroller) => {
        const { top, bottom } = scroller.getBoundingClientRect()
        const isInSight = (it) =>
          it.getBoundingClientRect().top >= top && it.getBoundingClientRect().bottom <= bottom
        return [...scroller.querySelectorAll('.cm-line')].filter(isInSight).map((it) => it.textContent.trim())
      })
      expect(lines.slice(0, 4)).toContain(line)
    })
  await goTo(page, 'endpoint 1 on/off ontime')
  await page.role('heading', /On\/Off/).waitFor()
  await page.push('Preview')
  await showsFirst('server cluster OnOff {')
  await page.openCluster('Identify')
  await showsFirst('server cluster Identify {')
  // The actions on the endpoint that is shown have these words too.
  await goTo(page, 'endpoint 1')
  await showsFirst('endpoint 1 {')
  await goTo(page, 'endpoint 2')
  await showsFirst('endpoint 2 {')
  await page.openCluster('Level Control')
  await showsFirst('server cluster LevelControl {')
  await page.role('combobox', 'Templates').selectOption('c-firmware')
  await showsFirst('/* Level Control */')

  const showsFile = (folder) =>
    eventually(async () =>
      expect(await page.role('combobox', 'Generated file').inputValue()).toContain(folder),
    )
  await page.role('combobox', 'Templates').selectOption('matter-cluster-ids')
  await showsFile('LevelControl/')
  await page.openCluster('On/Off')
  await showsFile('OnOff/')
})
