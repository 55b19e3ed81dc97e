// A server as its clients on this machine see it.
import { createClient, type Client, type Send } from '#shared/rest/client'
import type { ServerAddress } from '../store/launches'
import { ticketFor } from './tickets'

function originOf({ port }: ServerAddress): string {
  return `http://127.0.0.1:${port}`
}

const fragmentFor = (session: string | undefined) => (session === undefined ? '' : `#/${session}`)

export function editorUrl(address: ServerAddress, session?: string): string {
  return `${originOf(address)}/?token=${address.token}${fragmentFor(session)}`
}

/** Leads to `editorUrl`, once. */
export function ticketUrl(address: ServerAddress, session?: string): string {
  return `${originOf(address)}/?ticket=${ticketFor(address.token)}${fragmentFor(session)}`
}

export function senderTo(address: ServerAddress, signal?: AbortSignal): Send {
  const headers = { Authorization: `Bearer ${address.token}`, 'Content-Type': 'application/json' }
  return async ({ method, path, body }) => {
    const response = await fetch(originOf(address) + path, { method, headers, body, signal })
    return { status: response.status, body: await response.json() }
  }
}

export function clientOf(address: ServerAddress): Client {
  return createClient(senderTo(address))
}
