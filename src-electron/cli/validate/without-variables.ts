// A report is published, and the file that it is about may be a stranger's. So it shows no variable's value.
import path from 'node:path'
import type { Finding } from '#shared/validation/finding'
import { isWithin } from '#electron/files/paths'
import type { Expansion } from '#electron/formats/zap/package-paths'
import type { FileResult } from './zap-report'

/** Files in `folder` keep their names, since a code host finds them by those. So does the validated one. */
export function withoutVariables(
  result: FileResult,
  expansions: readonly Expansion[],
  folder: string,
): FileResult {
  const hidden = expansions
    .filter(({ resolved }) => resolved !== path.dirname(resolved))
    .sort((a, b) => b.resolved.length - a.resolved.length)
  if (hidden.length === 0) return result
  const mask = (text: string) =>
    hidden.reduce((masked, { written, resolved }) => masked.replaceAll(resolved, () => written), text)
  const isKnown = (file: string) => isWithin(folder, file) || file === path.resolve(folder, result.zapFile)
  const masked = <T extends Finding>(finding: T): T => {
    const { file, message, hint, fields } = finding
    const values = Object.entries(fields ?? {}).map(([name, it]) => [
      name,
      typeof it === 'string' ? mask(it) : it,
    ])
    return {
      ...finding,
      file: file === undefined || isKnown(file) ? file : mask(file),
      message: mask(message),
      hint: hint && mask(hint),
      fields: fields && (Object.fromEntries(values) as Finding['fields']),
    }
  }
  return { ...result, findings: result.findings.map(masked), ignored: result.ignored.map(masked) }
}
