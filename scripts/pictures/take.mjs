// Takes the manual's pictures from the built editor, into docs. Names on the command line choose some of them.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { launchChromium } from '../hosts/chromium.js'
import { SCENES } from './scenes.mjs'

const root = path.join(import.meta.dirname, '../..')
const zapline = path.join(root, 'bin/zapline')

async function take(browser, name, { file, commands, viewport, arrange }) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-picture-'))
  const options = { cwd, env: { ...process.env, ZAPLINE_STATE_DIR: path.join(cwd, 'state') } }
  for (const [command, ...words] of commands) execFileSync(zapline, [command, file, ...words], options)
  const server = spawn(zapline, ['server', file, '--httpPort', '0', '--json'], {
    ...options,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const closed = once(server, 'close')
  try {
    const [line] = await Promise.race([
      once(server.stdout, 'data'),
      closed.then(() => Promise.reject(new Error('The editor did not start'))),
    ])
    const page = await browser.newPage({ viewport, colorScheme: 'light' })
    await page.goto(JSON.parse(line).url)
    await arrange(page)
    await page.mouse.move(0, 0)
    await page.screenshot({ path: path.join(root, 'docs', `${name}.png`), animations: 'disabled' })
    await page.close()
    console.log(`docs/${name}.png`)
  } finally {
    server.kill()
    await closed
    fs.rmSync(cwd, { recursive: true, force: true })
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES)
const unknown = names.find((name) => !Object.hasOwn(SCENES, name))
if (unknown) {
  console.error(`There is no picture "${unknown}". Choose from: ${Object.keys(SCENES).join(', ')}`)
  process.exit(2)
}

const browser = await launchChromium()
try {
  for (const name of names) await take(browser, name, SCENES[name])
} finally {
  await browser.close()
}
