// The device's own process, when the editor runs it. The server sends it plans and requests over Node's channel.
import { Report } from '#shared/diagnostics/report'
import type { Environment } from '../store/cache'
import { HOSTED, LONGEST_GOODBYE, type DeviceMessage, type HostMessage, type RunningDevice } from './messages'
import { startDevice } from './start'

export const isHostedByEditor = (env: Environment) => env[HOSTED] === '1' && process.send !== undefined

function send(message: DeviceMessage): void {
  // With a callback, a channel that has closed is no crash.
  if (process.connected) process.send?.(message, () => undefined)
}

export async function obeyEditor(end: Promise<void>): Promise<void> {
  let device: RunningDevice | undefined
  let queue = Promise.resolve()

  const obey = async (order: HostMessage, report: Report) => {
    if ('request' in order) {
      const problem = device ? await device.request(order.request) : 'the device is not running'
      if (problem !== undefined) report.add('device-refusal', undefined, { problem })
      return
    }
    // A restart keeps the process, since loading matter.js takes most of a start.
    await device?.close()
    const { plan, settings } = order.start
    device = await startDevice(
      plan,
      settings,
      (event) => {
        send({ event })
      },
      report,
    )
    if (device) send({ values: device.values() })
  }

  process.on('message', ({ number, order }: { number: number; order: HostMessage }) => {
    queue = queue.then(async () => {
      const report = new Report()
      await obey(order, report)
      send({ number, diagnostics: report.diagnostics })
    })
  })
  await end
  // The editor may be gone, and then nothing else would end a device that hangs.
  setTimeout(() => process.exit(1), LONGEST_GOODBYE)
  await queue
  await device?.close()
}
