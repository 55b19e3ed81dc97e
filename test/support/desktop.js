import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright-core'
import { electronPath } from '../../scripts/hosts/electron'
import { editorActions } from './editor-actions'
import { until } from './sandbox'

const isRoot = process.getuid() === 0
const running = []
let electron
let complaints = []

afterEach(() => {
  for (const child of running.splice(0)) child.kill('SIGKILL')
  const logged = complaints
  complaints = []
  expect(logged).toEqual([])
})

export const electronProgram = () => (electron ??= electronPath())

/** Every process that was started for this sandbox, by the state folder in its environment or arguments. */
export function processesOf(box) {
  const read = (pid, name) => {
    try {
      return fs.readFileSync(`/proc/${pid}/${name}`, 'utf8')
    } catch {
      return ''
    }
  }
  return fs
    .readdirSync('/proc')
    .filter(
      (pid) =>
        /^\d+$/.test(pid) &&
        (read(pid, 'environ') + read(pid, 'cmdline')).includes(box.env.ZAPLINE_STATE_DIR),
    )
    .map((pid) => ({ pid: Number(pid), args: read(pid, 'cmdline').split('\0') }))
}

function watched(page) {
  page.setDefaultTimeout(20_000)
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
  page.on('pageerror', (error) => complaints.push(String(error)))
  return Object.assign(page, editorActions(page))
}

function askerOf(child) {
  const waiting = []
  child.on('message', ({ id, result }) => waiting[id](result))
  return (code, argument) =>
    new Promise((resolve) => child.send({ id: waiting.push(resolve) - 1, code: String(code), argument }))
}

/** Starts real Electron on the built application, or a packaged `program`, of which only the pages can be seen. */
export async function startDesktop(box, args, { program, env } = {}) {
  const flags = ['--remote-debugging-port=0', ...(isRoot ? ['--no-sandbox'] : [])]
  const child = spawn(
    program ?? electronProgram(),
    [...flags, ...(program ? [] : [path.join(__dirname, 'desktop-app')]), ...args],
    {
      cwd: box.folder,
      env: { ...process.env, ...box.env, ...env },
      stdio: ['ignore', 'ignore', 'pipe', ...(program ? [] : ['ipc'])],
    },
  )
  running.push(child)
  let said = ''
  child.stderr.on('data', (chunk) => (said += chunk))
  await until(() => /ws:.*\n/.test(said) || child.exitCode !== null)
  expect(said).toContain('DevTools listening')
  const [context] = (await chromium.connectOverCDP(/ws:.*/.exec(said)[0])).contexts()
  const nextWindow = () => context.waitForEvent('page').then(watched)
  const app = { evaluate: askerOf(child), kill: (signal) => child.kill(signal) }
  return {
    app,
    exited: new Promise((resolve) => child.on('exit', resolve)),
    page: await (context.pages().map(watched)[0] ?? nextWindow()),
    nextWindow,
    titles: () =>
      app.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows()
          .map((it) => it.getTitle())
          .sort(),
      ),
    choose: (id) =>
      app.evaluate(
        ({ Menu }, item) => void setTimeout(() => Menu.getApplicationMenu().getMenuItemById(item).click()),
        id,
      ),

    /** Native dialogs cannot be driven, so this stands in for the person at the next one, and gives what it asked. */
    answer: (button) =>
      app.evaluate(
        ({ dialog }, label) =>
          new Promise((resolve) => {
            dialog.showMessageBox = async (...all) => {
              const { message, detail, buttons = [] } = all.at(-1)
              resolve(`${message}\n${detail}`)
              await new Promise((later) => setTimeout(later, 100))
              return { response: buttons.indexOf(label) }
            }
          }),
        button,
      ),
  }
}
