import fs from 'node:fs'
import path from 'node:path'
import { acceptsPrebuilt, fallbackFile } from '../../packaging/sqlite-fallback/binary'
import { ROOT, Sandbox } from '../support/sandbox'

const LIGHT = path.join(ROOT, 'examples/light/light.zap')

/** The built program, with no SQLite. */
function bareCopy() {
  const box = new Sandbox()
  for (const part of ['bin', 'dist', 'templates', 'zcl', 'package.json'])
    fs.cpSync(path.join(ROOT, part), box.path(`my copy/${part}`), { recursive: true })
  box.zapline = (args, env) => box.exec(process.execPath, [box.path('my copy/bin/zapline'), ...args], env)
  return box
}

const box = bareCopy()
const remedy = acceptsPrebuilt
  ? `npm install --prefix '${box.path('my copy')}'`
  : `node '${box.path('my copy/packaging/sqlite-fallback/install.js')}'`

test.each([
  ['generate', LIGHT, '-o', 'out'],
  ['generate', LIGHT, '-o', 'out', '--watch'],
  ['validate', LIGHT],
  ['init', 'new.zap', '--device', 'Dimmable Light'],
  ['selfCheck', '--strict'],
  ['server', '--httpPort=0'],
])('%s names the cause and the remedy, and writes nothing', (...args) => {
  const { status, stderr } = box.zapline(args)
  expect(stderr).toMatch(/^zapline: error no-sqlite: SQLite cannot be loaded: .+\n {2}hint: .+\n$/)
  expect(stderr).toContain(remedy)
  expect(status).toBe(1)
  expect(box.list('.')).toEqual(['my copy'])
})

test('the library throws its own error', () => {
  const program = `const { load, ZaplineError } = require('./my copy')
try { load(process.argv[1]) } catch (error) { console.log(error instanceof ZaplineError, error.diagnostics[0].code) }`
  expect(box.exec(process.execPath, ['-e', program, LIGHT]).stdout).toBe('true no-sqlite\n')
})

test("a binary that does not load is reported in the system's words", () => {
  const damaged = bareCopy()
  damaged.write(`my copy/${fallbackFile}`, 'no binary')
  const { status, stderr } = damaged.zapline(['validate', LIGHT])
  expect(status).toBe(1)
  expect(stderr).toMatch(/error no-sqlite: .*\.node\b.*\n {2}hint: build it with: node .*install\.js/)
})

test("better-sqlite3's own binary serves a Node that can take it, and is never tried by another", () => {
  const installed = bareCopy()
  const prebuilds = 'node_modules/better-sqlite3/prebuilds'
  fs.cpSync(path.join(ROOT, prebuilds), installed.path(prebuilds), { recursive: true })
  expect(installed.zapline(['generate', LIGHT, '-o', 'out'])).toMatchObject(
    acceptsPrebuilt ? { status: 0, stderr: '' } : { status: 1, stderr: expect.stringContaining('no-sqlite') },
  )
})
