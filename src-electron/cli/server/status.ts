import { clientOf, editorUrl } from '../../server/remote'
import type { Run } from '../command'
import { EXIT } from '../terminal'
import { announce, printFacts } from './announce'
import { findServers } from './state'

/** As in ZAP, that no server runs is an answer, not a failure. */
export const run: Run = async (invocation) => {
  const { options, terminal } = invocation
  const servers = findServers(invocation)
  if (servers.length === 0) {
    if (!options.json) terminal.print('No server is running.')
    printFacts(invocation, { zapServerStatus: 'missing' })
  }
  for (const address of servers) {
    const status = await clientOf(address).status({})
    announce(invocation, [editorUrl(address)], { ...status, zapServerStatus: 'running' })
    for (const { name, file, isDirty } of options.json ? [] : status.sessions)
      terminal.printPlain(
        `  ${file === null ? name : terminal.path(file)}${isDirty ? ', with unsaved changes' : ''}`,
      )
  }
  return EXIT.success
}
