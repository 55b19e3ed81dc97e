// What the desktop application and the extension both carry, so that neither needs an installed Node.
const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { getPrebuildPath } = require('../../node_modules/better-sqlite3/lib/binding')
const { acceptsPrebuilt, fallbackFile } = require('../../packaging/sqlite-fallback/binary')
const { installed } = require('../hosts/tools')
const { stageMatterJs } = require('./matter-js')

const ROOT = path.join(__dirname, '../..')
const COMMAND_LINE = process.platform === 'win32' ? 'zap-cli.exe' : 'zap-cli'
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2'

const PROGRAM = [
  ...['dist', 'examples', 'templates', 'zcl', 'package.json', 'LICENSE', 'NOTICE'],
  acceptsPrebuilt ? path.relative(ROOT, getPrebuildPath()) : fallbackFile,
  'node_modules/better-sqlite3/LICENSE',
]

function nodeLicence() {
  const places = ['LICENSE', '../LICENSE', '../share/doc/nodejs/copyright', '../share/doc/node/LICENSE']
  const found = places.map((it) => path.join(path.dirname(process.execPath), it)).find(fs.existsSync)
  if (!found)
    throw new Error(
      `Node's licence is not beside ${process.execPath}. Package with an official build of Node.`,
    )
  return found
}

/** The running Node, which SQLite's binary was chosen for, as a single executable. */
function writeCommandLine(folder) {
  const [program, blob, config] = [COMMAND_LINE, 'sea.blob', 'sea.json'].map((it) => path.join(folder, it))
  const run = (file, ...args) => execFileSync(file, args, { stdio: 'pipe' })
  const main = path.join(ROOT, 'packaging/single-executable.js')
  fs.writeFileSync(config, JSON.stringify({ main, output: blob, disableExperimentalSEAWarning: true }))
  run(process.execPath, '--experimental-sea-config', config)
  fs.copyFileSync(process.execPath, program)
  fs.chmodSync(program, 0o755)

  const isMac = process.platform === 'darwin'
  const postject = path.join(installed('postject', '1.0.0-alpha.6'), 'dist/cli.js')
  if (isMac) run('codesign', '--remove-signature', program)
  const segment = isMac ? ['--macho-segment-name', 'NODE_SEA'] : []
  run(process.execPath, postject, program, 'NODE_SEA_BLOB', blob, '--sentinel-fuse', FUSE, ...segment)
  if (isMac) run('codesign', '--sign', '-', program)
  for (const file of [blob, config]) fs.rmSync(file)
}

/** Fills `out/NAME` with `zap-cli` and `resources/zapline`. */
function stageRuntime(name) {
  const folder = path.join(ROOT, 'out', name)
  const program = path.join(folder, 'resources/zapline')
  fs.rmSync(folder, { recursive: true, force: true })
  const filter = (file) => file !== path.join(ROOT, 'dist/types')
  for (const part of PROGRAM)
    fs.cpSync(path.join(ROOT, part), path.join(program, part), { recursive: true, filter })
  stageMatterJs(ROOT, program)
  fs.copyFileSync(nodeLicence(), path.join(program, 'LICENSE.node'))
  writeCommandLine(folder)
  return folder
}

const builtVersion = () => require(path.join(ROOT, 'dist/desktop-app/package.json')).version

module.exports = { ROOT, COMMAND_LINE, builtVersion, stageRuntime }
