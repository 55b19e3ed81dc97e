// Downloads or compiles better-sqlite3 12 for the running Node. With --if-needed, only for a Node that is too old for 13.
// As a dependency, even an optional one, npm would build it for every Node.
const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { acceptsPrebuilt, fallbackFile } = require('./binary')

const target = path.join(__dirname, '../..', fallbackFile)

function npmCi(cwd) {
  // An npm that runs this script passes its own settings down. The registry's apply here, and these do not.
  const flags = ['--global=false', '--location=project', '--ignore-scripts=false', '--dry-run=false']
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_((local_)?prefix|allow_scripts|workspaces?)$/i.test(name),
  )
  const env = { JOBS: 'max', ...Object.fromEntries(inherited) }
  // The build is for the first Node on the path.
  const pathName = Object.keys(env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH'
  env[pathName] = path.dirname(process.execPath) + path.delimiter + (env[pathName] ?? '')

  const args = ['ci', '--no-audit', '--no-fund', ...flags]
  const options = { cwd, env, stdio: ['ignore', 2, 2] }
  const npm = process.env.npm_execpath ?? ''
  if (path.basename(npm) === 'npm-cli.js') return spawnSync(process.execPath, [npm, ...args], options)
  return spawnSync(['npm', ...args].join(' '), { ...options, shell: true })
}

function install() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-sqlite-'))
  try {
    for (const name of ['package.json', 'package-lock.json'])
      fs.copyFileSync(path.join(__dirname, name), path.join(folder, name))
    if (npmCi(folder).status !== 0)
      throw new Error('npm failed. Compiling needs Python, make and a C++ compiler')
    const partial = `${target}.${process.pid}`
    fs.mkdirSync(path.dirname(target), { recursive: true })
    fs.copyFileSync(
      path.join(folder, 'node_modules/better-sqlite3/build/Release/better_sqlite3.node'),
      partial,
    )
    fs.renameSync(partial, target)
  } finally {
    fs.rmSync(folder, { recursive: true, force: true })
  }
}

// npm installs a git URL twice: in a clone, only to pack it, and then for use.
const isOnlyPacked = process.env._PACOTE_NO_PREPARE_ !== undefined
const isNeeded = !acceptsPrebuilt && !isOnlyPacked && !fs.existsSync(target)

if (isNeeded || !process.argv.includes('--if-needed')) {
  console.error(`Building SQLite for Node ${process.versions.node}, which can take three minutes.`)
  try {
    install()
  } catch (error) {
    console.error(`zapline: SQLite was not built: ${error.message}.`)
    if (!acceptsPrebuilt) console.error('Node 22.14 and later need no build.')
    process.exitCode = 1
  }
}
