// A server as its clients on this machine see it.
import { createClient, type Client, type Send } from '#shared/rest/client'
import type { Address } from '../store/launches'
import { ticketFor } from './tickets'

function originOf({ port }: Address): string {
  return `http://127.0.0.1:${port}`
}

const fragmentFor = (session: string | undefined) => (session === undefined ? '' : `#/${session}`)

export function editorUrl(address: Address, session?: string): string {
  return `${originOf(address)}/?token=${address.token}${fragmentFor(session)}`
}

/** Leads to `editorUrl`, once. */
export function ticketUrl(address: Address, session?: string): string {
  return `${originOf(address)}/?ticket=${ticketFor(address.token)}${fragmentFor(session)}`
}

export function senderTo(address: Address, signal?: AbortSignal): Send {
  const headers = { Authorization: `Bearer ${address.token}`, 'Content-Type': 'application/json' }
  return async ({ method, path, body }) => {
    const response = await fetch(originOf(address) + path, { method, headers, body, signal })
    return { status: response.status, body: await response.json() }
  }
}

export function clientOf(address: Address): Client {
  return createClient(senderTo(address))
}
