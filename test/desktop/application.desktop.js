import path from 'node:path'
import { electronProgram, processesOf, startDesktop } from '../support/desktop'
import { inspect, newDevice } from '../support/dimmer'
import { changedLines } from '../support/documents'
import { takePicture } from '../support/editor-actions'
import { ROOT } from '../support/sandbox'
import { eventually } from '../support/server'
import { tour } from '../support/tour'

const ZAP = path.join(ROOT, 'bin/zap')
const onTime = (box) => inspect(box).attribute(1, 'On/Off', 'OnTime').defaultValue

async function edited() {
  const box = await newDevice('Light')
  const desktop = await startDesktop(box, ['app.zap'])
  await desktop.page.openCluster('On/Off')
  await desktop.page.enter('Default of OnTime', '5')
  await eventually(async () => expect(await desktop.titles()).toEqual(['● app.zap – Zapline']))
  return { box, desktop, page: desktop.page }
}

async function expectCleanEnd(box, desktop) {
  expect(await desktop.exited).toBe(0)
  await eventually(() => expect(processesOf(box)).toEqual([]))
}

test('a file is edited and saved, a second launch joins the first, and quitting leaves nothing behind', async () => {
  const { box, desktop, page } = await edited()
  const before = box.read('app.zap')
  await takePicture(page, 'desktop')
  await desktop.choose('save')
  await page.sees('Saved app.zap')
  expect(changedLines(before, box.read('app.zap')).added.map((line) => line.trim())).toEqual([
    '"defaultValue": "5",',
  ])

  await box.succeed(['init', 'switch.zap', '--zcl', 'zigbee', '--device', 'On/Off Light'])
  const launch = (args) => box.exec(ZAP, args, { ZAPLINE_ELECTRON: electronProgram() }).status
  const second = desktop.nextWindow()
  expect(launch('switch.zap --zcl zigbee --gen c-firmware')).toBe(0)
  await (await second).openCluster('On/Off')
  // A file that has a window gets no other.
  expect(launch('app.zap')).toBe(0)
  const third = desktop.nextWindow()
  expect(launch('new --zcl zigbee')).toBe(0)
  await (await third).role('option', /Mains Power Outlet/).waitFor()
  expect(await desktop.titles()).toEqual(['Zapline', 'app.zap – Zapline', 'switch.zap – Zapline'])
  expect(processesOf(box).filter(({ args }) => args.includes('server'))).toHaveLength(1)

  await desktop.choose('quit')
  await expectCleanEnd(box, desktop)
})

test.each([
  ['Save', '5'],
  ["Don't Save", '0'],
])('closing unsaved work asks first: Cancel, then %s', async (button, kept) => {
  const { box, desktop, page } = await edited()
  const [question] = await Promise.all([desktop.answer('Cancel'), desktop.choose('quit')])
  expect(question).toContain('Save the changes to app.zap?')
  await page.waitForTimeout(500)
  await page.sees('OnTime')
  await Promise.all([desktop.answer(button), desktop.choose('close')])
  await expectCleanEnd(box, desktop)
  expect(onTime(box)).toBe(kept)
})

test('the review, the overview, the designer and the manual work, and closing can review the changes', async () => {
  const { box, desktop, page } = await edited()
  await tour(page, page, 'desktop')
  await Promise.all([desktop.answer('Review Changes…'), desktop.choose('close')])
  await page.role('dialog', 'Save app.zap?').getByRole('button', { name: 'Save' }).click()
  await expectCleanEnd(box, desktop)
  expect(onTime(box)).toBe('31')
})

test('closing asks about a design that is not saved', async () => {
  const { desktop, page } = await edited()
  await page.push('Packages and options')
  await page.push('Design a cluster…')
  await page.role('textbox', 'Name').fill('Frost Watch')
  const [question] = await Promise.all([desktop.answer('Cancel'), desktop.choose('close')])
  expect(question).toContain('The cluster design is not saved.')
  expect(await page.role('textbox', 'Name').inputValue()).toBe('Frost Watch')
})

test('a back end that is killed is started again, with the work', async () => {
  const { box, desktop, page } = await edited()
  process.kill(processesOf(box).find(({ args }) => args.includes('server')).pid, 'SIGKILL')
  await page.push('Keep them')
  await desktop.choose('save')
  await page.sees('Saved app.zap')
  expect(onTime(box)).toBe('5')
})

test('the back end ends even when the application is killed', async () => {
  const { box, desktop } = await edited()
  desktop.app.kill('SIGKILL')
  await eventually(() => expect(processesOf(box)).toEqual([]))
})

test('the page has no Node, only named tasks, and stays where it is', async () => {
  const { desktop, page } = await edited()
  expect(
    await page.evaluate(() => [typeof require, typeof process, Object.keys(window.zaplineDesktop).sort()]),
  ).toEqual([
    'undefined',
    'undefined',
    ['closeWindow', 'onNotice', 'pickPath', 'send', 'showDocument', 'showElsewhere', 'watch', 'welcome'],
  ])
  const state = () =>
    desktop.app.evaluate(async ({ BrowserWindow, net }) => {
      const [{ webContents }, ...others] = BrowserWindow.getAllWindows()
      const { sandbox, contextIsolation } = webContents.getLastWebPreferences()
      const policy = (await net.fetch(webContents.getURL())).headers.get('content-security-policy')
      return { sandbox, contextIsolation, policy, url: webContents.getURL(), others: others.length }
    })
  const before = await state()
  expect(before).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    policy: expect.stringContaining('default-src'),
  })
  await page.evaluate(() => {
    window.open('zapline://editor/icon.svg')
    location.href = 'zapline://editor/icon.svg'
  })
  await page.waitForTimeout(500)
  expect(await state()).toEqual(before)
})

test('the size and the recent files are remembered, a dropped file opens, and About names the commit', async () => {
  const box = await newDevice('Light')
  const first = await startDesktop(box, [])
  await first.page.sees('New device…')
  await first.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(900, 640))
  const protocol = await first.page.context().newCDPSession(first.page)
  const data = { items: [], files: [box.path('app.zap')], dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await protocol.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data })
  await first.page.openCluster('On/Off')
  const { hash, date } = JSON.parse(box.exec(ZAP, '--version --json').stdout)
  const [about] = await Promise.all([first.answer('OK'), first.choose('about')])
  expect(about).toContain(`Commit: ${hash}\nDate: ${date}`)
  await first.choose('quit')
  await expectCleanEnd(box, first)

  const { app } = await startDesktop(box, [])
  const remembered = () =>
    app.evaluate(({ BrowserWindow, Menu }) => [
      BrowserWindow.getAllWindows()[0].getSize(),
      Menu.getApplicationMenu()
        .getMenuItemById('recent')
        .submenu.items.map(({ label }) => label),
    ])
  await eventually(async () => expect(await remembered()).toEqual([[900, 640], [box.path('app.zap')]]))
})
