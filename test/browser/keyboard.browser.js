// Whole jobs with no pointer. The page is only looked at, and all that is done to it goes through `keyboard`.
import { closeWindows, openWindow } from '../support/browser'
import { inspect } from '../support/dimmer'
import { Sandbox } from '../support/sandbox'
import { spawnServer } from '../support/server'

afterEach(closeWindows)

const MOST_TABS = 30

function typistOn(page) {
  const { keyboard } = page
  const focused = (role, name) => page.role(role, name).and(page.locator(':focus'))
  const isOn = (role, name) => focused(role, name).waitFor()
  /** Types into a box that has a list, and takes the first choice. */
  async function choose(box, text, option) {
    await isOn('combobox', box)
    await keyboard.type(text)
    await page.getByRole('option', { name: option, selected: true }).waitFor()
    await keyboard.press('Enter')
  }
  return {
    isOn,
    choose,
    async tabTo(role, name) {
      await page.role(role, name).waitFor()
      for (let tabs = 0; tabs < MOST_TABS && (await focused(role, name).count()) === 0; tabs++)
        await keyboard.press('Tab')
      await isOn(role, name)
    },
    async goTo(text, option) {
      await keyboard.press('Control+k')
      await choose('Search', text, option)
    },
  }
}

test('a thermostat with a humidity sensor and a battery, from the start page to generated code', async () => {
  const box = new Sandbox()
  const page = await openWindow((await spawnServer(box)).url)
  const { keyboard } = page
  const { isOn, choose, tabTo, goTo } = typistOn(page)

  await tabTo('button', 'New device…')
  await keyboard.press('Enter')
  await choose('Search device types', 'thermostat', /^Thermostat/)
  await page.role('heading', /^Endpoint 1/).waitFor()

  await keyboard.press('/')
  await isOn('searchbox', 'Search clusters')
  await keyboard.press('Shift+Tab')
  await isOn('tab', 'Clusters')
  await keyboard.press('ArrowRight')
  await keyboard.press('/')
  await keyboard.type('cooling')
  await keyboard.press('ArrowDown')
  await isOn('checkbox', 'feature Cooling of Thermostat')
  await keyboard.press('Space')
  await page.sees(/Also enabled .*OccupiedCoolingSetpoint/)

  await goTo('occupiedheating', /OccupiedHeatingSetpoint/)
  await isOn('checkbox', 'attribute OccupiedHeatingSetpoint')
  await tabTo('textbox', 'Default of OccupiedHeatingSetpoint')
  await keyboard.type('2100')
  await keyboard.press('Enter')
  await page.sees('21.00 °C')

  // The cluster is off, and a thermostat may have it only with a second device type.
  await goTo('battery', /feature Battery Endpoint 1 › Power Source/)
  await isOn('button', 'Add the device type Power Source')
  await keyboard.press('Enter')
  await isOn('checkbox', 'feature Battery')
  await goTo('batpercent', /BatPercentRemaining/)
  await isOn('checkbox', 'attribute BatPercentRemaining')
  await keyboard.press('Space')
  await page.role('combobox', 'Storage of BatPercentRemaining').waitFor()

  await goTo('add an endpoint', /Add an endpoint/)
  await choose('Search device types', 'humidity s', /^Humidity Sensor/)
  await page.role('heading', /^Endpoint 2/).waitFor()
  await page.role('button', /^0 errors, /).waitFor()

  await keyboard.press('Control+s')
  await isOn('textbox', 'File name, or a path')
  await keyboard.press('Control+a')
  await keyboard.type('climate')
  await keyboard.press('Enter')
  await page.sees('Saved climate.zap')
  await keyboard.press('Control+g')
  await isOn('textbox', 'Folder')
  await keyboard.press('Enter')
  await page.sees('Generated 6 files')

  const { type, included, attribute } = inspect(box, 'climate.zap')
  expect([type(1).deviceIdentifiers, type(2).deviceIdentifiers]).toEqual([[0x301, 0x11], [0x307]])
  expect(included(1, 'Power Source')).toEqual(
    expect.arrayContaining(['BatChargeLevel', 'BatPercentRemaining']),
  )
  expect(included(1, 'Power Source')).not.toContain('WiredCurrentType')
  expect(attribute(1, 'Thermostat', 'OccupiedHeatingSetpoint').defaultValue).toBe('2100')
  expect(box.read('zap-generated/zapline_device.c')).toContain('/* Relative Humidity Measurement server */')
  await box.succeed('generate climate.zap -o zap-generated --check')
  await box.succeed('validate climate.zap')
})

test('an element of a cluster that is off is enabled with it, on an endpoint that may have it', async () => {
  const box = new Sandbox()
  await box.succeed('init app.zap --device Thermostat')
  const page = await openWindow((await spawnServer(box, ['app.zap'])).url)
  const { isOn, goTo } = typistOn(page)
  await page.role('heading', /^Endpoint 1/).waitFor()

  await goTo('humidity tolerance', /Tolerance/)
  await isOn('button', 'Add an endpoint: Humidity Sensor')
  await page.keyboard.press('Enter')
  await isOn('checkbox', 'attribute Tolerance')
  await page.role('heading', /Endpoint 2.*Relative Humidity/).waitFor()
  expect(await page.role('checkbox', 'attribute Tolerance').isChecked()).toBe(true)

  await page.keyboard.press('Control+z')
  await page.role('heading', /^Endpoint 1/).waitFor()
  await goTo('scheduleprogrammingvis', /ScheduleProgrammingVisibility/)
  await isOn('button', 'Enable with ScheduleProgrammingVisibility')
  await page.keyboard.press('Enter')
  await isOn('checkbox', 'attribute ScheduleProgrammingVisibility')
  await page.keyboard.press('Control+s')
  await page.sees(/^Saved /)
  const { zap, included } = inspect(box)
  expect(zap.endpoints).toHaveLength(2)
  expect(included(1, 'Thermostat User Interface Configuration')).toContain('ScheduleProgrammingVisibility')
})
