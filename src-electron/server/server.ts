import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Database } from 'better-sqlite3'
import type { Report } from '#shared/diagnostics/report'
import type { Input } from '#shared/rest/contract'
import { errorCode, reasonOf } from '../files/system-error'
import { Launch, type ServerAddress } from '../store/launches'
import { createApp } from './app'
import { serveEvents } from './events'
import { Services, type ServerSetup } from './services'
import { openSession } from './sessions/open'
import type { Session } from './sessions/session'

const USUAL_PORT = 9070
const POLL_INTERVAL = 400
/** Long enough for a page to reload. */
const LAST_PAGE_GRACE = 5000
const IDLE_SESSION_LIFE = 30 * 60 * 1000

export interface ServerOptions extends ServerSetup {
  readonly state: Database
  /** Undefined takes ZAP's port if that is free, and otherwise any. */
  readonly port: number | undefined
  readonly allowsCors: boolean
  /** The milliseconds without a request or a window after which it stops. 0 is never. */
  readonly watchdog: number
  readonly endsWithLastPage?: boolean
  readonly sessionLife?: number
}

type Ending = 'asked' | 'idle' | 'closed'

export interface RunningServer extends ServerAddress {
  /** Gives the session's ID. */
  readonly open: (request: Input<'open'>) => string
  readonly stop: () => void
  readonly stopped: Promise<Ending>
  readonly sessions: () => Session[]
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, '127.0.0.1'), 'listening')
}

export async function startServer(
  options: ServerOptions,
  report: Report,
): Promise<RunningServer | undefined> {
  const { state, port, watchdog, allowsCors, onFault, sessionLife = IDLE_SESSION_LIFE } = options
  const launch = new Launch(state)
  const services = new Services(options, state, launch.id)
  const token = randomBytes(24).toString('hex')
  let activeAt = Date.now()
  let end: (cause: Ending) => void = () => undefined
  const ended = new Promise<Ending>((resolve) => (end = resolve))
  const stop = () => {
    end('asked')
  }

  const appOptions = { services, token, allowsCors, onFault, stop, onActivity: () => (activeAt = Date.now()) }
  const server = createServer(createApp(appOptions))
  const sockets = serveEvents(server, appOptions)
  let hadPage = false
  sockets.once('connection', () => (hadPage = true))
  try {
    await listen(server, port ?? USUAL_PORT).catch((error: unknown) => {
      if (port !== undefined || errorCode(error) !== 'EADDRINUSE') throw error
      return listen(server, 0)
    })
  } catch (error) {
    launch.end()
    report.add('unusable-port', undefined, { port: port ?? USUAL_PORT, reason: reasonOf(error) })
    return undefined
  }
  const address = { port: (server.address() as AddressInfo).port, token }
  launch.announce(address)

  const timer = setInterval(() => {
    try {
      services.followDisk()
      services.sessions.expire(Date.now() - sessionLife)
      services.devices.follow(services.sessions.live)
    } catch (error) {
      onFault(error)
    }
    const idleFor = sockets.clients.size === 0 ? Date.now() - activeAt : 0
    if (options.endsWithLastPage && hadPage && idleFor > LAST_PAGE_GRACE) end('closed')
    if (watchdog > 0 && idleFor > watchdog) end('idle')
  }, POLL_INTERVAL)

  const stopped = ended.then(async (cause) => {
    clearInterval(timer)
    const devicesStopped = services.end()
    for (const socket of sockets.clients) socket.terminate()
    server.close().closeAllConnections()
    await Promise.all([once(server, 'close'), devicesStopped])
    launch.end()
    return cause
  })
  const open = (request: Input<'open'>) => openSession(services, request).id
  return { ...address, open, stop, stopped, sessions: () => services.sessions.live }
}
