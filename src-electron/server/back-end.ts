// The server as a child process, for the hosts that cannot load SQLite themselves.
import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { diagnose } from '#shared/diagnostics/report'
import type { ConnectionEvent } from '#shared/renderer-api'
import { createClient, type Client, type Send } from '#shared/rest/client'
import { EVENTS_PATH, EVENTS_PROTOCOL, type SessionEvent } from '#shared/rest/routes'
import { messageOf } from '#shared/util/words'
import { commandLineProgram } from '../installation'
import { libraries } from '../libraries'
import type { ServerAddress } from '../store/launches'
import { editorUrl, senderTo } from './remote'

const RETRY_DELAY = 300
const LONGEST_GOODBYE = 3000

interface Running {
  readonly child: ChildProcess
  readonly address: Promise<ServerAddress>
}

/** It starts when it is first needed, and again whenever it has died. */
export class BackEnd {
  readonly client: Client = createClient((request) => this.send(request))
  readonly #args: readonly string[]
  readonly #cwd: string
  readonly #log: (text: string) => void
  #running: Running | undefined
  #isStopped = false

  constructor(args: readonly string[], cwd: string, log: (text: string) => void) {
    this.#args = args
    this.#cwd = cwd
    this.#log = log
  }

  /** A change is never sent twice, since the first may have been made. */
  readonly send: Send = async (request) => {
    const attempt = async () => senderTo(await this.#address())(request)
    try {
      return await attempt().catch(async (error: unknown) => {
        if (request.method !== 'GET') throw error
        await new Promise((resolve) => setTimeout(resolve, RETRY_DELAY))
        return attempt()
      })
    } catch (error) {
      return {
        status: 503,
        body: { diagnostics: [diagnose('no-back-end', undefined, { reason: messageOf(error) })] },
      }
    }
  }

  watch(session: string | undefined, listener: (event: ConnectionEvent) => void): () => void {
    let [isEnded, close, delay] = [false, (): void => undefined, RETRY_DELAY]
    const retry = () => {
      if (isEnded || this.#isStopped) return
      listener({ type: 'disconnected' })
      setTimeout(connect, delay)
      delay = Math.min(2 * delay, 30_000)
    }
    const open = ({ port, token }: ServerAddress) => {
      if (isEnded) return
      const query = session === undefined ? '' : `?session=${encodeURIComponent(session)}`
      const socket = new (libraries.ws().WebSocket)(`ws://127.0.0.1:${port}${EVENTS_PATH}${query}`, [
        EVENTS_PROTOCOL,
        token,
      ])
      socket.on('open', () => {
        delay = RETRY_DELAY
        listener({ type: 'connected' })
      })
      socket.on('message', (data: Buffer) => {
        listener(JSON.parse(data.toString()) as SessionEvent)
      })
      // An error is always followed by a close.
      socket.on('error', () => undefined).on('close', retry)
      close = () => {
        socket.terminate()
      }
    }
    const connect = () => void this.#address().then(open, retry)
    connect()
    return () => {
      isEnded = true
      close()
    }
  }

  async url(): Promise<string> {
    return editorUrl(await this.#address())
  }

  async stop(): Promise<void> {
    this.#isStopped = true
    const child = this.#running?.child
    if (!child) return
    const timer = setTimeout(() => child.kill('SIGKILL'), LONGEST_GOODBYE)
    if (child.connected) child.disconnect()
    await once(child, 'exit').catch(() => undefined)
    clearTimeout(timer)
  }

  #address(): Promise<ServerAddress> {
    if (this.#isStopped) return Promise.reject(new Error('it has been stopped'))
    return (this.#running ??= this.#start()).address
  }

  #start(): Running {
    const [program, ...first] = commandLineProgram(process.env)
    const args = [...first, 'server', '--json', '--httpPort', '0', '--watchdogTimer', '0', ...this.#args]
    // The server ends when this channel closes, even if this process is killed.
    const child = spawn(program, args, {
      cwd: this.#cwd,
      env: { ...process.env, ZAP_REUSE_INSTANCE: undefined },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      windowsHide: true,
    })
    let said = ''
    child.stderr?.on('data', (chunk: Buffer) => {
      this.#log((said = chunk.toString()))
    })
    const address = new Promise<ServerAddress>((resolve, reject) => {
      const end = (cause: unknown) => {
        if (this.#running?.child === child) this.#running = undefined
        reject(cause instanceof Error ? cause : new Error(said.trim() || 'it ended'))
      }
      child.once('error', end).once('exit', end)
      createInterface(child.stdout as NodeJS.ReadableStream).once('line', (line) => {
        const url = new URL((JSON.parse(line) as { url: string }).url)
        resolve({ port: Number(url.port), token: url.searchParams.get('token') ?? '' })
      })
    })
    return { child, address }
  }
}
