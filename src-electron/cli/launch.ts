// Starts the bundled command line from V8's compiled form of it, which saves a tenth of a warm run.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import vm from 'node:vm'
import { BUILD } from '../installation'
import { Cache, cacheFolder, contentKey } from '../store/cache'
import { tuneEngine } from './tune-engine'

const isCacheOff = process.argv.some((word) => /^--no-?cache/i.test(word))
const cache = new Cache(isCacheOff ? undefined : cacheFolder(process.env))
// Each command runs other functions, and so has an entry of its own.
const command = /^[a-z]+$/i.exec(process.argv[2] ?? '')?.[0] ?? ''
const isServer = command === 'server'
const file = path.join(__dirname, isServer ? 'server.js' : 'cli.js')
const key = contentKey([command, BUILD.hash, BUILD.date, process.version, process.arch])
const cachedData = cache.get('v8', key)

// Compiled code is tied to the flags, so they come first.
tuneEngine(isServer)
const script = new vm.Script(fs.readFileSync(file, 'latin1'), { filename: file, cachedData })

// V8 compiles a function when it is first called, so the code is only worth keeping after real work.
if ((!cachedData || script.cachedDataRejected) && !isCacheOff) {
  process.once('exit', (status) => {
    if (status === 0 && process.argv.length > 3) cache.put('v8', key, script.createCachedData())
  })
}

const start = script.runInThisContext() as (require: NodeJS.Require, folder: string) => void
start(createRequire(file), __dirname)
