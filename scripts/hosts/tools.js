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

/** Gives a folder that `install` has filled. An installation counts only once it has succeeded. */
function installedOnce(name, install) {
  const home = path.join(TOOLS, name)
  const done = path.join(home, 'done')
  if (fs.existsSync(done)) return home
  fs.rmSync(home, { recursive: true, force: true })
  fs.mkdirSync(home, { recursive: true })
  install(home)
  fs.writeFileSync(done, '')
  return home
}

/** Gives the folder of an npm package. `finish` runs after a new installation. */
function installed(name, version, finish = () => undefined) {
  const folderIn = (home) => path.join(home, 'node_modules', name)
  return folderIn(
    installedOnce(`${name.replace(/\W/g, '_')}-${version}`, (home) => {
      fs.writeFileSync(path.join(home, 'package.json'), '{ "private": true }')
      npm(home, 'install', '--ignore-scripts', `${name}@${version}`)
      finish(folderIn(home))
    }),
  )
}

module.exports = { installed, installedOnce, npm, TOOLS }
