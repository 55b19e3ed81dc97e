import type { Report } from '#shared/diagnostics/report'
import type { DataModel } from '#shared/model/model'
import { listOf } from '#shared/util/words'
import { BUILT_IN_VERSIONS, sdkOf, versionsIn } from '#electron/specification/find-authority'
import type { Workspace } from './workspace'

/** Reports a specification that was named and not found. */
export function checkChosenSpecification(
  { specification: name }: Workspace,
  models: readonly DataModel[],
  report: Report,
): void {
  if (name === undefined) return
  for (const model of models.filter((it) => it.category === 'matter' && !it.authority().specification)) {
    const versions = new Set([...versionsIn(sdkOf(model.packs[0])), ...BUILT_IN_VERSIONS])
    const choices = listOf([...versions, 'a folder that has clusters and device_types'], 'or')
    report.add('unknown-specification', undefined, { name, choices })
  }
}
