// Gathers the faults in a model's XML, by the declarations that they are part of.
import type { Diagnostic } from '../diagnostics/diagnostic'
import { Report } from '../diagnostics/report'
import { derived } from '../util/memo'
import { hex } from '../values/numbers'
import type { XmlFault } from './declarations'
import { checkElement, checkType, reportDuplicate } from './element-checks'
import type { Cluster, ClusterElement, DataModel, DataType, Duplicate } from './model'
import type { Pack } from './pack'

export function diagnosticOf(fault: XmlFault, severity = fault.severity): Diagnostic {
  const { file, line, column, code, message, hint } = fault
  return { file, line, column, severity, code, message, hint: hint ?? undefined }
}

function collected(check: (report: Report) => void): Diagnostic[] {
  const report = new Report()
  check(report)
  return report.diagnostics
}

export function duplicateFaults(
  element: Cluster | ClusterElement,
  duplicates: readonly Duplicate[],
): Diagnostic[] {
  return duplicates
    .filter(({ kept }) => kept === element)
    .flatMap((duplicate) =>
      collected((report) => {
        reportDuplicate(duplicate, report)
      }),
    )
}

/** Without those of the types that it uses. */
export const ownFaults = derived(
  (element: ClusterElement | DataType, model: DataModel): readonly Diagnostic[] =>
    collected((report) => {
      report.include(element.pack.faults.of(element).map((it) => diagnosticOf(it)))
      if ('cluster' in element) {
        checkElement(model, element, report)
        report.include(duplicateFaults(element, (element.cluster ?? model).duplicates))
      } else if (element.kind !== 'atomic') checkType(model, element, report)
    }),
)

export function unextendedFaults(model: DataModel, pack: Pack): Diagnostic[] {
  return collected((report) => {
    for (const extension of pack.declarations.extensions) {
      if (extension.clusterCode !== null && !model.clustersByCode.has(extension.clusterCode))
        report.add('unknown-extended-cluster', extension, { code: hex(extension.clusterCode, 4) })
    }
  })
}

/** Reports every fault in these packs of a model, whether or not anything uses it. */
export function checkModel(model: DataModel, report: Report, packs: readonly Pack[] = model.packs): void {
  const isChecked = ({ pack }: { pack: Pack }) => packs.includes(pack)
  const extended = packs.flatMap((pack) => pack.declarations.extensions.map(({ clusterCode }) => clusterCode))
  const clusters = model.clusters.filter((cluster) => isChecked(cluster) || extended.includes(cluster.code))
  for (const pack of packs) {
    report.include(pack.faults.all().map((it) => diagnosticOf(it)))
    report.include(unextendedFaults(model, pack))
  }
  for (const duplicate of [model, ...clusters].flatMap(({ duplicates }) => duplicates))
    if (isChecked(duplicate.kept) || isChecked(duplicate.dropped)) reportDuplicate(duplicate, report)
  const members = clusters.flatMap(({ attributes, commands, events }) => [
    ...attributes,
    ...commands,
    ...events,
  ])
  for (const element of [...members, ...model.types.named].filter(isChecked))
    report.include(ownFaults(element, model))
}
