// Has this version store a file of each format, in test/fixtures/releases. Later versions are tested on them.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { buildSync } from 'esbuild'

const root = path.join(import.meta.dirname, '..')
const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json')))
const [first, target] = ['0.1.0', version].map((it) => path.join(root, 'test/fixtures/releases', it))
if (fs.existsSync(target)) throw new Error(`${target} exists, and a release's fixtures never change`)

const project = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-release-')))
const program = path.join(root, 'bin/zapline')
const options = { cwd: project, env: { ...process.env, ZAPLINE_STATE_DIR: path.join(project, 'state') } }
const zapline = (words) => execFileSync(program, words.split(' '), { ...options, stdio: 'ignore' })

// The data model and the templates are inputs, and the same for every release.
for (const name of ['zcl', 'gen'])
  fs.cpSync(path.join(first, name), path.join(project, name), { recursive: true })
zapline('init app.zap --device Light --zcl zcl/zcl.json --gen gen/gen.json')
zapline('edit app.zap set 1/OnOff/OnTime --default 4')
zapline('init built-in.zap --device HA-onofflightswitch --zcl zigbee')
zapline('edit built-in.zap set 1/Identify/IdentifyTime --reportable --minInterval 5 --maxInterval 300')
zapline('init designed.zap --device 0x100')
zapline('cluster new designed.zap Frost --vendor 0xFFF1 --attribute Level:int8u --endpoint 1')
zapline('edit designed.zap disable 1/OnOff/OnTime')
zapline('edit designed.zap disable 1/Groups')
zapline(
  'validate designed.zap --ignore missing-cluster --reason Later --baseline baseline.json --updateBaseline',
)

// Unsaved work, with a step to redo.
const server = spawn(program, ['server', '--httpPort', '0', '--json'], options)
const url = new URL(JSON.parse(await once(server.stdout, 'data')).url)
async function call(method, route, body) {
  const headers = {
    authorization: `Bearer ${url.searchParams.get('token')}`,
    'content-type': 'application/json',
  }
  const response = await fetch(`${url.origin}/api${route}`, { method, headers, body: JSON.stringify(body) })
  if (!response.ok) throw new Error(await response.text())
  return response.json()
}
const { id } = await call('POST', '/sessions', { file: 'app.zap' })
for (const operation of [
  { op: 'setAttribute', endpoint: 1, cluster: 'OnOff', attribute: 'OnTime', default: 5 },
  { op: 'addEndpoint', deviceTypes: ['Plug'] },
])
  await call('POST', `/sessions/${id}/operations`, { operations: [operation] })
await call('PUT', `/sessions/${id}/history`, { position: 1 })
await call('POST', '/sessions', { deviceTypes: ['Switch'], zcl: ['zcl/zcl.json'] })
await call('PUT', '/trusted-templates', { path: 'gen/gen.json' })
await call('PATCH', '/settings', { theme: 'dark' })
await Promise.all([call('DELETE', '/server'), once(server, 'close')])

// The tests put their own folder in place of "/project".
const outfile = path.join(root, 'coverage/sqlite.cjs')
const entryPoints = [path.join(root, 'src-electron/store/sqlite.ts')]
buildSync({
  entryPoints,
  outfile,
  bundle: true,
  platform: 'node',
  packages: 'external',
  define: { ZAPLINE_BUILD: '{}' },
})
const state = createRequire(import.meta.url)(outfile).openDatabase(
  path.join(project, 'state/sessions.sqlite'),
)
for (const [table, column] of [
  ['SESSION', 'FILE'],
  ['SOURCE', 'FILE'],
  ['REMEMBERED', 'VALUE'],
])
  state.prepare(`UPDATE ${table} SET ${column} = replace(${column}, ?, '/project')`).run(project)
fs.cpSync(project, target, { recursive: true, filter: (it) => path.basename(path.dirname(it)) !== 'state' })
state.prepare('VACUUM INTO ?').run(path.join(target, 'state/sessions.sqlite'))
state.close()
fs.rmSync(project, { recursive: true })
