import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { browserCommands } from '#electron/cli/server/open-browser'
import { ticketFor } from '#electron/server/tickets'
import { inspect, newDevice, PACKAGES } from '../support/dimmer'
import { ROOT, until } from '../support/sandbox'
import { handleOf, serve } from '../support/server'

const ZAP = path.join(ROOT, 'bin/zap')
const children = []
afterEach(() => children.splice(0).forEach((child) => child.kill()))

function writeProgram(box, name, script) {
  box.write(name, `#!/bin/sh\n${script}\n`)
  fs.chmodSync(box.path(name), 0o755)
  return box.path(name)
}

/** As west starts it: with a display, no Electron, and its output in pipes. Only the test's programs are on the path. */
function startZap(box, args, env) {
  const child = spawn(
    process.execPath,
    [ZAP, ...`app.zap ${PACKAGES} --httpPort 0 ${args}`.trim().split(' ')],
    {
      cwd: box.folder,
      env: { ...box.env, PATH: box.path('bin'), DISPLAY: ':0', ZAPLINE_ELECTRON: '/nowhere', ...env },
      detached: true,
    },
  )
  children.push(child)
  child.said = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (child.said += chunk))
  child.done = new Promise((resolve) => child.on('close', resolve))
  return child
}

async function openedEditor(box, args) {
  const child = startZap(box, args, { BROWSER: writeProgram(box, 'my browser', 'echo "$1" > opened') })
  await until(() => box.exists('opened') && box.read('opened').endsWith('\n'))
  const given = new URL(box.read('opened'))
  const { headers } = await fetch(given, { redirect: 'manual' })
  return { child, given, ...handleOf(new URL(headers.get('location') + given.hash, given).href) }
}

const setOnTime = ({ api, session }) =>
  api.apply({
    session,
    operations: [{ op: 'setAttribute', endpoint: 1, cluster: 6, attribute: 'OnTime', default: 7 }],
  })
const onTimeIn = (box, file) => inspect(box, file).attribute(1, 'On/Off', 'OnTime').defaultValue

test('the browser gets a ticket for the file, and the command ends after the last page but not on a reload', async () => {
  const box = await newDevice('Light')
  const editor = await openedEditor(box, '')
  expect(editor.given.href).not.toContain(editor.token)
  expect((await fetch(editor.given, { redirect: 'manual' })).headers.get('location')).toBeNull()

  const first = await editor.window(editor.session)
  await setOnTime(editor)
  first.close()
  await new Promise((resolve) => setTimeout(resolve, 1000))
  const reloaded = await editor.window(editor.session)
  await new Promise((resolve) => setTimeout(resolve, 6000))
  expect(editor.child.exitCode).toBeNull()
  reloaded.close()
  expect(await editor.child.done).toBe(0)

  expect(box.exists('app.zap.unsaved')).toBe(false)
  const { api, session } = await serve(box, 'app.zap')
  expect(await api.session({ session })).toMatchObject({ isDirty: true, isRecovered: true })
})

test('with --tempState, unsaved work goes into a copy, and no file is replaced', async () => {
  const box = await newDevice('Light')
  const original = box.read('app.zap')
  box.write('app.zap.unsaved', 'earlier')
  const editor = await openedEditor(box, '--tempState')
  const page = await editor.window(editor.session)
  await setOnTime(editor)
  page.close()
  expect(await editor.child.done).toBe(0)
  expect(editor.child.said).toContain('app.zap.unsaved-2: warning rescued-work')
  expect([box.read('app.zap'), box.read('app.zap.unsaved')]).toEqual([original, 'earlier'])
  expect(onTimeIn(box, 'app.zap.unsaved-2')).toBe('7')
})

test('a browser that fails is passed over, and one that stays does not hold the output open', async () => {
  const box = await newDevice()
  writeProgram(box, 'bin/broken', 'exit 1')
  writeProgram(box, 'bin/xdg-open', 'echo $$ > pid; exec /bin/sleep 100')
  const child = startZap(box, '', { BROWSER: 'absent:broken' })
  await until(() => box.exists('pid') && box.read('pid').endsWith('\n'))
  child.kill()
  expect(await child.done).toBe(0)
  expect(process.kill(Number(box.read('pid')))).toBe(true)
})

test('where no browser opens, the address reaches the terminal past a caller that captures the output', async () => {
  const box = await newDevice()
  const caller = `import os, pty, sys
pty.spawn(['/bin/sh', '-c', '"$0" "$@" > captured 2>&1', *sys.argv[1:]])`
  const args = ['-c', caller, ZAP, ...`app.zap ${PACKAGES} --httpPort 0 --watchdogTimer 1`.split(' ')]
  const { stdout } = box.exec('python3', args, {
    DISPLAY: ':0',
    ZAPLINE_ELECTRON: '/nowhere',
    BROWSER: 'none',
  })
  expect(stdout).toMatch(/^The editor is at http:\S+token=/)
  expect(box.read('captured')).toContain('No browser was opened')
})

test('a ticket that is late, or made with another token, gives nothing', async () => {
  const { raw, token } = await serve(await newDevice())
  const locationFor = async (ticket) => (await raw('GET', `/?ticket=${ticket}`)).headers.location
  for (const ticket of [ticketFor(token, Date.now() - 3_600_000), ticketFor('another'), '', '1-2-3'])
    expect(await locationFor(ticket)).toBeUndefined()
  expect(await locationFor(ticketFor(token))).toBe(`/?token=${token}`)
})

test.each([
  ['linux', undefined, ['xdg-open', 'URL']],
  ['darwin', '', ['open', 'URL']],
  ['win32', undefined, ['rundll32.exe', 'url.dll,FileProtocolHandler', 'URL']],
  ['linux', 'firefox --new-window:lynx', ['firefox', '--new-window', 'URL']],
  ['linux', 'chromium --app=%s $(reboot)', ['chromium', '--app=URL', '$(reboot)']],
  ['darwin', "open -a 'Google Chrome'", ['open', '-a', 'Google Chrome', 'URL']],
  ['win32', '"C:\\Program Files\\b.exe" -new;other', ['C:\\Program Files\\b.exe', '-new', 'URL']],
  ['linux', 'none', undefined],
])('on %s, BROWSER=%s first tries %j', (platform, BROWSER, command) => {
  expect(browserCommands('URL', { BROWSER }, platform)[0]).toEqual(command)
})
