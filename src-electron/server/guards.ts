// Any page in the user's browser, and any user of the machine, can reach a port on loopback. These keep them out.
import { createHash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { reject } from './rejection'

export interface Guarded {
  readonly token: string
  /** Whether pages from other origins may call, if they have the token. */
  readonly allowsCors: boolean
}

/** A tunnel or a container can forward from any port, so only the name is checked. */
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i

/** A name that someone else's DNS points at loopback fails here. */
export function checkSender(
  { headers: { host = '', origin } }: IncomingMessage,
  { allowsCors }: Guarded,
): void {
  if (!LOOPBACK.test(host)) reject('foreign-request', { header: 'host', value: host })
  if (origin !== undefined && origin !== `http://${host}` && !allowsCors)
    reject('foreign-request', { header: 'origin', value: origin })
}

export function checkToken(given: string | undefined, { token }: Guarded): void {
  const digest = (text: string) => createHash('sha256').update(text).digest()
  if (!timingSafeEqual(digest(given ?? ''), digest(token))) reject('missing-token', {})
}

export const SECURITY_HEADERS = {
  // The code viewer and Quasar write style elements. No script can be inline.
  'Content-Security-Policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
}
