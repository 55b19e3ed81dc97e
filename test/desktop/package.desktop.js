import fs from 'node:fs'
import path from 'node:path'
import { processesOf, startDesktop } from '../support/desktop'
import { ROOT, Sandbox } from '../support/sandbox'
import { eventually } from '../support/server'

test('the unpacked package generates and opens a window, outside the checkout and with no Node', async () => {
  const box = new Sandbox()
  fs.cpSync(path.join(ROOT, 'out/desktop/linux-unpacked'), box.path('Zap line'), {
    recursive: true,
    verbatimSymlinks: true,
  })
  const env = { PATH: box.path('nothing') }
  const run = (program, args) => box.exec(box.path(`Zap line/${program}`), args, env)

  expect(run('zap-cli', ['init', 'app.zap', '--device', 'Dimmable Light'])).toMatchObject({ status: 0 })
  expect(run('zap-cli', 'generate app.zap -o out')).toMatchObject({ status: 0 })
  await box.succeed(['init', 'same.zap', '--device', 'Dimmable Light'])
  await box.succeed('generate same.zap -o out --check')
  expect(JSON.parse(box.read('Zap line/apack.json')).executable['zap:linux.x86_64'].exe).toBe('zap')

  const desktop = await startDesktop(box, ['app.zap'], { program: box.path('Zap line/zapline-desktop'), env })
  await desktop.page.openCluster('Level Control')
  const second = desktop.nextWindow()
  expect(run('zap', 'same.zap').status).toBe(0)
  await (await second).openCluster('On/Off')
  expect(
    processesOf(box).filter(({ args }) => !args[0].startsWith(box.folder) && args[0] !== '/proc/self/exe'),
  ).toEqual([])
  desktop.app.kill('SIGTERM')
  expect(await desktop.exited).toBe(0)
  await eventually(() => expect(processesOf(box)).toEqual([]))
})
