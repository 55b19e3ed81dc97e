// Windows' own build of Node, under Wine.
const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { condaPrograms } = require('./conda-forge')
const { TOOLS } = require('./tools')

/** Debian keeps Wine off PATH unless its wrappers are installed too. */
function findProgram(...names) {
  const folders = ['/usr/lib/wine', ...process.env.PATH.split(path.delimiter)]
  return folders.flatMap((folder) => names.map((name) => path.join(folder, name))).find(fs.existsSync)
}

function winePath() {
  const find = () => findProgram('wine64', 'wine')
  if (!find() && findProgram('apt-get')) {
    const asRoot = process.getuid() === 0 ? [] : ['sudo']
    for (const args of [['update'], ['install', '--yes', 'wine64']]) {
      const [program, ...words] = [...asRoot, 'apt-get', ...args]
      execFileSync(program, words, { stdio: ['inherit', 2, 2] })
    }
  }
  if (!find()) throw new Error('Wine is not on PATH. Install its 64-bit build.')
  return find()
}

const PREFIX = path.join(TOOLS, 'wine-prefix')

const WINE_ENV = {
  WINEPREFIX: PREFIX,
  WINEDEBUG: '-all',
  // Otherwise Wine offers to download .NET and a browser, and adds itself to the desktop's menus.
  WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=d',
  // Wine reads file names in the locale's encoding.
  LC_ALL: 'C.UTF-8',
}

function wineserver(flag) {
  const options = { env: { ...process.env, ...WINE_ENV }, stdio: 'ignore' }
  execFileSync(findProgram('wineserver64', 'wineserver'), [flag], options)
}

/** Ends this prefix's server and its programs, and no other Wine. */
function stopWine() {
  try {
    wineserver('--kill')
  } catch {
    // It was not running.
  }
  wineserver('--wait')
}

/** Makes a Windows 10 once, and starts it. It stays up until `stopWine`, since a start takes seconds. */
function startWine() {
  const [wine, done] = [winePath(), path.join(PREFIX, 'done')]
  const run = (...args) => execFileSync(wine, args, { env: { ...process.env, ...WINE_ENV }, stdio: 'ignore' })
  fs.mkdirSync(PREFIX, { recursive: true })
  stopWine()
  wineserver('--persistent')
  run('wineboot')
  if (!fs.existsSync(done)) run('winecfg', '-v', 'win10')
  fs.writeFileSync(done, '')
}

const windowsNodePath = () => path.join(condaPrograms('nodejs', '22.22.2', 'win-64'), 'node.exe')

module.exports = { PREFIX, WINE_ENV, startWine, stopWine, windowsNodePath, winePath }
