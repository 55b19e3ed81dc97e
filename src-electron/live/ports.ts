// Tries the ports before matter.js loads, which takes seconds, so that a failure is told at once.
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import type { Report } from '#shared/diagnostics/report'
import { errorCode, reasonOf } from '../files/system-error'

export const MATTER_PORT = 5540
const MDNS_PORT = 5353

/** Gives the port that was bound, and has been let go again. */
async function tryPort(port: number, reuseAddr = false): Promise<number> {
  const socket = createSocket({ type: 'udp6', reuseAddr })
  try {
    await once(socket.bind(port), 'listening')
    return socket.address().port
  } finally {
    await once(socket.close(), 'close')
  }
}

/** Undefined asks for Matter's usual port if that is free, and otherwise any. */
export async function freePort(wanted: number | undefined, report: Report): Promise<number | undefined> {
  try {
    await tryPort(MDNS_PORT, true)
  } catch (error) {
    report.add('no-mdns', undefined, { reason: reasonOf(error) })
    return undefined
  }
  try {
    return await tryPort(wanted ?? MATTER_PORT)
  } catch (error) {
    if (wanted === undefined && errorCode(error) === 'EADDRINUSE') {
      const port = await tryPort(0)
      report.add('other-device-port', undefined, { usual: MATTER_PORT, port })
      return port
    }
    report.add('unusable-device-port', undefined, { port: wanted ?? MATTER_PORT, reason: reasonOf(error) })
    return undefined
  }
}
