// The review dialog, Locate SDK and the problems panel. Each new screen is inspected where a job meets it.
import fs from 'node:fs'
import { closeWindows, inspectScreen, openWindow } from '../support/browser'
import { inMatterSdk, withMatterSdk } from '../support/checkouts'
import { edit, inspect, newDevice } from '../support/dimmer'
import { changedLines } from '../support/documents'
import { Sandbox } from '../support/sandbox'
import { eventually, spawnServer } from '../support/server'
import { SDK_TEMPLATES, SDK_ZCL, withSdkElsewhere } from '../support/small-sdk'
import { iscText, newRelay } from '../support/zigbee'

const COPY = 'copy/lighting-app.zap'
const set = (attribute, settings) => ({
  op: 'setAttribute',
  endpoint: 1,
  cluster: 'OnOff',
  attribute,
  ...settings,
})

async function editing(box, file = 'app.zap', ...operations) {
  const server = await spawnServer(box, [file])
  if (operations.length > 0) await server.api.apply({ session: server.session, operations })
  const page = await openWindow(server.url)
  const inDialog = (kind, name) =>
    page.getByRole('dialog').getByRole(kind, { name, exact: typeof name === 'string' })
  return {
    server,
    page,
    inDialog,
    look: async (name) => expect(await inspectScreen(page, name)).toEqual([]),
    async finish(button) {
      await inDialog('button', button).click()
      await page.getByRole('dialog').waitFor({ state: 'detached' })
    },
    async save() {
      await page.keyboard.press('Control+s')
      await page.sees(/^Saved /)
    },
  }
}

async function locate(page, folder) {
  await page.push('Locate SDK…')
  await page.role('button', 'Choose').and(page.locator(':enabled')).waitFor()
  await page.enter('Folder name, or a path', folder)
  await page.role('region', 'Missing SDK').waitFor({ state: 'detached' })
}

function expectOnlyPathsChanged(before, after) {
  const { removed, added } = changedLines(before, after)
  const paths = [SDK_ZCL, SDK_TEMPLATES].map((it) =>
    expect.stringMatching(new RegExp(`^ +"path": ".*/${it}",$`)),
  )
  expect([removed, added]).toEqual([paths, paths])
}

afterEach(closeWindows)

describe('a copied lighting-app whose SDK is elsewhere', () => {
  test('gets only new package paths, generates, and the SDK is offered for the next file', async () => {
    const box = await withSdkElsewhere()
    const original = box.read(COPY)
    box.write('copy/next.zap', original)
    const { page, inDialog, look, finish, save } = await editing(box, COPY)
    await page
      .role('region', 'Problems')
      .getByText(/template package .* does not exist/)
      .waitFor()
    await locate(page, box.path('sdk'))
    await page.sees('The data model calls for 3 more changes.')
    await page.push('Generate…')
    await page.push('Generate')
    await page.sees('Generated 1 file')
    await page.keyboard.press('Escape')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    await save()
    expectOnlyPathsChanged(original, box.read(COPY))
    expect(box.read('copy/zap-generated/out.txt')).toBe('from the SDK')

    await page.keyboard.press('Control+o')
    await page.push('next.zap')
    await page.role('button', 'Use sdk').waitFor()
    await look('missing-sdk')
    await page.push('Use sdk')
    await page.push('Review…')
    await inDialog('checkbox', /Label storage RAM → External/).uncheck()
    await finish('Apply')
    await page.sees('2 changes made for the SDK')
    await save()
    const { attributes } = inspect(box, 'copy/next.zap').cluster(1, 'On/Off')
    expect(attributes.filter(({ code }) => code === 3 || code === 4)).toMatchObject([
      { name: 'Warmth' },
      { name: 'Label', storageOption: 'RAM', defaultValue: 'desk' },
    ])
  })

  withMatterSdk('with the Matter SDK', () => {
    test('gets only new package paths', async () => {
      const original = fs.readFileSync(
        inMatterSdk('examples/lighting-app/lighting-common/lighting-app.zap'),
        'utf8',
      )
      const box = new Sandbox({ [COPY]: original })
      const { page, save } = await editing(box, COPY)
      await locate(page, inMatterSdk('.'))
      await page.openCluster('Descriptor')
      await save()
      expectOnlyPathsChanged(original, box.read(COPY))
    })
  })
})

