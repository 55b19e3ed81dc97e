// Shared by the browser tests and the benchmark.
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

exports.launchChromium = () =>
  chromium.launch({
    executablePath: chromiumPath(),
    chromiumSandbox: process.getuid?.() !== 0,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
    ],
  })
