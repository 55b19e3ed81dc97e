// What a file has that the Matter SDK's parser refuses.
import type { Report } from '#shared/diagnostics/report'
import { impliesCommands } from './older-forms'
import type { Idl } from './tree'

/** `validate` asks for errors. In a file of Matter 1.0 that version's forms are right, and only it mentions them. */
export function reportDepartures(idl: Idl, report: Report, severity: 'error' | 'warning'): void {
  for (const departure of idl.departures) {
    const { problem, repair, isOld } = departure
    const at = idl.locate(departure)
    const hint = repair?.trim() ? `write ${repair}, as merge does` : undefined
    if (!isOld || !impliesCommands(idl)) report.add('nonstandard-idl', at, { problem }, { severity, hint })
    else if (severity === 'error') report.add('outdated-idl', at, { problem })
  }
}

/** The file's text, with every spelling that has an equal in the SDK's grammar replaced by it. */
export function repairedText({ source: { text }, departures }: Idl): string {
  let [result, at] = ['', 0]
  for (const { start, end, repair } of departures.toSorted((a, b) => a.start - b.start)) {
    if (repair === undefined || start < at) continue
    result += text.slice(at, start) + repair
    at = end
  }
  return result + text.slice(at)
}
