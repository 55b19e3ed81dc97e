import fs from 'node:fs'
import path from 'node:path'
import { launchOf, ownArguments } from '#electron/desktop/launch'
import { spawn } from 'node:child_process'
import { newDevice, PACKAGES } from '../support/dimmer'
import { BIN, ROOT, Sandbox, until } from '../support/sandbox'

test('a launch names its files and packages from its own folder', () => {
  const argv = [
    'electron',
    '--no-sandbox',
    'app',
    'a.zap',
    '--zcl',
    'z.json',
    '--gen',
    'matter-idl',
    '--logToStdout',
  ]
  expect(launchOf(ownArguments(argv, true), '/project', {})).toMatchObject({
    files: ['/project/a.zap'],
    isNew: false,
    packages: { zcl: ['/project/z.json'], gen: [path.join(ROOT, 'templates/matter-idl/gen-templates.json')] },
  })
})

test.each(['generate a.zap', '--version', 'a.zap --noUi', '--nonsense'])('"%s" opens no window', (line) => {
  expect(launchOf(line.split(' '), '/project', {})).toBeUndefined()
})

test.each([
  ['There is no display', { DISPLAY: '', WAYLAND_DISPLAY: '' }],
  ['Electron is not installed', { DISPLAY: ':0', ZAPLINE_ELECTRON: '/nowhere', BROWSER: 'none' }],
])('%s, so zap serves the editor and prints its address', async (cause, env) => {
  const box = await newDevice()
  const child = spawn(path.join(ROOT, 'bin/zap'), `app.zap ${PACKAGES} --httpPort 0`.split(' '), {
    cwd: box.folder,
    env: { ...process.env, ...box.env, ...env },
    // Without a terminal, which would get the address too.
    detached: true,
  })
  let said = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (said += chunk))
  try {
    await until(() => /http:\S+\n/.test(said) && said.includes(cause))
    expect((await fetch(/http:\S+/.exec(said)[0])).status).toBe(200)
  } finally {
    child.kill()
  }
})

test("in west's folder it has the version that the SDK pins, so that west leaves it there", () => {
  const box = new Sandbox({ 'scripts/setup/zap.version': 'v2026.05.10-nightly\n', '.zap-install/keep': '' })
  for (const link of ['.zap-install/zap-cli', 'scripts/zap-cli']) fs.symlinkSync(BIN, box.path(link))
  const version = (program) => box.exec(box.path(program), '--version').stdout
  expect(version('.zap-install/zap-cli')).toMatch(/^Version: 2026\.5\.10\n[^]*Zapline .* in the place of ZAP/)
  expect(version('scripts/zap-cli')).toBe(version(BIN))
})

test.each([[[]], [['new']]])("Chromium's switches reach Electron from zap %j, and ZAP's do not", (words) => {
  const box = new Sandbox({ electron: '#!/bin/sh\nprintf "%s\\n" "$@" > given\n' })
  fs.chmodSync(box.path('electron'), 0o755)
  const switches = ['--no-sandbox', '--ozone-platform=x11', '--use-gl=egl', '--js-flags=--a --b']
  const env = { DISPLAY: ':0', ZAPLINE_ELECTRON: box.path('electron') }
  const args = [...switches, ...words, '--disable-db-caching']
  expect(box.exec(path.join(ROOT, 'bin/zap'), args, env)).toMatchObject({ status: 0, stderr: '' })
  const given = box.read('given').trimEnd().split('\n')
  expect(given).toEqual(expect.arrayContaining(switches))
  expect(given).not.toContain('--disable-db-caching')
  expect(launchOf(ownArguments(['electron', ...given], true), box.folder, {})).toMatchObject({ files: [] })
})

test.each([
  'generate a.zap --no-sandbox',
  'a.zap --gen matter-idl -o out --disable-gpu',
  'server --ozone-platform=x11',
  'a.zap --nonsense',
])('"zap %s" is a usage error', (line) => {
  expect(new Sandbox().exec(path.join(ROOT, 'bin/zap'), line)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`unknown option ${/--[a-z-]+(?=(=\w+)?$)/.exec(line)[0]}`),
  })
})
