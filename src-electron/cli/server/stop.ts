import { setTimeout as sleep } from 'node:timers/promises'
import { Report } from '#shared/diagnostics/report'
import { count } from '#shared/util/words'
import type { Run } from '../command'
import { EXIT } from '../terminal'
import { isTrial, tellPending } from '../trial'
import { reach } from './reach'
import { findServers } from './state'
import type { StopOptions } from './usage'

const LONGEST_WAIT = 5000

export const run: Run<StopOptions> = async (invocation) => {
  const { options, terminal } = invocation
  const asked = findServers(invocation).filter(
    ({ port }) => options.httpPort === undefined || port === Number(options.httpPort),
  )
  if (isTrial(invocation) && asked.length > 0) {
    const report = new Report()
    for (const { port } of asked) tellPending(invocation, `stop the server on port ${port}`, report)
    terminal.printDiagnostics(report.diagnostics)
    if (options.json) terminal.printJson({ stopped: 0 })
    return report.failed ? EXIT.failure : EXIT.success
  }
  const answers = await Promise.all(asked.map((it) => reach(it, 'error', (client) => client.stop({}))))
  const problems = answers.flatMap((it) => ('problem' in it ? [it.problem] : []))
  const servers = asked.filter((_, index) => answers[index] && 'answer' in answers[index])
  terminal.printDiagnostics(problems)
  // A script that starts another server next needs the port to be free.
  const isLeft = () => findServers(invocation).some(({ token }) => servers.some((it) => it.token === token))
  for (const deadline = Date.now() + LONGEST_WAIT; isLeft() && Date.now() < deadline;) await sleep(20)

  if (options.json) terminal.printJson({ stopped: servers.length })
  else if (servers.length > 0)
    terminal.print(`Stopped ${count(servers.length, 'server')}. Unsaved work is kept.`)
  else if (asked.length === 0) terminal.print('No server is running.')
  return problems.length > 0 ? EXIT.failure : EXIT.success
}
