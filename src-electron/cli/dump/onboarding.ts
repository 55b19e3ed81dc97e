import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { isDefined } from '#shared/util/collections'
import { hex } from '#shared/values/numbers'
import { loadController } from '#electron/controller/load'
import type { Payload } from '#electron/controller/onboarding'
import { qrSvg, qrText } from '#electron/live/qr'
import { oneOf, UsageError } from '../usage-error'
import type { Run } from '../command'
import { EXIT } from '../terminal'
import { isTrial, writeOrTell } from '../trial'
import { DISCOVERY, FLOWS, VALUE_OPTIONS, valuesFrom } from './onboarding-values'
import type { OnboardingOptions } from './usage'

const FORMATS = ['text', 'svg', 'json'] as const

export const run: Run<OnboardingOptions> = (invocation) => {
  const { words, options, host, terminal } = invocation
  const file = options.output === undefined ? undefined : path.resolve(host.cwd, options.output)
  if (/\.(zap|matter)$/i.test(file ?? ''))
    throw new UsageError('the codes go to a .txt, .svg or .json file, and not over a configuration')
  const implied = file === undefined ? (options.json ? 'json' : undefined) : /\.(svg|json)$/i.exec(file)?.[1]
  const format = oneOf('format', options.format ?? implied?.toLowerCase() ?? 'text', FORMATS)
  const stray = words.length > 0 ? VALUE_OPTIONS.find((it) => options[it] !== undefined) : undefined
  if (stray) throw new UsageError(`--${stray} is for making a code, and a code to decode is given`)
  const [values, report] = [words.length > 0 ? undefined : valuesFrom(options), new Report()]

  const controller = loadController(report)
  const { payloads = [], problem } =
    (values
      ? controller?.encodeOnboardingCodes(values)
      : controller?.decodeOnboardingCode(words.join(' '))) ?? {}
  if (problem !== undefined) report.add('invalid-onboarding-code', undefined, { problem })
  const qrCode = report.failed ? undefined : qrCodeOf(payloads)
  if (format === 'svg' && !report.failed && qrCode === undefined)
    throw new UsageError('a manual code has too little in it to make a QR code')

  const isColored = file === undefined && Boolean(host.stdout.isTTY) && !host.env.NO_COLOR
  const content = {
    text: () =>
      [qrCode && qrText(qrCode, isColored), ...payloads.map(payloadText)].filter(isDefined).join('\n\n'),
    svg: () => (qrCode === undefined ? '' : qrSvg(qrCode).trimEnd()),
    json: () => JSON.stringify(reportOf(payloads), null, 2),
  }[format]()
  const isWritten =
    file !== undefined &&
    !report.failed &&
    writeOrTell(invocation, [{ file, content: `${content}\n` }], report)

  terminal.printDiagnostics(report.diagnostics)
  if (options.json || (format === 'json' && file === undefined))
    terminal.printJson({ ...reportOf(payloads), diagnostics: report.diagnostics })
  else if (file === undefined && content !== '') terminal.print(content)
  // A random passcode is in no picture as text.
  else if (isWritten && !isTrial(invocation))
    terminal.print([...payloads.map(payloadText), `Saved ${terminal.path(file)}`].join('\n\n'))
  return report.failed ? EXIT.failure : EXIT.success
}

/** The payloads of several devices share one prefix. */
function qrCodeOf(payloads: readonly Payload[]): string | undefined {
  const codes = payloads.map(({ qrCode }) => qrCode)
  return codes.every(isDefined) ? codes.join('').replace(/(?<=.)MT:/g, '*') : undefined
}

function inWords({ flow, discovery, ...rest }: Payload) {
  return {
    ...rest,
    flow: flow === undefined ? undefined : (FLOWS[flow] ?? 'reserved'),
    discovery: discovery === undefined ? undefined : DISCOVERY.filter((_, bit) => (discovery >> bit) & 1),
  }
}

function reportOf([first, ...others]: readonly Payload[]) {
  return { ...(first && inWords(first)), ...(others.length > 0 && { otherDevices: others.map(inWords) }) }
}

/** As Matter has it printed on a label. */
const grouped = (digits: string) =>
  digits
    .replace(/^(\d{4})(\d{3})(\d{4})/, '$1-$2-$3')
    .replace(/(\d{4})(\d{4})(\d{3})(\d\d)(\d)$/, '$1-$2-$3-$4-$5')

function payloadText(payload: Payload): string {
  const {
    qrCode,
    manualCode,
    passcode,
    discriminator,
    shortDiscriminator,
    optionalData = {},
    ...rest
  } = inWords(payload)
  const id = (value: number | undefined) => (value === undefined ? undefined : `${hex(value, 4)} (${value})`)
  const lines: [string, string | number | undefined][] = [
    ['QR payload', qrCode],
    ['Manual code', manualCode && grouped(manualCode)],
    ['Passcode', String(passcode).padStart(8, '0')],
    discriminator === undefined
      ? ['Short discriminator', shortDiscriminator]
      : ['Discriminator', discriminator],
    ['Vendor ID', id(rest.vendorId)],
    ['Product ID', id(rest.productId)],
    ['Flow', rest.flow],
    ['Discovery', rest.discovery && (rest.discovery.join(', ') || 'none')],
    // As JSON, so that a scanned text cannot steer the terminal.
    ...Object.entries(optionalData).map(([name, value]): [string, string] => [
      name,
      JSON.stringify(value).replace(/\p{Cc}/gu, '\uFFFD'),
    ]),
  ]
  const shown = lines.filter(([, value]) => value !== undefined)
  const width = Math.max(...shown.map(([name]) => name.length)) + 2
  return shown.map(([name, value]) => `${name}:`.padEnd(width) + String(value)).join('\n')
}
