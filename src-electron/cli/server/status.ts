import { editorUrl } from '#electron/server/remote'
import type { Run } from '../command'
import { EXIT } from '../terminal'
import { announce, printFacts } from './announce'
import { statusOf } from './reach'
import { findServers } from './state'
import type { StatusOptions } from './usage'

/** As in ZAP, that no server runs is an answer, not a failure. */
export const run: Run<StatusOptions> = async (invocation) => {
  const { options, terminal } = invocation
  const servers = findServers(invocation)
  if (servers.length === 0) {
    if (!options.json) terminal.print('No server is running.')
    printFacts(invocation, { zapServerStatus: 'missing' })
  }
  const answers = await Promise.all(servers.map(async (it) => [it, await statusOf(it)] as const))
  for (const [address, reached] of answers) {
    if ('problem' in reached) {
      terminal.printDiagnostics([reached.problem])
      continue
    }
    const status = reached.answer
    announce(invocation, [editorUrl(address)], { ...status, zapServerStatus: 'running' })
    for (const { name, file, isDirty } of options.json ? [] : status.sessions)
      terminal.printPlain(
        `  ${file === null ? name : terminal.path(file)}${isDirty ? ', with unsaved changes' : ''}`,
      )
  }
  // A script gets facts in every case, and those of a server that answers if there is one.
  if (servers.length > 0 && answers.every(([, reached]) => 'problem' in reached))
    printFacts(invocation, { zapServerStatus: 'unreachable' })
  return EXIT.success
}
