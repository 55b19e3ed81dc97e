// One device's round trip: run, inspect and diff.
import { makeNetwork } from '../../test/support/network.js'
import { zapline, ZAPLINE } from './zapline.mjs'

// Each device has a network of its own, so all can have one code, and the two programs can load side by side.
const [CODE, SETUP] = ['34970112332', ['--passcode', '20202021', '--discriminator', '3840']]

/** Whether `run` said that the device would differ from its file in this. */
export function wasAnnounced(difference, unrepresented) {
  return unrepresented.some(({ kind, endpoint, cluster, element }) => {
    if (endpoint !== difference.endpoint || (cluster ?? undefined) !== difference.cluster) return false
    if (kind === 'endpoint' || kind === 'cluster') return true
    return (
      element === difference.element &&
      (kind === 'default') === (difference.property === 'value') &&
      kind !== 'behavior'
    )
  })
}

/** Gives `problem` if there is no dump, and else the differences, as `announced` and `unannounced`. */
export async function roundTrip(file, dump) {
  const network = await makeNetwork()
  try {
    const start = (...args) => network.spawn(process.execPath, [ZAPLINE, ...args])
    const device = start('run', file, '--json', '--tempState', ...SETUP)
    const inspection = start('inspect', CODE, '-o', dump, '--timeout', '120')
    const { status, stderr } = await Promise.race([inspection.done, device.done])
    if (device.exitCode !== null) return { problem: `run failed: ${stderr.trim()}` }
    device.kill('SIGTERM')
    const events = (await device.done).stdout.trim().split('\n').filter(Boolean).map(JSON.parse)
    if (status !== 0 || stderr) return { problem: `inspect failed: ${stderr.trim()}` }
    if (events.findLast((it) => 'fabrics' in it).fabrics !== 0) return { problem: 'inspect left its fabric' }

    const { differences, diagnostics } = await zapline('diff', file, dump)
    if (diagnostics.length > 0) return { problem: `diff said: ${diagnostics[0].message}` }
    const isAnnounced = (it) => wasAnnounced(it, events[0].unrepresented)
    return {
      announced: differences.filter(isAnnounced),
      unannounced: differences.filter((it) => !isAnnounced(it)),
    }
  } finally {
    await network.close()
  }
}
