import { Report } from '#shared/diagnostics/report'
import { outlineOf } from '#shared/outline/of-configuration'
import type { Outline } from '#shared/outline/outline'
import { filesBelow, statOf } from '#electron/files/paths'
import { readSource, type Source } from '#electron/files/source'
import { isDump } from '#electron/formats/dump/read'
import { outlineOfIdl } from '#electron/formats/idl/outline'
import { parseIdl } from '#electron/formats/idl/parse'
import type { Idl } from '#electron/formats/idl/tree'
import { isImported, parseZapFile } from '#electron/formats/zap/read'
import type { PackageChoice } from './choose-packages'
import { outlineOfDumpSource } from './open-dump'
import type { Workspace } from './workspace'

/** By its name, or where git has given it none that tells, by its content. */
export function isIdl({ file, text }: Source): boolean {
  return /\.matter$/i.test(file) || (!/\.(zap|isc)$/i.test(file) && !text.trimStart().startsWith('{'))
}

export function readIdl(file: string, report: Report): Idl | undefined {
  const source = readSource(file, report)
  return source && parseIdl(source, report)
}

/** Needs no data model. */
export function outlineOfSource(source: Source, report: Report): Outline | undefined {
  if (!isIdl(source)) {
    if (isImported(source.file)) {
      report.add('imported-file', { file: source.file }, {})
      return undefined
    }
    const zap = parseZapFile(source, report)
    return zap && outlineOf(zap.configuration)
  }
  const [idl, unresolved] = [parseIdl(source, report), new Report()]
  const outline = idl && outlineOfIdl(idl, unresolved)
  report.warn(unresolved.diagnostics)
  return outline
}

export function readOutline(file: string, report: Report): Outline | undefined {
  const source = readSource(file, report)
  return source && outlineOfSource(source, report)
}

/** A dump too, whose parts only a data model can name. */
export function readAnyOutline(
  workspace: () => Workspace,
  file: string,
  choice: PackageChoice,
  report: Report,
): Outline | undefined {
  const source = readSource(file, report)
  if (!source || !isDump(source)) return source && outlineOfSource(source, report)
  return outlineOfDumpSource(workspace(), source, choice, report)
}

/** The file, or those below the folder. A `.matter` file beside a `.zap` file of its name is only that one's output. */
export function devicesAt(place: string): string[] {
  if (!statOf(place)?.isDirectory()) return [place]
  const files = new Set(filesBelow(place, /\.(zap|matter)$/i))
  return [...files].filter((file) => !file.endsWith('.matter') || !files.has(file.replace(/matter$/, 'zap')))
}
