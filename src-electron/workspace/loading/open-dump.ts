// Gives a dump the model that names its parts, and the specification that it is held to.
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import type { DataModel } from '#shared/model/model'
import type { Dump } from '#shared/outline/dump'
import { outlineOfDump } from '#shared/outline/of-dump'
import type { Outline } from '#shared/outline/outline'
import { isLaterVersion, statedVersionOf } from '#shared/specification/stated-version'
import { listOf } from '#shared/util/words'
import type { OpenDump } from '#shared/validation/dump/checked'
import { isFile } from '#electron/files/paths'
import { readSource, type Source } from '#electron/files/source'
import { isDump, mayBeDump, parseDump } from '#electron/formats/dump/read'
import { builtInPath } from '#electron/installation'
import {
  BUILT_IN_VERSIONS,
  sdkOf,
  specificationNamed,
  versionsIn,
} from '#electron/specification/find-authority'
import type { PackageChoice } from './choose-packages'
import { openModels } from './open-projects'
import type { Workspace } from './workspace'

/** The file's text, if it is a dump. What is wrong with any other file is for its own reader to say. */
export function dumpSourceAt(file: string): Source | undefined {
  // A pipe can be read only once.
  const source = mayBeDump(file) && isFile(file) ? readSource(file, new Report()) : undefined
  return source && isDump(source) ? source : undefined
}

/** The chosen Matter model, or else the built-in one. */
export function modelForDump(
  workspace: Workspace,
  choice: PackageChoice,
  report: Report,
): DataModel | undefined {
  const dataModel = choice.dataModel.length > 0 ? choice.dataModel : [builtInPath('dataModel', 'matter')]
  const models = openModels(workspace, undefined, { ...choice, dataModel }, report)
  const model = models.find(({ category }) => category !== 'zigbee')
  if (!model && models.length > 0) report.add('dump-of-matter', undefined, {})
  return model
}

export function outlineOfDumpSource(
  workspace: Workspace,
  source: Source,
  choice: PackageChoice,
  report: Report,
): Outline | undefined {
  const dump = parseDump(source, report)
  const model = dump && modelForDump(workspace, choice, report)
  return model && outlineOfDump(dump, model)
}

export function openDump(
  workspace: Workspace,
  source: Source,
  choice: PackageChoice,
  report: Report,
): OpenDump | undefined {
  const dump = parseDump(source, report)
  const model = dump && modelForDump(workspace, choice, report)
  const authority = model && specificationFor(dump, workspace.specification, sdkOf(model.packs[0]), report)
  return authority && { dump, model, ...authority }
}

/** `chosen` is a version, the folder of one, or a folder to find the device's own in: an SDK, or its `data_model`. */
function specificationFor(
  dump: Dump,
  chosen: string | undefined,
  sdk: string | undefined,
  report: Report,
): Pick<OpenDump, 'specification' | 'isExact'> | undefined {
  const named = chosen === undefined ? undefined : specificationNamed(chosen, sdk)
  if (named) return { specification: named, isExact: true }
  const holders =
    chosen === undefined
      ? []
      : [chosen, ...(path.basename(chosen) === 'data_model' ? [path.dirname(chosen)] : [])]
  const holder = holders.find((it) => path.isAbsolute(it) && versionsIn(it).length > 0)
  if (chosen !== undefined && holder === undefined) {
    const versions = new Set([...versionsIn(sdk), ...BUILT_IN_VERSIONS])
    const choices = listOf([...versions, 'an SDK', 'a folder that has clusters and device_types'], 'or')
    report.add('unknown-specification', undefined, { name: chosen, choices })
    return undefined
  }

  const stated = statedVersionOf(dump)
  const own = stated && specificationNamed(stated.version, holder ?? sdk)
  if (own && stated.isCertain) return { specification: own, isExact: true }
  const [earlier, later] = BUILT_IN_VERSIONS
  const specification =
    own ?? specificationNamed(stated && isLaterVersion(stated.version, earlier) ? later : earlier, sdk)
  const standIn = `Matter ${specification?.version}`
  const at = dump.locate(stated?.at ?? [])
  if (stated && !own) report.add('version-not-at-hand', at, { version: stated.title, standIn })
  else report.add('version-not-stated', at, { version: stated?.title ?? 'a version of Matter', standIn })
  return { specification, isExact: false }
}
