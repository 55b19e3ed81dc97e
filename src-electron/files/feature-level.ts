import { FEATURE_LEVEL } from '#shared/configuration/configuration'
import type { Report } from '#shared/diagnostics/report'
import { isRecord } from '#shared/util/collections'
import type { JsonFile } from './json'

/** Most levels add a helper, which a template that needs it misses with an error of its own. */
export function checkFeatureLevel(json: JsonFile, key: string, report: Report): void {
  const needed = isRecord(json.value) ? Number(json.value[key]) : NaN
  if (needed > FEATURE_LEVEL)
    report.tolerate('feature-level', json.locate([key]), { needed, supported: FEATURE_LEVEL })
}
