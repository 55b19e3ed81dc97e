import { FEATURE_LEVEL } from '../../src-shared/configuration/configuration'
import type { Report } from '../../src-shared/diagnostics/report'
import { isRecord } from '../../src-shared/util/collections'
import type { JsonFile } from './json'

/** Checked before a file's shape, since a newer file may have a shape that is not known yet. */
export function supportsFeatureLevel(json: JsonFile, key: string, report: Report): boolean {
  const needed = isRecord(json.value) ? Number(json.value[key]) : NaN
  if (!(needed > FEATURE_LEVEL)) return true
  report.add('feature-level', json.locate([key]), { needed, supported: FEATURE_LEVEL })
  return false
}
