import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { Report } from '#shared/diagnostics/report'
import { isHostedByEditor, obeyEditor } from '#electron/live/hosted'
import {
  LONGEST_GOODBYE,
  type DeviceEvent,
  type DeviceSettings,
  type RunningDevice,
} from '#electron/live/messages'
import type { DevicePlan } from '#electron/live/plan/plan'
import { askedInLine, resolveRequest } from '#electron/live/requests'
import { deviceFolder, startDevice } from '#electron/live/start'
import { UsageError } from '../usage-error'
import { inputFiles, type Invocation, type Run } from '../command'
import { chosenStateFolder } from '../state-folder'
import { EXIT, type ExitStatus } from '../terminal'
import { isTrial, tellPending } from '../trial'
import { printEvent } from './print'
import { readPlan } from './read-plan'
import { settingsOf } from './settings'
import type { RunOptions } from './usage'

export const run: Run<RunOptions> = async (invocation) => {
  const { options, terminal, host } = invocation
  const interrupted = () => new Promise<void>((resolve) => host.onInterrupt?.(resolve))
  if (isHostedByEditor(host.env)) return obeyEditor(interrupted()).then(() => EXIT.success)

  const [file, ...others] = inputFiles(invocation)
  if (file === undefined || others.length > 0) throw new UsageError('run needs one .zap or .matter file')
  const [settings, report] = [settingsOf(invocation), new Report()]
  const plan = readPlan(invocation, file, report)
  if (plan && isTrial(invocation))
    tellPending(
      invocation,
      `${options.reset ? 'reset and ' : ''}start ${terminal.path(file)} as a device`,
      report,
    )
  if (!plan || isTrial(invocation)) return finish(invocation, report)
  terminal.printDiagnostics(report.diagnostics)

  const temporary = options.tempState ? fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-device-')) : undefined
  try {
    const folder = temporary ?? deviceFolder(chosenStateFolder(invocation), file)
    return await runUntil(interrupted(), invocation, plan, { ...settings, folder })
  } finally {
    if (temporary !== undefined) fs.rmSync(temporary, { recursive: true, force: true })
  }
}

function finish({ options, terminal }: Invocation, { diagnostics, failed }: Report): ExitStatus {
  terminal.printDiagnostics(diagnostics)
  if (options.json) terminal.print(JSON.stringify({ event: failed ? 'failed' : 'stopped', diagnostics }))
  return failed ? EXIT.failure : EXIT.success
}

async function runUntil(
  end: Promise<void>,
  invocation: Invocation,
  plan: DevicePlan,
  settings: DeviceSettings,
) {
  const report = new Report()
  const tell = (event: DeviceEvent) => {
    if (event.event === 'started') invocation.terminal.printDiagnostics(report.diagnostics)
    printEvent(invocation, plan, event)
  }
  const device = await startDevice(plan, settings, tell, report)
  if (!device) return finish(invocation, report)
  // The device outlives its input, which may be closed from the start.
  takeRequests(invocation, plan, device).catch(() => undefined)
  await end
  await Promise.race([device.close(), sleep(LONGEST_GOODBYE)])
  return EXIT.success
}

/** Each line of the standard input sets an attribute, fires an event or sends a command. */
async function takeRequests({ options, terminal }: Invocation, plan: DevicePlan, device: RunningDevice) {
  for await (const line of createInterface({ input: process.stdin, terminal: false })) {
    if (line.trim() === '') continue
    const report = new Report()
    const asked = askedInLine(line, report)
    const request = asked && resolveRequest(plan, asked, report)
    const problem = request && (await device.request(request))
    if (problem !== undefined) report.add('device-refusal', undefined, { problem })
    const { diagnostics, failed } = report
    terminal.printDiagnostics(diagnostics)
    if (failed && options.json) terminal.print(JSON.stringify({ event: 'refused', line, diagnostics }))
  }
}
