// Tells each window when its session changes. WebSockets, because a browser allows a host only six open requests.
import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http'
import type { WebSocketServer } from 'ws'
import { Rejection } from '#shared/rest/client'
import { EVENTS_PATH, EVENTS_PROTOCOL, type SessionEvent } from '#shared/rest/routes'
import { libraries } from '../libraries'
import type { AppOptions } from './app'
import { checkSender, checkToken } from './guards'
import { reject } from './rejection'
import type { Session } from './sessions/session'

/** A window on the start page has no session, and connects only to keep the server awake. */
function admit(request: IncomingMessage, options: AppOptions): Session | undefined {
  checkSender(request, options)
  checkToken(request.headers['sec-websocket-protocol']?.split(/, */)[1], options)
  const [path = '', query] = (request.url ?? '').split('?')
  if (path !== EVENTS_PATH) reject('unknown-route', { method: 'WebSocket', path })
  const id = new URLSearchParams(query).get('session')
  return id === null ? undefined : options.services.sessions.get(id)
}

export function serveEvents(server: Server, options: AppOptions): WebSocketServer {
  const sockets = new (libraries.ws().WebSocketServer)({
    noServer: true,
    maxPayload: 1024,
    handleProtocols: () => EVENTS_PROTOCOL,
  })
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy())
    try {
      const session = admit(request, options)
      sockets.handleUpgrade(request, stream, head, (socket) => {
        sockets.emit('connection', socket, request)
        // The answer to the request that caused an event goes out first, since someone is waiting for it.
        const listener = (event: SessionEvent) => {
          setImmediate(() => {
            socket.send(JSON.stringify(event))
          })
        }
        session?.listeners.add(listener)
        socket.on('error', () => {
          socket.terminate()
        })
        socket.on('close', () => {
          session?.listeners.delete(listener)
          options.onActivity()
        })
        // The window may have missed a change while it was not connected.
        if (session) listener({ type: 'changed', revision: session.status.revision })
      })
    } catch (error) {
      if (!(error instanceof Rejection)) options.onFault(error)
      const status = error instanceof Rejection ? error.status : 500
      stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`)
    }
  })
  return sockets
}
