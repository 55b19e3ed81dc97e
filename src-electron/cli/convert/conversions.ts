// What `convert` and `upgrade` share.
import path from 'node:path'
import { FILE_FORMAT } from '#shared/configuration/configuration'
import { Report } from '#shared/diagnostics/report'
import { describeChange } from '#shared/operations/draft'
import { encodeSource } from '#electron/files/source'
import { unifiedDiff } from '#electron/files/text-diff'
import { libraries } from '#electron/libraries'
import { convertFile, type Conversion } from '#electron/workspace/converting/convert-file'
import { dumpSourceAt } from '#electron/workspace/loading/open-dump'
import { readConfigurationFile } from '#electron/workspace/loading/read-input'
import { applyStrict, newWorkspace, packageChoice, scriptingOf, type Invocation } from '../command'
import { EXIT, type ExitStatus } from '../terminal'
import { changeLine, changesIn, failCheck, isTrial, writeOrTell } from '../trial'
import type { ConversionOptions } from './usage'

interface Move {
  readonly from: string
  readonly to: string
}

type Converted = Move & Conversion

/** Nothing is written unless every file converts. */
export async function convertAll(
  invocation: Invocation<ConversionOptions>,
  moves: readonly Move[],
  dropsRetired = false,
): Promise<ExitStatus> {
  const { options, terminal } = invocation
  const report = new Report()
  const [workspace, choice] = [newWorkspace(invocation), packageChoice(invocation)]
  const format = options.saveFileFormat
  if (format !== undefined && Number(format) !== FILE_FORMAT)
    report.add('unwritten-file-format', undefined, { format })

  const converted: Converted[] = []
  for (const { from, to } of moves) {
    const rival = moves.find((other) => other.from !== from && (other.to === to || other.from === to))
    if (rival) {
      const [first = '', second = ''] = [rival.from, from].map(terminal.path).sort()
      report.add('output-collision', { file: to }, { first, second })
    }
    if (dumpSourceAt(from) && dumpSourceAt(to)) report.add('dump-only-read', { file: to }, {})
    const zap = readConfigurationFile(workspace, from, choice, report)
    const conversion =
      zap && (await convertFile(workspace, zap, choice, report, scriptingOf(invocation), dropsRetired))
    if (conversion) converted.push({ from, to, ...conversion })
  }
  applyStrict(invocation, report)
  const done = report.failed
    ? []
    : converted.filter(({ document, to }) => isTrial(invocation) || document.saveCopy(to, report))
  return finishConversion(invocation, done, report)
}

export function finishConversion(
  invocation: Invocation<ConversionOptions>,
  done: readonly Converted[],
  report: Report,
): ExitStatus {
  const { options, host, terminal } = invocation
  if (options.results !== undefined)
    writeOrTell(
      invocation,
      [{ file: path.resolve(host.cwd, options.results), content: resultsText(done, report) }],
      report,
    )
  if (options.check) {
    const files = done.map(({ to, document }) => ({ file: to, content: encodeSource(document.source(to)) }))
    failCheck(invocation, changesIn(files), report)
  }
  terminal.printDiagnostics(report.diagnostics)
  if (options.json) {
    const files = done.map(({ from, to, changes }) => ({ from, to, changes }))
    terminal.printJson({ files, diagnostics: report.diagnostics })
  } else {
    for (const { from, to, changes, document, results } of done) {
      const [before, after] = [document.opened.source.text, document.source(to).text]
      for (const change of changes) terminal.printPlain(describeChange(change))
      for (const { message } of results) if (typeof message === 'string') terminal.printPlain(message)
      if (from === to && before === after) terminal.print(`${terminal.path(to)} is up to date.`)
      else if (!isTrial(invocation)) terminal.print(`Saved ${terminal.path(to)}`)
      else {
        if (before !== after) terminal.print(unifiedDiff(terminal.path(to), before, after))
        if (from === to) continue
        const [change] = changesIn([{ file: to, content: encodeSource(document.source(to)) }])
        terminal.printPlain(change ? changeLine(invocation, change) : `${terminal.path(to)} is up to date.`)
      }
    }
  }
  return report.failed ? EXIT.failure : EXIT.success
}

/** The form that Simplicity Studio reads. */
function resultsText(done: readonly Converted[], { diagnostics }: Report): string {
  const results = [
    ...done.flatMap((it) => it.results),
    ...done.flatMap(({ from, changes }) =>
      changes.map((change) => ({
        message: `${path.basename(from)}: ${describeChange(change)}`,
        status: 'automatic',
      })),
    ),
    ...diagnostics.map(({ message, severity }) => ({
      message,
      status: severity === 'error' ? 'impossible' : 'user_verification',
    })),
  ]
  const nothing = [{ message: 'The configuration is up to date.', status: 'automatic' }]
  return libraries.yaml().stringify({ upgrade_results: results.length > 0 ? results : nothing })
}
