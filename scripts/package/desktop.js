// Packages the desktop application for this machine's platform into out/desktop. `--dir` leaves it unpacked.
const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { electronPath } = require('../hosts/electron')
const { installed } = require('../hosts/tools')
const { ROOT, builtVersion, stageRuntime } = require('./runtime')

function stageApplication() {
  const folder = stageRuntime('desktop-stage')
  const { name, description, license } = require(path.join(ROOT, 'package.json'))
  const author = 'The Zapline contributors'
  const manifest = { name, description, license, author, version: builtVersion(), main: 'index.js' }
  fs.mkdirSync(path.join(folder, 'app'))
  fs.writeFileSync(path.join(folder, 'app/package.json'), JSON.stringify(manifest))
  // The window and zap-cli share one copy of the program.
  fs.writeFileSync(path.join(folder, 'app/index.js'), "require('../zapline/dist/desktop.js')\n")
  return folder
}

async function packageDesktop() {
  const stage = stageApplication()
  const program = electronPath()
  const electronDist = path.join(program, process.platform === 'darwin' ? '../../../..' : '..')
  const asNode = { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' }, encoding: 'utf8' }
  await require(installed('electron-builder', '26.18.1')).build({
    projectDir: path.join(stage, 'app'),
    dir: process.argv.includes('--dir'),
    publish: 'never',
    config: {
      ...require('../../packaging/electron-builder')(ROOT, stage),
      electronDist,
      // The loader in Cypress's Electron would otherwise lie under the application.
      afterExtract: ({ appOutDir }) =>
        fs.rmSync(path.join(appOutDir, 'resources/app'), { recursive: true, force: true }),
      electronVersion: execFileSync(program, ['-p', 'process.versions.electron'], asNode).trim(),
    },
  })
}

void packageDesktop()
