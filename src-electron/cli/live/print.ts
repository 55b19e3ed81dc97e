import { diagnose } from '#shared/diagnostics/report'
import { count } from '#shared/util/words'
import { hex } from '#shared/values/numbers'
import type { DeviceEvent, Started } from '#electron/live/messages'
import type { DevicePlan } from '#electron/live/plan/plan'
import { qrText } from '#electron/live/qr'
import { eventText, groupedCode, unrepresentedLines } from '#electron/live/wording'
import type { Invocation } from '../command'

export function printEvent(invocation: Invocation, plan: DevicePlan, event: DeviceEvent): void {
  const { options, terminal } = invocation
  if (event.event === 'started')
    terminal.printDiagnostics(
      unrepresentedLines(event.unrepresented).map((what) => diagnose('not-represented', undefined, { what })),
    )
  if (options.json) terminal.print(JSON.stringify(event))
  else if (event.event === 'started') printCodes(invocation, plan, event)
  else terminal.printPlain(`${new Date().toTimeString().slice(0, 8)} ${eventText(event)}`)
}

function printCodes({ terminal, host }: Invocation, { name }: DevicePlan, started: Started): void {
  const { qrCode, manualCode, fabrics, port, vendorId, productId } = started
  terminal.print(qrText(qrCode, host.stdout.isTTY === true && !host.env.NO_COLOR))
  terminal.printPlain(
    [
      `QR code:             ${qrCode}`,
      `Manual pairing code: ${groupedCode(manualCode)}`,
      '',
      `${name} runs on UDP port ${port}, as vendor ${hex(vendorId, 4)} and product ${hex(productId, 4)}.`,
      'It uses test credentials, so a controller will say that it is not certified.',
      ...(fabrics > 0
        ? [`It is paired with ${count(fabrics, 'fabric')}, so these codes work again only after --reset.`]
        : []),
      'Type "set ENDPOINT CLUSTER ATTRIBUTE VALUE" to change a value. Ctrl-C stops it.',
    ].join('\n'),
  )
}
