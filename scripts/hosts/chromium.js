// Shared by the browser tests and the benchmark.
const { spawn } = require('node:child_process')
const { once } = require('node:events')
const fs = require('node:fs')
const path = require('node:path')
const { chromium } = require('playwright-core')

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

function chromiumPath() {
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    NAMES.map((name) => path.join(folder, name)),
  )
  const found = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file))
  if (!found) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM to its program.')
  return found
}

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
]
const isRoot = process.getuid?.() === 0

exports.launchChromium = () =>
  chromium.launch({
    executablePath: chromiumPath(),
    chromiumSandbox: !isRoot,
    args: FLAGS,
  })

/**
 * For timing. Playwright follows every request and frame, which costs more than an edit does, so this speaks the
 * debugging protocol itself and subscribes to nothing.
 */
exports.launchBareChromium = (profile) => {
  const flags = [
    ...FLAGS,
    '--headless',
    '--no-first-run',
    '--remote-debugging-pipe',
    `--user-data-dir=${profile}`,
  ]
  const child = spawn(chromiumPath(), [...flags, ...(isRoot ? ['--no-sandbox'] : []), 'about:blank'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  })
  const waiting = []
  let unread = ''
  child.stdio[4].setEncoding('utf8').on('data', (chunk) => {
    const messages = (unread + chunk).split('\0')
    unread = messages.pop()
    for (const message of messages.map((it) => JSON.parse(it))) waiting[message.id]?.(message)
  })
  const send = async (method, params, sessionId) => {
    const { result, error } = await new Promise((resolve) => {
      child.stdio[3].write(
        `${JSON.stringify({ id: waiting.push(resolve) - 1, method, params, sessionId })}\0`,
      )
    })
    if (error || result.exceptionDetails) throw new Error(JSON.stringify(error ?? result.exceptionDetails))
    return result
  }

  return {
    async newTab() {
      const { targetId } = await send('Target.createTarget', { url: 'about:blank' })
      const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true })
      const size = { width: 1280, height: 800, deviceScaleFactor: 1, mobile: false }
      await send('Emulation.setDeviceMetricsOverride', size, sessionId)
      return {
        go: (url) => send('Page.navigate', { url }, sessionId),
        async evaluate(expression) {
          const { result } = await send(
            'Runtime.evaluate',
            { expression, awaitPromise: true, returnByValue: true },
            sessionId,
          )
          return result.value
        },
        close: () => send('Target.closeTarget', { targetId }),
      }
    },
    close: () => Promise.all([once(child, 'close'), send('Browser.close')]),
  }
}
