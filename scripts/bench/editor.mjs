// Times the editor in Chromium, from the user's action to the frame that shows its result.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { launchBareChromium } from '../hosts/chromium.js'
import { ALL_CLUSTERS, ZCL } from './generation.mjs'
import { freshFolder } from './measure.mjs'

/** Runs in the page. Each time ends when the result has been drawn. */
async function measureInPage(isBridge) {
  const find = (selector) => document.querySelector(selector)
  const pause = (time) => new Promise((resolve) => setTimeout(resolve, time))
  async function drawn(isDone) {
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => isDone() && resolve(observer.disconnect()))
      observer.observe(document, { subtree: true, childList: true, characterData: true })
      if (isDone()) resolve(observer.disconnect())
    })
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  }
  async function timeClicks(times, clicked, watched) {
    const samples = []
    while (samples.length < times) {
      await pause(300)
      const [before, started] = [find(watched)?.textContent, performance.now()]
      find(clicked).click()
      await drawn(() => find(watched)?.textContent !== before)
      samples.push(performance.now() - started)
    }
    return samples
  }

  await drawn(() => find('main [type=checkbox]'))
  const usableAt = Date.now()
  await drawn(() => find('footer [aria-expanded]'))
  const validatedAt = Date.now()
  // About as long as it takes to find a cluster.
  await pause(1000)
  if (isBridge) {
    await timeClicks(1, '[role=treeitem]:nth-child(3)', 'h1')
    await timeClicks(1, '.title .text-button', 'main')
    await timeClicks(1, 'nav [title="On/Off"]', 'h1')
    // Each edit makes or mends an error on every light.
    const many = await timeClicks(10, '[aria-label="attribute OnTime"]', 'footer button')
    if (!find('main').textContent.includes('endpoints 2–101')) throw new Error('the lights are not selected')
    return { many }
  }
  // One of the largest clusters. Each edit makes or mends an error.
  const attribute = '[aria-label="attribute ColorMode"]'
  await timeClicks(1, 'nav [title="Color Control"]', 'h1')
  // As in real work, the file stays unsaved after the first edit.
  const first = await timeClicks(1, '[aria-label="attribute Options"]', 'footer button')
  const edited = [...first, ...(await timeClicks(49, attribute, 'footer button'))]
  const previewed = await timeClicks(1, 'header [aria-pressed].text-button', '.cm-content')
  return {
    usableAt,
    validatedAt,
    first,
    edited,
    previewed,
    followed: await timeClicks(4, attribute, '.cm-content'),
  }
}

async function oneLaunch(sdk, program, browser, cache, file) {
  const tab = await browser.newTab()
  // The browser is left to finish its own work first.
  await sleep(1000)
  const env = {
    ...process.env,
    NODE_EXTRA_CA_CERTS: undefined,
    ZAPLINE_CACHE_DIR: cache,
    ZAPLINE_STATE_DIR: freshFolder(),
  }
  const started = Date.now()
  const server = spawn(program, ['server', file, '--httpPort', '0', '--json'], {
    cwd: sdk,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  await tab.go(JSON.parse(await once(server.stdout, 'data')).url)
  const { usableAt, validatedAt, ...samples } = await tab.evaluate(
    `(${measureInPage})(${file !== ALL_CLUSTERS})`,
  )
  await tab.close()
  server.kill()
  await once(server, 'close')
  return { opened: [usableAt - started], validated: [validatedAt - started], ...samples }
}

function bridgeWithHundredLights(sdk, program) {
  const file = path.join(freshFolder(), 'bridge.zap')
  for (const words of [
    ['init', file, '--device', 'Aggregator', '--zcl', ZCL],
    ['edit', file, 'add-endpoint', '--device', 'Dimmable Light', '--device', 'Bridged Node', '--parent', '1'],
    ['edit', file, 'duplicate-endpoint', '2', '--count', '99'],
  ])
    execFileSync(program, words, { cwd: sdk })
  return file
}

export async function editorCases(sdk, program, rounds) {
  const [browser, cache, launches] = [launchBareChromium(freshFolder()), freshFolder(), []]
  // The first launch only fills the cache.
  const bridge = bridgeWithHundredLights(sdk, program)
  for (let round = 0; round <= rounds; round++) {
    const { many } = await oneLaunch(sdk, program, browser, cache, bridge)
    launches.push({ many, ...(await oneLaunch(sdk, program, browser, cache, ALL_CLUSTERS)) })
  }
  await browser.close()
  return [
    ['opened', 'From starting the server to a usable page', 1000],
    ['validated', 'From starting the server to the list of problems'],
    ['edited', 'An edit, shown with its problems', 50],
    ['first', 'The first of those edits'],
    ['previewed', 'Opening the IDL preview', 300],
    ['followed', 'An edit, shown in that preview', 300],
    ['many', "An edit of a bridge's 100 lights at once", 300],
  ].map(([key, name, target]) => ({ name, target, samples: launches.slice(1).flatMap((it) => it[key]) }))
}