test('fixes are reviewed: a breaking one starts unticked, and the rest is one step', async () => {
  const broken = [
    set('OnOff', { included: false }),
    set('OnTime', { included: false }),
    set('FadeTime', { included: true }),
  ]
  const { page, inDialog, look, finish } = await editing(await newDevice('Light'), 'app.zap', ...broken)
  await page.push('Fix…')
  await page.sees('This leaves 1 error and 0 warnings, instead of 3 errors')
  expect(await inDialog('checkbox', 'Disable FadeTime Breaking').isChecked()).toBe(false)
  await inDialog('checkbox', 'All changes').and(page.locator(':focus')).waitFor()
  await look('review-fixes')
  await page.keyboard.press('Space')
  await page.sees('This leaves 0 errors')
  await finish('Apply')
  await page.role('button', '0 errors, 0 warnings').waitFor()
  await page.keyboard.press('Control+z')
  await page.role('button', '3 errors, 0 warnings').waitFor()
})

test('a file that changed on disk is merged once its conflict is decided, and unsaved changes are chosen', async () => {
  const box = await newDevice('Light')
  const mine = [
    set('OnTime', { default: 5 }),
    set('Mode', { included: true }),
    set('Label', { default: 'desk' }),
  ]
  const { page, inDialog, look, finish } = await editing(box, 'app.zap', ...mine)
  await edit(box, 'set 1/OnOff/OnTime --default 7')
  await edit(box, 'disable 0/Basic')
  await page.push('Review and merge…')
  await page.sees('1 conflict to decide')
  expect(await inDialog('button', 'Merge').isDisabled()).toBe(true)
  // It changes again under the dialog, which then shows that too.
  page.tolerated = /status of 409/
  await edit(box, 'enable 1/Binding')
  await inDialog('radio', 'Mine').click()
  await page.sees('no longer those that you saw')
  await inDialog('radio', 'Theirs').check()
  await look('review-merge')
  await finish('Merge')
  await page.role('region', 'The file on disk').waitFor({ state: 'detached' })

  await page.push('File')
  await page.role('menuitem', 'Revert').click()
  await inDialog('checkbox', /Attribute Label added/).check()
  await finish('Revert')
  await page.sees('2 unsaved changes dropped')

  await page.push('File')
  await page.role('menuitem', 'Close').click()
  await inDialog('checkbox', /Attribute Label added/).uncheck()
  await finish('Save')
  await page.role('region', 'Recent').waitFor()
  const file = inspect(box)
  expect(file.included(1, 'On/Off')).toEqual(['OnOff', 'OnTime'])
  expect(file.attribute(1, 'On/Off', 'OnTime').defaultValue).toBe('7')
  expect([file.cluster(0, 'Basic')?.enabled ?? 0, file.cluster(1, 'Binding').enabled]).toEqual([0, 1])
})

test('problems are grouped, explained, ignored with a reason and taken back', async () => {
  const box = await newDevice('Light')
  const broken = [set('OnTime', { included: false }), set('FadeTime', { included: true })]
  const { page, inDialog, look, finish } = await editing(box, 'app.zap', ...broken, {
    op: 'duplicateEndpoint',
    endpoint: 1,
  })
  const panel = page.role('region', 'Problems')
  const titles = () => panel.locator('[aria-expanded] strong').allTextContents()
  await page.role('combobox', 'Group the problems').selectOption('By place')
  expect(await titles()).toEqual(['Endpoint 1, On/Off', 'Endpoint 2, On/Off'])
  await page.role('combobox', 'Group the problems').selectOption('By cause')
  await panel.getByRole('button', { name: '2 problems' }).last().click()
  await panel
    .locator('.is-grouped', { hasText: 'Endpoint 2' })
    .getByRole('button', { name: 'Explain' })
    .click()
  await page.sees('Certification checks this in')
  await look('explanation')
  await inDialog('button', 'Ignore…').click()
  await page.role('textbox', 'Reason').and(page.locator(':focus')).waitFor()
  expect(await inDialog('button', 'Ignore').isDisabled()).toBe(true)
  await page.keyboard.type('<b>Our hub</b> reads it')
  if (process.env.ZAPLINE_SCREENSHOTS) await look('ignore')
  await finish('Ignore')
  await page.push('1 ignored')
  await page.sees('Reason: <b>Our hub</b> reads it')
  expect(JSON.parse(box.read('app.ignore.json')).ignore).toMatchObject([{ endpoint: 2, element: 'FadeTime' }])
  await look('problems')
  await page.push('Stop ignoring')
  await page.role('button', /^4 errors, /).waitFor()
})

