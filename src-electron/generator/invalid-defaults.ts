// A default that does not fit its type gets a warning. It stops a run only where it would not compile.
import type { Report } from '#shared/diagnostics/report'
import { keepsDefault } from '#shared/model/lookup'
import type { DataModel } from '#shared/model/model'
import {
  attributePath,
  enabledClusters,
  type AttributeSetting,
  type ClusterSetting,
  type Project,
} from '#shared/project/project'
import { derived } from '#shared/util/memo'
import { parseValue } from '#shared/values/parse-value'

/** A name in capitals may be a macro of the application's, which only the compiler can tell. */
const MACRO = /^[A-Z][A-Z\d]*(_[A-Z\d]+)+$/

export function hasGeneratedDefault(
  model: DataModel,
  { storage, owner, attribute }: AttributeSetting,
): boolean {
  return storage !== 'External' || keepsDefault(model, owner.cluster, attribute)
}

/** `isCopied` says that the text goes into C as it is. */
export function reportInvalidDefault(
  project: Project,
  setting: AttributeSetting,
  report: Report,
  isCopied = false,
): void {
  const { attribute, defaultValue, owner } = setting
  const value = parseValue(attribute, defaultValue)
  if (value.kind !== 'invalid') return
  report.tolerate(
    'invalid-default',
    project.locate([...attributePath(setting), 'defaultValue']),
    { attribute: `${attribute.name} of ${owner.cluster.name}`, problem: value.problem },
    { stops: isCopied && !value.cut && !MACRO.test(defaultValue ?? '') },
  )
}

const withInvalidDefault = derived(({ attributes, side }: ClusterSetting, model: DataModel) =>
  // A Matter client stores nothing.
  side === 'client' && model.category === 'matter'
    ? []
    : attributes.filter(
        (it) =>
          it.isIncluded &&
          // Zigbee's tables have the default whatever the storage.
          (model.category === 'zigbee' || hasGeneratedDefault(model, it)) &&
          parseValue(it.attribute, it.defaultValue).kind === 'invalid',
      ),
)

export function reportInvalidDefaults(project: Project, report: Report): void {
  for (const cluster of enabledClusters(project.endpoints.map(({ type }) => type)))
    for (const setting of withInvalidDefault(cluster, project.model))
      reportInvalidDefault(project, setting, report)
}
