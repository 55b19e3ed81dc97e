import type { Diagnostic, Severity } from '#shared/diagnostics/diagnostic'
import { diagnose } from '#shared/diagnostics/report'
import { createClient, type Client } from '#shared/rest/client'
import type { Output } from '#shared/rest/contract'
import { isRecord } from '#shared/util/collections'
import { errorCode, reasonOf } from '#electron/files/system-error'
import { senderTo } from '#electron/server/remote'
import type { ServerAddress } from '#electron/store/launches'

const LONGEST_ANSWER = 5000

type Reached<T> = { readonly answer: T } | { readonly problem: Diagnostic }

/** A server that holds its lock may still be out of reach: suspended, or in a container that shares the state folder. */
export async function reach<T>(
  address: ServerAddress,
  severity: Severity,
  ask: (client: Client) => Promise<T>,
): Promise<Reached<T>> {
  const signal = AbortSignal.timeout(LONGEST_ANSWER)
  try {
    return { answer: await ask(createClient(senderTo(address, signal))) }
  } catch (error) {
    const reason = signal.aborted ? `no answer came in ${LONGEST_ANSWER / 1000} seconds` : reasonFor(error)
    return {
      problem: diagnose('unreachable-server', undefined, { port: address.port, reason }, { severity }),
    }
  }
}

export function statusOf(address: ServerAddress): Promise<Reached<Output<'status'>>> {
  return reach(address, 'warning', async (client) => {
    const status = await client.status({})
    if (!Array.isArray(status.sessions)) throw new Error('the answer is not a status')
    return status
  })
}

/** `fetch` wraps the network's errors. Any other comes from an answer that our server would not give. */
function reasonFor(error: unknown): string {
  const cause = isRecord(error) ? error.cause : undefined
  if (cause === undefined) return 'another program answers there'
  return errorCode(cause) === 'ECONNREFUSED' ? 'the connection is refused' : reasonOf(cause)
}
