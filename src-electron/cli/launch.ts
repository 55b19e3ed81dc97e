// Starts the bundled command line from V8's compiled form of it.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import vm from 'node:vm'
import { BUILD } from '../installation'
import { Cache, cacheFolder, contentKey } from '../store/cache'
import { tuneEngine } from './tune-engine'

const isCacheOff = process.argv.some((word) => /^--no-?cache/i.test(word))
const folder = cacheFolder(process.env)
const cache = new Cache(isCacheOff ? undefined : folder)
/** What the build compiled, for the Node that ran it. It serves until the cache has something better. */
const shipped = new Cache(path.join(__dirname, 'compiled'))
const isBuilding = process.env.ZAPLINE_COMPILE === '1'

// Each command runs other functions, and so has an entry of its own.
const command = /^[a-z]+$/i.exec(process.argv[2] ?? '')?.[0] ?? ''
const isServer = command === 'server'
const keyOf = (name: string) => contentKey([name, BUILD.hash, BUILD.date, process.version, process.arch])

// Compiled code is tied to the flags, so they come first.
tuneEngine(isServer)

/** V8 compiles a function when it is first called, so code is only worth keeping after real work. */
function keepAtExit(script: vm.Script, store: Cache, key: string): void {
  process.once('exit', (status) => {
    if (status === 0 && process.argv.length > 3) store.put('v8', key, script.createCachedData())
  })
}

function compile(name: string, cachedData: Buffer | undefined): vm.Script {
  const file = path.join(__dirname, name)
  const script = new vm.Script(fs.readFileSync(file, 'latin1'), { filename: file, cachedData })
  if (isBuilding) keepAtExit(script, shipped, keyOf(name))
  return script
}

function compileProgram(): vm.Script {
  const name = isServer || command === 'generate' ? `${command}.js` : 'cli.js'
  const own = cache.get('v8', keyOf(command))
  const cachedData = own ?? shipped.get('v8', keyOf(name))
  const script = compile(name, cachedData)
  const isCompiled = cachedData !== undefined && script.cachedDataRejected !== true
  // The very first run is often the only one, as in CI. With shipped code it leaves the keeping to the next.
  const canWait = isCompiled && (own !== undefined || !isInUse(folder))
  if (!canWait && !isCacheOff) keepAtExit(script, cache, keyOf(command))
  return script
}

function isInUse(cacheFolder: string): boolean {
  try {
    return fs.readdirSync(cacheFolder).length > 0
  } catch {
    return false
  }
}

const nodeRequire = createRequire(path.join(__dirname, 'cli.js'))
const libraries = new Map<string, { exports: unknown }>()

/** The libraries that a first run needs have shipped code too. */
function load(name: string): unknown {
  if (!name.endsWith('.script.js')) return nodeRequire(name)
  let module = libraries.get(name)
  if (!module) {
    libraries.set(name, (module = { exports: {} }))
    const script = compile(name, shipped.get('v8', keyOf(name)))
    const run = script.runInThisContext() as (module: object, exports: unknown, require: unknown) => void
    run(module, module.exports, nodeRequire)
  }
  return module.exports
}

const start = compileProgram().runInThisContext() as (require: typeof load, folder: string) => void
start(load, __dirname)
