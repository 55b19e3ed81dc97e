// Reads two devices in such a way that only what both formats can express will differ.
import { Report } from '#shared/diagnostics/report'
import { comparableDumps, comparableWithDump } from '#shared/outline/comparable'
import { effectiveConfiguration, outlineOf } from '#shared/outline/of-configuration'
import { outlineOfDump } from '#shared/outline/of-dump'
import type { Outline } from '#shared/outline/outline'
import { isDefined } from '#shared/util/collections'
import { readSource, type Source } from '#electron/files/source'
import { isDump, parseDump } from '#electron/formats/dump/read'
import { parseIdl } from '#electron/formats/idl/parse'
import { parseZapFile, type ZapFile } from '#electron/formats/zap/read'
import type { PackageChoice } from './choose-packages'
import { modelForDump, outlineOfDumpSource } from './open-dump'
import { openProjects } from './open-projects'
import { configurationOfIdl } from './read-input'
import { isIdl, outlineOfSource } from './read-outline'
import type { Workspace } from './workspace'

const NO_DEVICE: Outline = { format: 'zap', endpoints: [], details: () => new Map() }

interface Request {
  /** Two files of one format need none. */
  readonly workspace: () => Workspace
  readonly choice: PackageChoice
  readonly report: Report
}

/** An undefined file stands for no device. An outline is undefined where its file could not be read. */
export function outlinesToCompare(
  files: readonly (string | undefined)[],
  request: Request,
): (Outline | undefined)[] {
  const sources = files.map((file) => (file === undefined ? undefined : readSource(file, request.report)))
  const [first, second] = sources
  if (first && second && isDump(first) !== isDump(second)) {
    const both = isDump(first) ? besideDump(second, first, request) : besideDump(first, second, request)
    return isDump(first) ? [both?.dump, both?.file] : [both?.file, both?.dump]
  }
  const isMixed = new Set(sources.filter(isDefined).map(isIdl)).size > 1
  const outlines = sources.map((source, index) => {
    if (!source) return files[index] === undefined ? NO_DEVICE : undefined
    if (isDump(source))
      return outlineOfDumpSource(request.workspace(), source, request.choice, request.report)
    return isMixed && !isIdl(source) ? besideIdl(source, request) : outlineOfSource(source, request.report)
  })
  const areDumps = outlines.some((it) => it?.format === 'dump')
  return areDumps && outlines.every(isDefined) ? comparableDumps(outlines) : outlines
}

function matterProject(zap: ZapFile, { workspace, choice }: Request) {
  return openProjects(workspace(), zap, choice, new Report()).find(({ model }) => model.category !== 'zigbee')
}

/** IDL shows what generation makes of a `.zap` file, so beside it that file is taken with its data model. */
function besideIdl(source: Source, request: Request): Outline | undefined {
  const zap = parseZapFile(source, request.report)
  const project = zap && matterProject(zap, request)
  if (zap && !project) request.report.add('compared-without-model', { file: source.file }, {})
  return zap && outlineOf(project ? effectiveConfiguration(project) : zap.configuration)
}

/** The file's data model knows what its SDK leaves to code, and has the names of its vendor's clusters. */
function besideDump(source: Source, dumped: Source, request: Request) {
  const { workspace, choice, report } = request
  const idl = isIdl(source) ? parseIdl(source, report) : undefined
  const zap = isIdl(source)
    ? idl && configurationOfIdl(workspace(), idl, choice, report)
    : parseZapFile(source, report)
  const dump = parseDump(dumped, report)
  if (!zap || !dump) return undefined
  const own = matterProject(zap, request)?.model
  if (!own) report.add('dump-without-model', { file: source.file }, {})
  const model = own ?? modelForDump(workspace(), choice, report)
  return model && comparableWithDump(zap.configuration, own, !idl, outlineOfDump(dump, model))
}