test('at 700 px a problem shows its reason, and a toast covers neither it nor the side bar', async () => {
  const box = await newDevice('Light')
  box.replace('zcl/lamp.xml', /name="Fading"/g, 'name="FadingSlowlyFromOneLevelToTheNextOverSeveralMinutes"')
  const { page } = await editing(box, 'app.zap', set('FadeTime', { included: true }))
  await page.openCluster('On/Off')
  const [panel, sideBar] = [page.role('region', 'Problems'), page.role('navigation', 'Device')]
  const message = panel.getByText(/SeveralMinutes/)
  for (const width of [1280, 700]) {
    await page.setViewportSize({ width, height: 800 })
    await page.role('checkbox', 'feature Lighting').click()
    await page.role('button', 'Dismiss').waitFor()
    if (width === 700) await page.push('Endpoints')
    await eventually(async () => {
      const [toast, below, beside, text] = await Promise.all(
        [page.getByRole('alert'), panel, sideBar, message].map((it) => it.boundingBox({ timeout: 500 })),
      )
      expect(toast.y + toast.height).toBeLessThanOrEqual(below.y)
      expect(toast.x).toBeGreaterThanOrEqual(beside.x + beside.width)
      expect(text.y + text.height).toBeLessThanOrEqual(below.y + below.height)
    })
    expect(await message.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0)
    await page.push('Dismiss')
  }
  expect((await message.boundingBox()).height).toBeGreaterThan(30)
})

test('Open and Save as take the focus each time, and a dead server is named as such', async () => {
  const { server, page } = await editing(await newDevice('Light'))
  await page.openCluster('On/Off')
  for (const keys of ['Control+o', 'Control+o', 'Control+Shift+s', 'Control+Shift+s']) {
    await page.keyboard.press(keys)
    await page.role('button', 'zcl').waitFor()
    await page.keyboard.type('a b')
    expect(await page.role('textbox', 'File name, or a path').inputValue()).toContain('a b')
    await page.keyboard.press('Escape')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
  }

  page.tolerated = /WebSocket|ERR_CONNECTION|ERR_CONTENT_LENGTH_MISMATCH|ERR_EMPTY_RESPONSE/
  await server.kill()
  await page.role('checkbox', 'attribute Mode').click()
  expect(await page.getByRole('alert').textContent()).toMatch(/^The server does not answer.*zapline server/)
  expect(await page.getByText('Failed to fetch').count()).toBe(0)
})

test('an imported file says so, with what was lost, until it is saved', async () => {
  const box = await newRelay()
  box.write('old.isc', iscText())
  await box.succeed('init lamp.zap --device OnOffLight')
  await box.succeed('generate lamp.zap --gen matter-idl -o .')
  const { page, look } = await editing(box, 'Clusters.matter')
  const banner = page.role('region', 'Import')
  await banner.getByText('Clusters.matter was imported as a new device').waitFor()
  await banner.getByText('IDL does not carry parents').waitFor()
  if (process.env.ZAPLINE_SCREENSHOTS) await look('import')
  await page.push('Save as .zap…')
  await page.role('button', 'zcl').waitFor()
  await page.enter('File name, or a path', box.path('imported.zap'))
  await banner.waitFor({ state: 'detached' })

  await page.keyboard.press('Control+o')
  await page.push('old.isc')
  await banner.getByText('old.isc was imported as a new device').waitFor()
})
