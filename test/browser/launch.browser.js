import fs from 'node:fs'
import { openWindow } from '../support/browser'
import { newDevice, PACKAGES } from '../support/dimmer'
import { until } from '../support/sandbox'

test('without Electron the browser gets to the file, and the command ends with the page', async () => {
  const box = await newDevice('Light')
  box.write('browser', `#!/bin/sh\necho "$1" > "\${0}.url"\n`)
  fs.chmodSync(box.path('browser'), 0o755)
  const env = { DISPLAY: ':0', ZAPLINE_ELECTRON: '/nowhere', BROWSER: box.path('browser') }
  const run = box.start(`new app.zap ${PACKAGES} --tempState --httpPort 0`, { env })
  await until(() => box.exists('browser.url') && box.read('browser.url').endsWith('\n'))

  const page = await openWindow(box.read('browser.url').trim())
  await page.openCluster('On/Off')
  expect(page.url()).not.toMatch(/token|ticket/)
  await page.reload()
  await page.openCluster('On/Off')
  await page.close()
  expect((await run.done).status).toBe(0)
})
