// Times the editor in Chromium, from the user's action to the frame that shows its result.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { launchChromium } from '../hosts/chromium.js'
import { ALL_CLUSTERS } from './generation.mjs'
import { freshFolder } from './measure.mjs'

const EDITS_PER_ROUND = 30
const PREVIEWS_PER_ROUND = 4

/** Runs in the page. Clicks, and waits until the watched element's text has changed and been drawn. */
async function timeClick([clicked, watched]) {
  const textOf = () => document.querySelector(watched)?.textContent
  const [before, started] = [textOf(), performance.now()]
  document.querySelector(clicked).click()
  await new Promise((resolve) => {
    const observer = new MutationObserver(() => textOf() !== before && resolve(observer.disconnect()))
    observer.observe(document.body, { subtree: true, childList: true, characterData: true })
  })
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  return performance.now() - started
}

async function oneLaunch(sdk, program, browser, cache) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } })
  const page = await context.newPage()
  const env = {
    ...process.env,
    NODE_EXTRA_CA_CERTS: undefined,
    ZAPLINE_CACHE_DIR: cache,
    ZAPLINE_STATE_DIR: freshFolder(),
  }
  const started = performance.now()
  const server = spawn(program, ['server', ALL_CLUSTERS, '--httpPort', '0', '--json'], {
    cwd: sdk,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  await page.goto(JSON.parse(await once(server.stdout, 'data')).url, { waitUntil: 'commit' })
  await page.waitForFunction(() => document.querySelector('main [type=checkbox]'))
  const opened = [performance.now() - started]

  // The cluster with the most rows. Each edit makes or mends an error.
  await page.getByRole('navigation').getByRole('button', { name: 'Color Control' }).click()
  await page.getByRole('checkbox', { name: 'attribute ColorMode' }).waitFor()
  const repeat = async (times, ...selectors) => {
    const samples = []
    while (samples.length < times) {
      await page.waitForTimeout(150)
      samples.push(await page.evaluate(timeClick, selectors))
    }
    return samples
  }
  const attribute = '[aria-label="attribute ColorMode"]'
  const edited = await repeat(EDITS_PER_ROUND, attribute, 'footer button')
  const previewed = await repeat(1, 'header [aria-pressed].text-button', '.cm-content')
  const followed = await repeat(PREVIEWS_PER_ROUND, attribute, '.cm-content')

  await context.close()
  server.kill()
  await once(server, 'close')
  return { opened, edited, previewed, followed }
}

export async function editorCases(sdk, program, rounds) {
  const [browser, cache, launches] = [await launchChromium(), freshFolder(), []]
  // The first launch only fills the cache.
  for (let round = 0; round <= rounds; round++) launches.push(await oneLaunch(sdk, program, browser, cache))
  await browser.close()
  return [
    ['opened', 'From starting the server to a usable page', 1000],
    ['edited', 'An edit, shown with its problems', 50],
    ['previewed', 'Opening the IDL preview', 300],
    ['followed', 'An edit, shown in that preview', 300],
  ].map(([key, name, target]) => ({ name, target, samples: launches.slice(1).flatMap((it) => it[key]) }))
}
