import axe from 'axe-core'
import { launchChromium } from '../../scripts/hosts/chromium'
import { editorActions, takePicture } from './editor-actions'

let browser
let complaints = []
/** Between tests a server is stopped before its page, which may still be loading a script. */
let isBetweenTests = false
const contexts = []

beforeAll(async () => (browser = await launchChromium()))
afterAll(() => browser.close())
beforeEach(() => {
  isBetweenTests = false
})
afterEach(() => {
  isBetweenTests = true
  const logged = complaints
  complaints = []
  expect(logged).toEqual([])
})

export function closeWindows() {
  return Promise.all(contexts.splice(0).map((context) => context.close()))
}

/** A window of a fresh browser. Any console error fails the test, unless `page.tolerated` matches it. */
export async function openWindow(url) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } })
  contexts.push(context)
  const page = await context.newPage()
  page.setDefaultTimeout(20_000)
  const complain = (text) => isBetweenTests || page.tolerated?.test(text) || complaints.push(text)
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && complain(message.text()))
  page.on('pageerror', (error) => complain(String(error)))
  page.on(
    'request',
    (request) =>
      /^(data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || complain(`fetched ${request.url()}`),
  )
  await page.goto(url)
  return Object.assign(page, editorActions(page))
}

const SCANS_ALL = Boolean(process.env.ZAPLINE_SCREENSHOTS || process.env.ZAPLINE_TEST_ALL)

/** Scans the screen narrow and dark, and wide and light. With either variable above, it scans all four ways. */
export async function inspectScreen(page, name) {
  await page.evaluate(`window.axe ?? (() => { ${axe.source} })()`)
  const faults = []
  for (const width of [700, 1280]) {
    for (const colorScheme of SCANS_ALL ? ['dark', 'light'] : [width === 700 ? 'dark' : 'light']) {
      await page.setViewportSize({ width, height: 800 })
      await page.emulateMedia({ colorScheme })
      await page.locator(`body.body--${colorScheme}`).waitFor()
      await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)))
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
      const label = `${name}-${width}-${colorScheme}`
      faults.push(
        ...serious.map(
          ({ id, nodes }) =>
            `${label}: ${id} ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary.replace(/\s+/g, ' ')}`,
        ),
      )
      const spills = await page.evaluate(() =>
        [document.body, ...document.querySelectorAll('.scrolls, header, footer, .dialog')].some(
          (it) => it.scrollWidth > it.clientWidth,
        ),
      )
      if (spills) faults.push(`${label}: content is wider than its pane`)
      await takePicture(page, label)
    }
  }
  return faults
}
