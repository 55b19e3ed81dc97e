import { serverProblems } from '#shared/diagnostics/catalogue/server'
import type { ConnectionEvent, RendererApi } from '#shared/renderer-api'
import { EVENTS_PATH, EVENTS_PROTOCOL, type SessionEvent } from '#shared/rest/routes'

const TOKEN_KEY = 'zapline-token'
const RETRY_DELAYS = { first: 500, longest: 8000 }

/** Takes the token out of the address, so that it is in no bookmark or screenshot. Storage is per origin, port included. */
function takeToken(): void {
  const url = new URL(location.href)
  const given = url.searchParams.get('token')
  if (given === null) return
  localStorage.setItem(TOKEN_KEY, given)
  url.searchParams.delete('token')
  history.replaceState(null, '', url)
}

export function browserConnection(): Pick<RendererApi, 'send' | 'watch'> {
  takeToken()
  // It is read each time, so a window revives when another tab brings a new launch's token.
  const token = () => localStorage.getItem(TOKEN_KEY) ?? 'none'
  return {
    async send({ method, path, body }) {
      const headers = { Authorization: `Bearer ${token()}`, 'Content-Type': 'application/json' }
      try {
        const response = await fetch(path, { method, headers, body })
        return { status: response.status, body: (await response.json()) as unknown }
      } catch {
        // A browser says no more than that the request failed.
        return { status: 503, body: { diagnostics: [{ code: 'no-server', ...serverProblems['no-server'] }] } }
      }
    },
    watch(session, listener: (event: ConnectionEvent) => void) {
      let socket: WebSocket
      let timer: number | undefined
      const connect = (delay: number) => {
        const query = session === undefined ? '' : `?session=${encodeURIComponent(session)}`
        socket = new WebSocket(`ws://${location.host}${EVENTS_PATH}${query}`, [EVENTS_PROTOCOL, token()])
        socket.onopen = () => {
          delay = RETRY_DELAYS.first
          listener({ type: 'connected' })
        }
        socket.onmessage = ({ data }) => {
          listener(JSON.parse(String(data)) as SessionEvent)
        }
        socket.onclose = () => {
          listener({ type: 'disconnected' })
          timer = setTimeout(connect, delay, Math.min(2 * delay, RETRY_DELAYS.longest))
        }
      }
      connect(RETRY_DELAYS.first)
      return () => {
        clearTimeout(timer)
        socket.onclose = socket.onmessage = null
        // Closing a socket that is still connecting is logged as an error.
        socket.onopen = () => {
          socket.close()
        }
        if (socket.readyState === WebSocket.OPEN) socket.close()
      }
    },
  }
}
