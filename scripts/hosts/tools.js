// Programs that only packaging and the tests in real hosts need. They are installed outside the project, once.
const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')

const TOOLS = process.env.ZAPLINE_TOOLS ?? path.join(os.homedir(), '.cache', 'zapline-tools')

function npm(cwd, ...args) {
  const isWindows = process.platform === 'win32'
  execFileSync('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    shell: isWindows,
    stdio: ['ignore', 2, 2],
  })
}

/** Gives the package's folder. `finish` runs after a new installation, which counts only once that has succeeded. */
function installed(name, version, finish = () => undefined, flags = []) {
  const home = path.join(TOOLS, `${name.replace(/\W/g, '_')}-${version}`)
  const [folder, done] = [path.join(home, 'node_modules', name), path.join(home, 'done')]
  if (fs.existsSync(done)) return folder
  fs.rmSync(home, { recursive: true, force: true })
  fs.mkdirSync(home, { recursive: true })
  fs.writeFileSync(path.join(home, 'package.json'), '{ "private": true }')
  npm(home, 'install', '--ignore-scripts', ...flags, `${name}@${version}`)
  finish(folder)
  fs.writeFileSync(done, '')
  return folder
}

module.exports = { installed, npm, TOOLS }
