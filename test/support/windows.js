import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { PREFIX, WINE_ENV, windowsNodePath, winePath } from '../../scripts/hosts/wine'
import { ROOT, Sandbox, until } from './sandbox'

/** Wine shows the whole file system as Z:. */
export const onDriveZ = (file) => `Z:${file.replaceAll('/', '\\')}`

export const NODE = onDriveZ(windowsNodePath())
export const ZAPLINE = onDriveZ(path.join(ROOT, 'bin/zapline'))

/** The cache is shared, since a cold start under Wine takes seconds. */
const scratch = new Sandbox()
let runs = 0

const running = new Set()
afterEach(() => Promise.all([...running].map((run) => run.kill())))

/** A sandbox as drive D:, in whose root Windows programs run. */
export class Windows {
  constructor(box = new Sandbox()) {
    this.box = box
    this.mount('d:', box)
  }

  /** As a drive, such as `e:`, or as a share, such as `unc/server/share`. */
  mount(name, box) {
    const link = path.join(PREFIX, 'dosdevices', name)
    fs.mkdirSync(path.dirname(link), { recursive: true })
    fs.rmSync(link, { force: true })
    fs.symlinkSync(box.folder, link)
    return box
  }

  /** Wine cannot give Node a pipe of Linux's, so the streams are files. */
  start(program, args, env) {
    const files = ['stdout', 'stderr'].map((name) => scratch.path(`${name}-${++runs}`))
    const streams = files.map((file) => fs.openSync(file, 'w'))
    const child = spawn(winePath(), [program, ...(Array.isArray(args) ? args : args.split(' '))], {
      cwd: this.box.folder,
      env: {
        ...WINE_ENV,
        ZAPLINE_CACHE_DIR: onDriveZ(scratch.path('cache')),
        ZAPLINE_STATE_DIR: 'D:\\state',
        ...env,
      },
      stdio: ['ignore', ...streams],
    })
    for (const stream of streams) fs.closeSync(stream)
    const [stdout, stderr] = files.map((file) => () => fs.readFileSync(file, 'utf8'))
    const done = once(child, 'exit').then(([status]) => {
      running.delete(run)
      return { status, stdout: stdout(), stderr: stderr() }
    })
    const run = {
      done,
      kill: () => (child.kill('SIGKILL'), done),
      async firstLine() {
        await until(() => stdout().includes('\n') || !running.has(run))
        if (!running.has(run)) throw new Error(`it has ended: ${stderr()}`)
        return stdout()
      },
    }
    running.add(run)
    return run
  }

  exec(program, args, env) {
    return this.start(program, args, env).done
  }

  startZapline(args, env) {
    return this.start(NODE, [ZAPLINE, ...(Array.isArray(args) ? args : args.split(' '))], env)
  }

  run(args, env) {
    return this.startZapline(args, env).done
  }

  async succeed(args, env) {
    const result = await this.run(args, env)
    if (result.status !== 0) throw new Error(`exit ${result.status}:\n${result.stderr}`)
    return result
  }

  /** Another Windows program opens the file, and keeps it until it is killed. */
  async hold(file, { isExclusive = false } = {}) {
    // libuv's flag for sharing a file with nobody.
    const flags = isExclusive ? 0x10000000 : 0
    const script = `fs.openSync(process.argv[1], ${flags}); console.log('open'); setInterval(() => {}, 1000)`
    const holder = this.start(NODE, ['-e', script, file])
    await holder.firstLine()
    return holder
  }
}

export const temporariesIn = (box, folder = '.') => box.list(folder).filter((name) => name.endsWith('.tmp'))
