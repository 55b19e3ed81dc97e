import { spawn, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { runCommandLine } from '#electron/cli/run'

export const ROOT = path.join(__dirname, '../..')
export const BIN = path.join(ROOT, 'bin/zap-cli')

const folders = []
afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true })
})

/** A scratch folder with its own cache, in which commands run. Objects are written as JSON. */
export class Sandbox {
  constructor(files = {}) {
    this.folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-test-')))
    this.env = {
      HOME: this.path('home'),
      ZAPLINE_CACHE_DIR: this.path('cache'),
      ZAPLINE_STATE_DIR: this.path('state'),
    }
    folders.push(this.folder)
    for (const [name, content] of Object.entries(files)) this.write(name, content)
  }

  path(name) {
    return path.resolve(this.folder, name)
  }

  write(name, content) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content)
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true })
    fs.writeFileSync(this.path(name), isRaw ? content : JSON.stringify(content, null, 2))
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8')
  }

  replace(name, before, after) {
    expect(this.read(name)).toMatch(before)
    this.write(name, this.read(name).replace(before, after))
  }

  exists(name) {
    return fs.existsSync(this.path(name))
  }

  list(name) {
    return this.exists(name) ? fs.readdirSync(this.path(name)).sort() : []
  }

  /** `name:line:` for the first line that holds the text, as a diagnostic starts. */
  at(name, text) {
    const index = this.read(name)
      .split('\n')
      .findIndex((line) => line.includes(text))
    expect(index).not.toBe(-1)
    return `${name}:${index + 1}:`
  }

  /** Runs a command in this process. The result fills while the command runs. */
  start(args, { env, signal, isTTY } = {}) {
    const result = { stdout: '', stderr: '' }
    const stream = (name) => ({ isTTY, write: (text) => (result[name] += text) })
    const host = {
      cwd: this.folder,
      env: { ...this.env, ...env },
      onInterrupt: (end) => signal?.addEventListener('abort', end),
      stdout: stream('stdout'),
      stderr: stream('stderr'),
    }
    result.done = runCommandLine(offTheNetwork(args), host).then((status) => ({
      status,
      stdout: result.stdout,
      stderr: result.stderr,
    }))
    return result
  }

  run(args, options) {
    return this.start(args, options).done
  }

  /** Runs a command that has to succeed. */
  async succeed(args, options) {
    const result = await this.run(args, options)
    if (result.status !== 0) throw new Error(`exit ${result.status}:\n${result.stderr}`)
    return result
  }

  /** Runs any program to its end. */
  exec(program, args, env) {
    const options = {
      cwd: this.folder,
      env: { ...process.env, ...this.env, ...env },
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    }
    return spawnSync(program, program === BIN ? offTheNetwork(args) : wordsOf(args), options)
  }

  /** Starts the built command line as a process of its own. */
  spawn(args, env) {
    const child = spawn(BIN, offTheNetwork(args), {
      cwd: this.folder,
      env: { ...process.env, ...this.env, ...env },
    })
    let stderr = ''
    child.stderr.on('data', (chunk) => (stderr += chunk))
    child.stdout.resume()
    child.done = new Promise((resolve) =>
      child.on('close', (status, signal) => resolve({ status, signal, stderr })),
    )
    return child
  }
}

/** Matter announces itself on every interface, so only `network.js` may start a device or a controller. */
function offTheNetwork(args) {
  const words = wordsOf(args)
  const has = (...wanted) => wanted.some((word) => words.includes(word))
  if (has('run', 'inspect') && !has('--dry-run', '--check', '--help'))
    throw new Error(`"${words.join(' ')}" needs a network namespace`)
  return words
}

function wordsOf(args) {
  return Array.isArray(args) ? args : args.split(' ').filter(Boolean)
}

export async function until(condition) {
  for (let waited = 0; !(await condition()); waited += 20) {
    if (waited > 30_000) throw new Error(`still false: ${condition}`)
    await new Promise((resolve) => setTimeout(resolve, 20))
  }
}

/** The line of a diagnostic that starts with `at`, with its hint. */
export function diagnosticAt(stderr, at) {
  return stderr
    .split(/\n(?! {2}hint)/)
    .filter((line) => line.startsWith(at))
    .join('\n')
}
