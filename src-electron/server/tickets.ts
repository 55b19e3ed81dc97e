// Every user of a machine can read a browser's command line. So it gets a ticket, good for one visit, and not the token.
import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto'
import type { RequestHandler } from 'express'

const TICKET_LIFE = 5 * 60 * 1000
const TICKET = /^((\d+)-[\da-f]+)-([\da-f]{64})$/

const signature = (claim: string, token: string) => createHmac('sha256', token).update(claim).digest()

/** Whoever has the token can make one, so this serves for a server in another process too. */
export function ticketFor(token: string, now = Date.now()): string {
  const claim = `${now + TICKET_LIFE}-${randomBytes(8).toString('hex')}`
  return `${claim}-${signature(claim, token).toString('hex')}`
}

/** The browser carries the address's fragment over the redirection. A bad ticket gets the page, without the token. */
export function redeemTickets(token: string): RequestHandler {
  const used = new Set<string>()
  return ({ query: { ticket } }, response, next) => {
    const [, claim, expiry, signed = ''] = TICKET.exec(typeof ticket === 'string' ? ticket : '') ?? []
    const isGood =
      claim !== undefined &&
      !used.has(claim) &&
      Number(expiry) > Date.now() &&
      timingSafeEqual(Buffer.from(signed, 'hex'), signature(claim, token))
    if (isGood) {
      used.add(claim)
      response.set('Cache-Control', 'no-store').redirect(`/?token=${token}`)
    } else next()
  }
}
