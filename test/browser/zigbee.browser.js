import { closeWindows, inspectScreen, openWindow } from '../support/browser'
import { edit, inspect } from '../support/dimmer'
import { Sandbox } from '../support/sandbox'
import { spawnServer } from '../support/server'
import { twoProtocols, VENDOR_XML } from '../support/zigbee'

async function editing(box) {
  const page = await openWindow((await spawnServer(box, ['app.zap'])).url)
  const save = async () => {
    await page.keyboard.press('Control+s')
    await page.sees(/^Saved /)
  }
  return { page, save }
}

afterEach(closeWindows)

test("a Zigbee device gets reporting and a manufacturer's attribute", async () => {
  const box = new Sandbox({ 'vendor.xml': VENDOR_XML })
  await box.succeed(['init', 'app.zap', '-z', 'zigbee', '--device', 'On/Off Light'])
  await edit(box, 'add-package vendor.xml')
  const { page, save } = await editing(box)
  await page.openCluster('On/Off')
  await page.role('checkbox', 'attribute Glow').click()
  await page.role('checkbox', 'Report Glow').click()
  await page.enter('Min interval of Glow', '5')
  await page.sees(/reporting interval 1 → 5/)
  await page.enter('Max interval of Glow', '2')
  await page.role('button', '1 error, 0 warnings').waitFor()
  await page.enter('Max interval of Glow', '300')
  await page.role('button', '0 errors, 0 warnings').waitFor()
  expect(await inspectScreen(page, 'zigbee-reporting')).toEqual([])
  await save()
  expect(inspect(box).attribute(1, 'On/Off', 'Glow')).toMatchObject({
    mfgCode: 0x1002,
    included: 1,
    reportable: 1,
    minInterval: 5,
    maxInterval: 300,
  })
  await box.succeed('generate app.zap -o out')
})

test('built-in Zigbee takes a manufacturer code, which reaches the file and the templates', async () => {
  const box = new Sandbox({
    'gen.json': { category: 'zigbee', templates: [{ path: 'code.zapt', output: 'code.h' }] },
    'code.zapt': '#define MANUFACTURER {{user_manufacturer_code}}',
  })
  await box.succeed(['init', 'app.zap', '-z', 'zigbee', '--device', 'On/Off Light'])
  const { page, save } = await editing(box)
  await page.push('Packages and options')
  const enter = async (text) => {
    await page.role('combobox', 'Manufacturer code').fill(text)
    await page.keyboard.press('Enter')
  }
  await enter('0x12345')
  await page.sees(/not a number from 0 to 0xFFFF/)
  await enter('')
  await page.role('button', '0 errors, 0 warnings').waitFor()
  await enter('0x1234')
  await page.sees('unset → 0x1234')
  await save()
  expect(inspect(box).zap.keyValuePairs).toContainEqual({ key: 'manufacturerCodes', value: '0x1234' })
  await box.succeed('generate app.zap --gen gen.json -o out')
  expect(box.read('out/code.h')).toContain('#define MANUFACTURER 0x1234')
  await box.succeed('generate app.zap -o firmware')
  expect(box.read('firmware/zapline_device.h')).toContain('#define ZL_MANUFACTURER_CODE 0x1234u')
})

test("a multi-protocol file shows and edits one protocol's endpoints at a time", async () => {
  const box = await twoProtocols()
  const { page, save } = await editing(box)
  await page.openCluster('On/Off')
  await page.enter('Default of OnTime', '5')
  await page.sees(/OnTime default .* → 5/)
  await page.push('Zigbee')
  await page.enter('Network', '1')
  await page.sees('network 0 → 1')
  expect(await inspectScreen(page, 'multi-protocol')).toEqual([])
  await save()
  const { endpoints, endpointTypes } = inspect(box).zap
  const summary = ({ profileId, networkId, endpointTypeIndex }) => [
    profileId,
    networkId,
    JSON.stringify(endpointTypes[endpointTypeIndex]).includes('"defaultValue":"5"'),
  ]
  expect(
    endpoints
      .filter(({ endpointId }) => endpointId === 1)
      .map(summary)
      .sort(),
  ).toEqual([
    [259, 0, true],
    [260, 1, false],
  ])
})
