import { setTimeout as sleep } from 'node:timers/promises'
import { count } from '../../../src-shared/util/words'
import { clientOf } from '../../server/remote'
import type { Run } from '../command'
import { EXIT } from '../terminal'
import { findServers } from './state'

const LONGEST_WAIT = 5000

export const run: Run = async (invocation) => {
  const { options, terminal } = invocation
  const servers = findServers(invocation).filter(
    ({ port }) => options.httpPort === undefined || port === Number(options.httpPort),
  )
  await Promise.all(servers.map((address) => clientOf(address).stop({})))
  // A script that starts another server next needs the port to be free.
  const isLeft = () => findServers(invocation).some(({ token }) => servers.some((it) => it.token === token))
  for (const deadline = Date.now() + LONGEST_WAIT; isLeft() && Date.now() < deadline;) await sleep(20)

  if (options.json) terminal.printJson({ stopped: servers.length })
  else
    terminal.print(
      servers.length > 0
        ? `Stopped ${count(servers.length, 'server')}. Unsaved work is kept.`
        : 'No server is running.',
    )
  return EXIT.success
}
