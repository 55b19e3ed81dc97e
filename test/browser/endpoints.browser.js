import { closeWindows, inspectScreen, openWindow } from '../support/browser'
import { Sandbox, until } from '../support/sandbox'
import { spawnServer } from '../support/server'

afterEach(closeWindows)

async function editing(...lines) {
  const box = new Sandbox()
  for (const line of lines) await box.succeed(line)
  const server = await spawnServer(box, lines.length > 0 ? ['app.zap'] : [])
  return { box, server, page: await openWindow(server.url) }
}

const threeLights = () =>
  editing(
    'init app.zap --device 0x100 --device 0x302',
    'edit app.zap duplicate-endpoint 1 3',
    'edit app.zap duplicate-endpoint 1 4',
  )
const row = (page, id) => page.role('treeitem', new RegExp(`^${id} `))
const selectedIds = (page) => page.locator('[role=treeitem][aria-selected=true] .id').allTextContents()

/** The default of On/Off's OnTime on each endpoint that has it, as saving would write it. */
async function onTimes(server) {
  const [{ id }] = (await server.api.status()).sessions
  const { endpoints, endpointTypes } = JSON.parse((await server.api.text({ session: id })).text)
  return endpoints.flatMap(({ endpointTypeIndex }) =>
    endpointTypes[endpointTypeIndex].clusters
      .filter(({ code }) => code === 6)
      .map(({ attributes }) => attributes.find(({ name }) => name === 'OnTime').defaultValue),
  )
}

test('a dialog takes the focus each time that it opens', async () => {
  const { page } = await editing('init app.zap --device 0x100')
  for (const key of ['Escape', 'Enter']) {
    await page.push('Add an endpoint')
    await page.role('dialog', 'Add an endpoint').waitFor()
    await page.keyboard.type('humidity s')
    await page.keyboard.press(key)
    await page.role('dialog', 'Add an endpoint').waitFor({ state: 'detached' })
  }
  await page.role('heading', /Endpoint 2 Humidity Sensor/).waitFor()
  expect(await page.getByRole('treeitem').count()).toBe(3)
})

test('a bridge gets twelve lights, and one setting is changed on all, in at most 15 actions', async () => {
  const { page, server } = await editing()
  const typeInDialog = async (text, shown) => {
    await page.locator('.dialog input:focus').waitFor()
    await page.keyboard.type(text)
    await page.sees(shown)
  }
  const enter = () => page.keyboard.press('Enter')
  const actions = [
    () => page.push('New device…'),
    () => typeInDialog('aggregator', '0x000E'),
    enter,
    () => page.push('Add an endpoint below this one'),
    () => typeInDialog('dimmable light', 'add Bridged Node too'),
    enter,
    () => page.sees('Dimmable Light + Bridged Node').then(() => page.push('Duplicate several times')),
    () => typeInDialog('11', 'Number of copies'),
    enter,
    () => page.push('Select all 12 like this'),
    () => page.openCluster('On/Off'),
    () => page.role('textbox', 'Default of OnTime').fill('50'),
    enter,
  ]
  for (const action of actions) await action()

  expect(actions.length).toBeLessThanOrEqual(15)
  await page.sees(/^Endpoints 2–13, On\/Off: OnTime default .* → 50$/)
  expect(await onTimes(server)).toEqual(Array(12).fill('50'))
  await page.role('button', '0 errors, 0 warnings').waitFor()
  expect(await inspectScreen(page, 'several-endpoints')).toEqual([])

  await page.push('Device overview')
  await page.role('article', 'Endpoints 2–13').waitFor()
  expect(await page.getByRole('article').count()).toBe(3)
  await page.push('Undo')
  await page.sees(/^Undone/)
  expect(await onTimes(server)).not.toContain('50')
})

test("endpoints are selected by mouse and keys, and another endpoint keeps the cluster's page", async () => {
  const { page, server } = await threeLights()
  await page.openCluster('On/Off')
  await row(page, 3).click()
  await page.waitForURL(/\/3\/0x0006\/server$/)

  await page.enter('Default of OnTime', '9')
  await page.sees(/^Endpoint 3, On\/Off/)

  await row(page, 1).click({ modifiers: ['Shift'] })
  expect(await selectedIds(page)).toEqual(['1', '2', '3'])
  await page.sees('endpoints 1, 3')
  const shown = await page.role('textbox', 'Default of OnTime').inputValue()
  await page.enter('Default of OnTime', shown)
  await until(async () => (await onTimes(server)).slice(0, 2).every((it) => it === shown))
  await page.enter('Default of OnTime', '7')
  await page.sees(/^Endpoints 1, 3, On\/Off/)
  expect((await onTimes(server)).map((it) => it === '7')).toEqual([true, true, false])

  await row(page, 2).click()
  await page.role('heading', /^Endpoint 2/).waitFor()
  await page.keyboard.press('Shift+ArrowDown')
  await row(page, 4).click({ modifiers: ['Control'] })
  expect(await selectedIds(page)).toEqual(['2', '3', '4'])
  await page.keyboard.press('Delete')
  await page.sees('Endpoints 2–4: deleted')
  expect(await page.getByRole('treeitem').count()).toBe(2)

  await page.push('Duplicate several times')
  await page.role('textbox', 'Number of copies').fill('two')
  expect(await page.role('button', 'Duplicate').isDisabled()).toBe(true)
  expect(await inspectScreen(page, 'duplicate')).toEqual([])
})

test("a cluster's settings go to similar endpoints through the review, as one step", async () => {
  const { page, server } = await threeLights()
  await page.openCluster('On/Off')
  await page.enter('Default of OnTime', '9')
  await page.push('Apply to similar…')
  await page.role('group', 'Endpoint 4, On/Off').getByRole('checkbox').first().uncheck()
  await page.sees('1 of 2 changes')
  await page.push('Apply')
  await page.sees(/1 change made on similar endpoints/)
  expect((await onTimes(server)).map((it) => it === '9')).toEqual([true, true, false])
})

test('the overview shows the problems, and leads to a cluster', async () => {
  const { page } = await editing(
    'init app.zap --device 0x301 --device 0x103',
    'edit app.zap add-endpoint --device 0x302 --parent 1',
    'edit app.zap disable 1/Identify/IdentifyTime',
  )
  await page.push('Device overview')
  const card = page.role('article', 'Endpoint 1')
  await card.getByText('1 error').waitFor()
  await page
    .role('article', 'Endpoint 2')
    .getByRole('group', { name: 'Clients' })
    .getByText('On/Off')
    .waitFor()
  expect(await inspectScreen(page, 'overview')).toEqual([])
  await card.getByRole('button', { name: /^Identify/ }).click()
  await page.waitForURL(/\/1\/0x0003\/server$/)
})

test('F1 shows the keys, the manual and the version, also on the start page', async () => {
  const { page } = await editing()
  await page.role('button', 'New device…').waitFor()
  await page.keyboard.press('F1')
  await page.sees('Select a range of endpoints')
  expect(await inspectScreen(page, 'help')).toEqual([])
  await page.push('Manual')
  await page.role('heading', 'The editor').waitFor()
  await page.push('All pages')
  await page.role('link', 'Validating').first().click()
  await page.role('heading', 'Living with a finding').waitFor()
  expect(await inspectScreen(page, 'manual')).toEqual([])
  await page.push('About')
  await page.sees(`Zapline ${require('../../package.json').version}`)
})
