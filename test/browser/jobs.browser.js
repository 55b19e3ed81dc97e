import fs from 'node:fs'
import path from 'node:path'
import { closeWindows, openWindow } from '../support/browser'
import { SDK, SDK_ZCL, withCorpus } from '../support/corpus'
import { edit, inspect, newDevice, withTelltale } from '../support/dimmer'
import { changedLines } from '../support/documents'
import { Sandbox } from '../support/sandbox'
import { eventually, spawnServer } from '../support/server'

async function editing(box, ...args) {
  const server = await spawnServer(box, args)
  return { server, page: await openWindow(server.url) }
}

async function dimmer() {
  const box = await newDevice('Light')
  const { server, page } = await editing(box, 'app.zap')
  await page.openCluster('On/Off')
  return { box, server, page }
}

async function save(page) {
  await page.keyboard.press('Control+s')
  await page.sees(/^Saved /)
}

// The browser logs each refusal of the server as a failed request.
const REFUSED = /status of 422/
const DISCONNECTED = /WebSocket|ERR_CONNECTION|ERR_CONTENT_LENGTH_MISMATCH|ERR_EMPTY_RESPONSE/

describe('in Chromium', () => {
  afterEach(closeWindows)

  test('a light is created, given a feature, mended, saved and generated', async () => {
    const box = new Sandbox()
    const { page } = await editing(box)
    await page.push('New device…')
    await page.role('combobox', 'Search device types').fill('extended color')
    await page.role('option', /Extended Color Light/).waitFor()
    await page.keyboard.press('Enter')
    await page.openCluster('Color Control')
    expect(await page.title()).toBe('● untitled.zap – Zapline')

    await page.role('checkbox', 'feature HueSaturation').click()
    await page.sees(/Also enabled CurrentHue, CurrentSaturation/)
    await page.role('checkbox', 'attribute CurrentHue').click()
    await page.role('button', '1 error, 1 warning').waitFor()
    await page.openCluster('On/Off')
    await page.push(/attribute CurrentHue is disabled/)
    await page.locator('[aria-label="attribute CurrentHue"]:focus').waitFor()
    await page.push('Enable CurrentHue')
    await page.role('button', '0 errors, 1 warning').waitFor()

    await page.enter('Default of CurrentHue', '99')
    await page.sees('CurrentHue default unset → 99')
    await page.keyboard.press('Control+z')
    await page.sees(/^Undone: .*CurrentHue/)
    expect(await page.role('textbox', 'Default of CurrentHue').inputValue()).toBe('')

    await page.push('Save')
    await page.enter('File name, or a path', 'lamp')
    await page.sees('Saved lamp.zap')
    expect(await page.title()).toBe('lamp.zap – Zapline')
    expect(inspect(box, 'lamp.zap').attribute(1, 'Color Control', 'CurrentHue')).toMatchObject({
      included: 1,
      defaultValue: '',
    })

    await page.push('Generate…')
    await page.push('Generate')
    await page.sees('Generated 6 files')
    await box.succeed('generate lamp.zap -o zap-generated --check')
    await box.succeed('validate lamp.zap')
  })

  withCorpus("the SDK's all-clusters-app", () => {
    test('gets one changed line for one changed default, which the preview shows first', async () => {
      const original = fs.readFileSync(
        path.join(SDK, 'examples/all-clusters-app/all-clusters-common/all-clusters-app.zap'),
        'utf8',
      )
      const box = new Sandbox({ 'all.zap': original })
      const { page } = await editing(
        box,
        'all.zap',
        '--zcl',
        SDK_ZCL.replace('zcl.json', 'zcl-with-test-extensions.json'),
      )
      // Both lists are longer than the window, and come whole after their first rows.
      await page.locator('nav [title="Window Covering"]').waitFor()
      await page.role('checkbox', 'Wake on LAN server').waitFor()
      await page.role('searchbox', 'Search clusters').fill('teapot')
      await page.sees('No cluster has that name.')
      await page.push('Preview')
      await page.keyboard.press('Control+k')
      await page.keyboard.type('ontime')
      await page.keyboard.press('Enter')
      await page.enter('Default of OnTime', '5')
      const current = await page.locator('nav [aria-current][title="On/Off"]').boundingBox()
      expect(current.y).toBeLessThan((await page.role('button', 'Packages and options').boundingBox()).y)
      await page.locator('.cm-changedLine', { hasText: 'onTime default = 5' }).waitFor()
      await page.sees('1 unsaved change')
      await save(page)
      const { removed, added } = changedLines(original, box.read('all.zap'))
      expect([removed.length, added.map((line) => line.trim())]).toEqual([1, ['"defaultValue": "5",']])
    })
  })

  test.each([
    ['Keep them', '5'],
    ['Discard them', '0'],
  ])('after the server is killed, the unsaved work is offered back: %s', async (answer, kept) => {
    const { box, server, page } = await dimmer()
    await page.enter('Default of OnTime', '5')
    await page.role('img', 'Unsaved changes').waitFor()
    page.tolerated = DISCONNECTED
    await server.kill()
    await page.sees('The server does not answer')

    const { page: next } = await editing(box)
    await next.role('region', 'Unsaved work').getByRole('button').first().click()
    await next.push(answer)
    await next.role('region', 'Recovered work').waitFor({ state: 'detached' })
    await save(next)
    expect(inspect(box).attribute(1, 'On/Off', 'OnTime').defaultValue).toBe(kept)
  })

  test('recovered work that has been added to is discarded only after a review', async () => {
    const { box, server, page } = await dimmer()
    await page.enter('Default of OnTime', '5')
    await page.role('img', 'Unsaved changes').waitFor()
    page.tolerated = DISCONNECTED
    await server.kill()

    const { page: next } = await editing(box)
    await next.role('region', 'Unsaved work').getByRole('button').first().click()
    await next.openCluster('On/Off')
    await next.role('checkbox', 'attribute Label').click()
    await next.push('Discard…')
    await next.role('dialog').getByText('OnTime default 0 → 5').waitFor()
    await next.role('dialog').getByText('Label').waitFor()
    await next.keyboard.press('Escape')
    await next.role('dialog').waitFor({ state: 'detached' })
    await save(next)
    expect(inspect(box).included(1, 'On/Off')).toContain('Label')
  })

  test('defaults are edited by type, and one that is refused stays to be corrected', async () => {
    const { box, page } = await dimmer()
    for (const name of ['feature Fading', 'attribute Mode', 'attribute Flags', 'attribute Label'])
      await page.role('checkbox', name).click()
    await page.role('combobox', 'Default of OnOff').selectOption('true')
    await page.role('combobox', 'Default of Mode').selectOption('Cold (2)')
    await page.role('combobox', 'Storage of Mode').selectOption('NVM')
    await page.push('Default of FadeTime is null')
    await page.push(/Default of Flags/)
    await page.role('checkbox', 'Quiet').click()
    await page.keyboard.press('Escape')

    page.tolerated = REFUSED
    await page.enter('Default of OnTime', '1001')
    await page.sees('outside its range of 0 to 1000')
    await page.locator('[aria-invalid=true]').waitFor()
    await page.keyboard.press('Escape')
    // Saving takes text that is still being typed.
    await page.role('textbox', 'Default of Label').fill('desk')
    await save(page)
    const { attributes } = inspect(box).cluster(1, 'On/Off')
    expect(Object.fromEntries(attributes.map((it) => [it.name, it.defaultValue]))).toMatchObject({
      OnOff: '1',
      OnTime: '0',
      Mode: '2',
      FadeTime: null,
      Flags: '0x08',
      Label: 'desk',
    })
    expect(attributes.find(({ name }) => name === 'Mode').storageOption).toBe('NVM')
  })

  test('endpoints are added, duplicated, renumbered, re-parented and deleted', async () => {
    const { box, page } = await dimmer()
    await page.push('Add an endpoint')
    await page.role('option', /Strip/).dblclick()
    await page.role('treeitem', '4 Plug').click()
    await page.role('heading', /Endpoint 4/).waitFor()
    await page.push('Duplicate this endpoint')
    await page.role('heading', /Endpoint 5/).waitFor()
    await page.enter('Endpoint ID', '9')
    await page.role('heading', /Endpoint 9/).waitFor()
    await page.role('combobox', 'Parent').selectOption('1: Light')
    await page.push('Add a device type')
    await page.role('option', /Power/).dblclick()
    await page.role('treeitem', '1 Light').dragTo(page.role('treeitem', '0 Root Node'))
    await page.role('treeitem', '3 Plug').press('Delete')
    await page.role('treeitem', '3 Plug').waitFor({ state: 'detached' })
    await save(page)
    expect(inspect(box).parents()).toEqual({ 0: null, 1: 0, 2: null, 4: 2, 9: 1 })
    expect(inspect(box).type(9).deviceIdentifiers).toEqual([0x10a, 0x11])
  })

  test('the keyboard alone finds a cluster, enables it and switches its feature', async () => {
    const { box, page } = await dimmer()
    const { keyboard } = page
    await keyboard.press('Control+k')
    await keyboard.type('endpoint 1')
    await keyboard.press('Enter')
    await page.role('heading', 'Clusters').waitFor()
    await keyboard.press('/')
    await keyboard.type('source')
    await keyboard.press('ArrowDown')
    await keyboard.press('Space')
    await page.sees('Also turned on Wired')
    await keyboard.press('Control+k')
    await keyboard.type('wired')
    await keyboard.press('Enter')
    await page.locator('[aria-label="feature Wired"]:focus').waitFor()
    await keyboard.press('ArrowDown')
    await keyboard.press('Space')
    await save(page)
    expect(inspect(box).included(1, 'Source')).toEqual(['Charge'])
  })

  test("windows on one file see each other's edits, and can take another program's and undo that", async () => {
    const { box, server, page } = await dimmer()
    const other = await openWindow(server.url)
    await other.openCluster('On/Off')
    await page.enter('Default of OnTime', '5')
    const shows = (window, text) =>
      eventually(async () =>
        expect(await window.role('textbox', 'Default of OnTime').inputValue()).toBe(text),
      )
    await shows(other, '5')
    await edit(box, 'set 1/OnOff/OnTime --default 7')
    await other.push('Take theirs')
    await shows(page, '7')
    await page.keyboard.press('Control+z')
    await shows(other, '5')
  })

  test('unsaved work is guarded when the window or the file is closed', async () => {
    const { box, page } = await dimmer()
    await page.enter('Default of OnTime', '5')
    await page.role('img', 'Unsaved changes').waitFor()
    const asked = page.waitForEvent('dialog')
    await page.close({ runBeforeUnload: true })
    expect((await asked).type()).toBe('beforeunload')
    await (await asked).dismiss()

    await page.push('File')
    await page.role('menuitem', 'Close').click()
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click()
    await page.role('region', 'Recent').getByText('app.zap').waitFor()
    expect(inspect(box).attribute(1, 'On/Off', 'OnTime').defaultValue).toBe('5')
  })

  test("a file's templates run only once they are trusted", async () => {
    const box = await newDevice('Light')
    const hasRun = withTelltale(box)
    const { server, page } = await editing(box, 'app.zap')
    await page.openCluster('On/Off')
    await page.push('Preview')
    await page.role('combobox', 'Templates').selectOption('gen.json')
    await page.sees(/Templates can run code on this machine/)
    // The server would have run them by the time that it answers a request which it gets later.
    await expect(
      server.api.preview({ session: server.session, templates: 'gen/gen.json' }),
    ).rejects.toMatchObject({ status: 403 })
    expect([hasRun(), await page.role('textbox', 'Generated out.txt').count()]).toEqual([false, 0])

    await page.push('Trust')
    await page.role('textbox', 'Generated out.txt').getByText('ok').waitFor()
    expect(hasRun()).toBe(true)
  })

  test('markup in names, descriptions and values stays text', async () => {
    const markup = '<img src=x onerror=alert(1)><b>bold</b>'
    const escaped = markup.replaceAll('<', '&lt;')
    const box = await newDevice('Light')
    box.replace(
      'zcl/lamp.xml',
      /About On\/Off\.|(?<=<typeName>)Light|Fading|Warm|(?<=name=")Mode(?=")/g,
      escaped,
    )
    fs.renameSync(box.path('app.zap'), box.path('<i>app.zap'))
    const { page } = await editing(box, '<i>app.zap')
    await page.openCluster('On/Off')
    await page.role('complementary', 'Details').getByText(markup).waitFor()
    await page.role('checkbox', `attribute ${markup}`).click()
    await page.role('checkbox', `feature ${markup}`).click()
    await page.getByRole('alert').getByText(markup).waitFor()
    await page.role('checkbox', 'attribute FadeTime').click()
    await page.role('region', 'Problems').getByText(markup).waitFor()
    await page.push('Preview')
    await page.role('textbox', 'Generated Clusters.matter').press('Control+Home')
    await page.locator('.cm-line', { hasText: markup }).first().waitFor()
    await page.keyboard.press('Control+k')
    await page.keyboard.type('bold')
    await page.getByRole('listbox').getByText(markup).first().waitFor()
    expect(await page.locator('b, img[src=x], header i:not(.q-icon)').count()).toBe(0)
  })

  test('an address without the token says what to do', async () => {
    const server = await spawnServer(new Sandbox())
    const page = await openWindow('data:,')
    page.tolerated = /status of 401/
    await page.goto(`http://127.0.0.1:${server.port}/`)
    await page.sees('Use the address that the server printed.')
  })
})
