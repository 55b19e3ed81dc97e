import { rootDeviceType } from '#shared/conformance/device-rules'
import { Report } from '#shared/diagnostics/report'
import type { DataModel } from '#shared/model/model'
import type { Applied } from '#shared/operations/apply'
import type { Change } from '#shared/operations/draft'
import { newDeviceOperations } from '#shared/operations/endpoints'
import { deviceTypeNamed } from '#shared/operations/names'
import type { Name, Operation } from '#shared/operations/operation'
import { unlessRefused } from '#shared/operations/refusal'
import { bindProject } from '#shared/project/bind'
import { isDefined } from '#shared/util/collections'
import { missingTagList } from '#shared/validation/rules/composition'
import { validateWith } from '#shared/validation/validate'
import { builtInName, builtInPath } from '#electron/installation'
import type { PackageChoice } from '../loading/choose-packages'
import type { ZapDocument } from './document'
import { addPackageOperation } from './package-operations'

/** Fills an empty document, for built-in Matter unless a pack is given: its packages, the pack's default options, and an endpoint for each device type. */
export function fillNewDevice(
  document: ZapDocument,
  { dataModel, templates }: Omit<PackageChoice, 'match'>,
  deviceTypes: readonly Name[],
  report: Report,
): Applied | undefined {
  const { workspace, file } = document
  const addAll = (kind: 'dataModel' | 'templates', files: readonly string[]) =>
    files.map((it) => addPackageOperation(workspace, kind, it, file, report)).filter(isDefined)

  const packs = dataModel.length > 0 ? dataModel : [builtInPath('dataModel', 'matter')]
  const packages = [...addAll('dataModel', packs), ...addAll('templates', templates)]
  const model = !report.failed && document.apply(packages, report) && document.model(report)
  if (!model) return undefined
  // An SDK brings its own firmware, so with a Matter SDK the IDL is what is wanted.
  const isSdk = builtInName(model.packs[0].path) === undefined
  const usual = builtInPath('templates', isSdk && model.category === 'matter' ? 'matter-idl' : 'c-firmware')
  const operations = unlessRefused(
    report,
    () => ({ file }),
    (): Operation[] => [
      ...addAll('templates', templates.length === 0 ? [usual] : []),
      ...[...model.packs[0].settings.optionDefaults].map(([key, value]) => ({
        op: 'setOption' as const,
        key,
        value,
      })),
      ...newDeviceOperations(
        rootDeviceType(model),
        deviceTypes.map((name) => deviceTypeNamed(model, name)),
      ),
    ],
  )
  const applied = operations && document.apply(operations, report)
  if (!applied) return undefined
  const tagged = tagTwins(document, model, report)
  // The options are the pack's, and no news.
  const changes = [...applied.changes, ...tagged].filter(({ endpoint }) => endpoint !== undefined)
  return { ...applied, configuration: document.configuration, changes }
}

/** Only the whole device shows which endpoints need tags to tell them apart. */
function tagTwins(document: ZapDocument, model: DataModel, report: Report): readonly Change[] {
  const project = bindProject(model, document.configuration, () => undefined, new Report())
  const operations = validateWith([missingTagList], project).flatMap(({ fix }) => fix?.operations ?? [])
  return document.apply(operations, report)?.changes ?? []
}
