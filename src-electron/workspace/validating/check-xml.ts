import { checkVendorXml } from '#shared/design/vendor-rules'
import { strictly, strictlyInXml } from '#shared/diagnostics/policy'
import { Report } from '#shared/diagnostics/report'
import { checkModel } from '#shared/model/check'
import { linkModel } from '#shared/model/link'
import type { DataModel } from '#shared/model/model'
import { isSamePath } from '#electron/files/paths'
import { readBytes } from '#electron/files/source'
import { builtInPath } from '#electron/installation'
import { Cache } from '#electron/store/cache'
import { customXmlOf } from '#electron/zcl/load-pack'
import type { PackageChoice } from '../loading/choose-packages'
import type { Workspace } from '../loading/workspace'

/** Checks XML as it would be beside the packs of a model, in place of what that has of the file. */
export function checkXml(model: DataModel, file: string, bytes: Buffer, report: Report): void {
  const [base, ...custom] = model.packs
  const found = new Report()
  const isIt = (other: string | undefined) => other !== undefined && isSamePath(other, file)
  const isOfBase = base.files.some(isIt)
  const pack = isOfBase ? undefined : customXmlOf(file, bytes, new Cache(), found)
  const linked = pack ? linkModel([base, ...custom.filter((it) => !isIt(it.path)), pack]) : model
  if (!found.failed) checkModel(linked, found, pack && [pack])
  if (pack) checkVendorXml(linked, pack, found)
  const own = found.diagnostics.filter((it) => isIt(it.file))
  report.include(isOfBase ? own.map(strictly) : own.map(strictlyInXml))
}

/** Against built-in Matter, unless a data model is given. */
export function validateXml(
  workspace: Workspace,
  file: string,
  { dataModel }: PackageChoice,
  report: Report,
): void {
  const [pack, bytes] = [
    workspace.pack(dataModel[0] ?? builtInPath('dataModel', 'matter'), report),
    readBytes(file, report),
  ]
  if (pack && bytes) checkXml(workspace.model([pack]), file, bytes, report)
}
