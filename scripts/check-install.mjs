// Installs the package in an empty folder and uses it there: from its tarball, or with --git from this repository's HEAD.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

const root = path.join(import.meta.dirname, '..')
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-install-'))
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }))

// Where SQLite has to be compiled, optimising it would take most of this check's time.
const env = {
  ...process.env,
  CFLAGS: '-O0',
  CXXFLAGS: '-O0',
  JOBS: 'max',
  ZAPLINE_CACHE_DIR: path.join(folder, 'cache'),
}
const run = (program, ...args) =>
  execFileSync(program, args, { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] })
const write = (name, text) => fs.writeFileSync(path.join(folder, name), text)

function tarball() {
  run('npm', 'pack', root, '--silent')
  return `./${fs.readdirSync(folder).find((name) => name.endsWith('.tgz'))}`
}

write('package.json', '{ "private": true }')
run(
  'npm',
  'install',
  '--no-audit',
  '--no-fund',
  process.argv.includes('--git') ? `git+${pathToFileURL(root)}` : tarball(),
)

const bin = (name) => path.join(folder, 'node_modules/.bin', name)
run(bin('zap-cli'), 'selfCheck')
for (const pack of ['matter', 'zigbee']) {
  run(bin('zapline'), 'init', `${pack}.zap`, '--zcl', pack, '--device', 'Dimmable Light')
  run(bin('zapline'), 'generate', `${pack}.zap`, '-o', pack)
  run('gcc', '-std=c99', '-Wall', '-Wextra', '-Werror', '-c', `${pack}/zapline.c`, `${pack}/zapline_device.c`)
}
run(
  bin('zap'),
  'generate',
  'node_modules/zapline/examples/sensor/sensor.zap',
  '--gen',
  'matter-idl',
  '-o',
  'idl',
)

write(
  'program.mts',
  `import { load, type Finding } from 'zapline'
const device = load('matter.zap')
device.edit([{ op: 'setAttribute', endpoint: 1, cluster: 'On/Off', attribute: 'OnTime', default: 5 }])
// @ts-expect-error An operation's keys are checked.
export const mistaken = () => device.edit([{ op: 'deleteEndpoint' }])
const findings: readonly Finding[] = device.validate()
void device.generate().then(({ files }) => {
  if (findings.length > 0 || files.length === 0) throw new Error('the library gave a wrong result')
})
`,
)
run(path.join(root, 'node_modules/.bin/tsc'), '--strict', '--module', 'node20', 'program.mts')
run(process.execPath, 'program.mjs')
console.log('The installed package works.')
