import fs from 'node:fs'
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { count } from '#shared/util/words'
import { parseDecimal } from '#shared/values/numbers'
import type { InspectionStep } from '#electron/controller/inspect'
import { loadController } from '#electron/controller/load'
import { writeAtomically } from '#electron/files/atomic-write'
import { statOf } from '#electron/files/paths'
import { reasonOf } from '#electron/files/system-error'
import { dumpText, withoutPrivateValues, type ReadAttribute } from '#electron/formats/dump/write'
import { hasIpv6 } from '#electron/live/ipv6'
import { UsageError } from '../usage-error'
import type { Invocation, Run } from '../command'
import { EXIT } from '../terminal'
import { isTrial, tellPending } from '../trial'
import type { InspectOptions } from './usage'

const [USUAL_SECONDS, MOST_SECONDS] = [20, 3600]

const PROGRESS: Record<InspectionStep, string> = {
  searching: 'Searching for the device…',
  connecting: 'Connecting…',
  commissioning: 'Commissioning…',
  reading: 'Reading every attribute…',
}

export const run: Run<InspectOptions> = async (invocation) => {
  const { words, options, host, terminal } = invocation
  if (words.length === 0) throw new UsageError("inspect needs the device's QR payload or manual code")
  if (options.output === undefined) throw new UsageError('inspect needs a file for the dump, with -o')
  const [file, report] = [path.resolve(host.cwd, options.output), new Report()]
  if (/\.(zap|matter)$/i.test(file))
    throw new UsageError('a dump is a .json file', 'convert makes a .zap file of it')

  const read = await readDevice(invocation, file, report)
  const attributes = read && (options.keepPrivate ? read : withoutPrivateValues(read))
  const isWritten =
    attributes !== undefined && writeAtomically([{ file, content: dumpText(attributes) }], report)
  const counts = countsOf(attributes ?? [])

  terminal.printDiagnostics(report.diagnostics)
  if (options.json)
    terminal.printJson({ file: isWritten ? file : null, ...counts, diagnostics: report.diagnostics })
  else if (isWritten) {
    const parts = [
      count(counts.endpoints, 'endpoint'),
      count(counts.clusters, 'cluster'),
      count(counts.attributes, 'attribute'),
    ]
    terminal.print(`Saved ${terminal.path(file)}: ${parts.join(', ')}.`)
  }
  return report.failed ? EXIT.failure : EXIT.success
}

function secondsOf({ timeout }: InspectOptions): number {
  const seconds = timeout === undefined ? USUAL_SECONDS : parseDecimal(timeout)
  if (seconds === undefined || seconds <= 0 || seconds > MOST_SECONDS)
    throw new UsageError(`--timeout takes seconds, up to ${MOST_SECONDS}, and not "${timeout}"`)
  return seconds
}

function obstacleToWriting(file: string): string | undefined {
  let existing = file
  while (!statOf(existing) && path.dirname(existing) !== existing) existing = path.dirname(existing)
  const isFolder = statOf(existing)?.isDirectory()
  if (existing === file && isFolder) return 'it is a folder'
  if (existing !== file && !isFolder) return `${existing} is not a folder`
  try {
    fs.accessSync(existing, fs.constants.W_OK)
    return undefined
  } catch (error) {
    return reasonOf(error)
  }
}

async function readDevice(
  invocation: Invocation<InspectOptions>,
  file: string,
  report: Report,
): Promise<readonly ReadAttribute[] | undefined> {
  const { words, options, host, terminal } = invocation
  const seconds = secondsOf(options)
  const controller = loadController(report)
  if (!controller) return undefined
  const { payloads, problem } = controller.decodeOnboardingCode(words.join(' '))
  const [payload, ...others] = payloads
  if (problem !== undefined) report.add('invalid-onboarding-code', undefined, { problem })
  else if (others.length > 0) {
    const hint = `inspect one at a time: ${payloads.map(({ qrCode }) => qrCode).join(', ')}`
    report.add(
      'invalid-onboarding-code',
      undefined,
      { problem: `it is for ${payloads.length} devices` },
      { hint },
    )
  }
  // A pairing window may not open twice, so this is not left until the device has been read.
  const reason = obstacleToWriting(file)
  if (reason !== undefined) report.add('unwritable-file', { file }, { reason })
  if (!payload || report.failed) return undefined
  if (isTrial(invocation)) tellPending(invocation, `read the device into ${terminal.path(file)}`, report)
  if (isTrial(invocation) || !hasIpv6(report)) return undefined

  const interrupt = new AbortController()
  host.onInterrupt?.(() => {
    interrupt.abort()
  })
  const { attributes, diagnostics } = await controller.inspectDevice({
    payload,
    seconds,
    interrupt: interrupt.signal,
    onStep: (step) => {
      terminal.progress(PROGRESS[step])
    },
  })
  report.include(diagnostics)
  return attributes
}

const countsOf = (attributes: readonly ReadAttribute[]) => ({
  endpoints: new Set(attributes.map(({ endpoint }) => endpoint)).size,
  clusters: new Set(attributes.map(({ endpoint, cluster }) => `${endpoint}/${cluster}`)).size,
  attributes: attributes.length,
})
