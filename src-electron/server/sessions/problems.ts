// Findings and the ignore list, as the problems panel shows them.
import type { Project } from '../../../src-shared/project/project'
import type { IgnoreView, Problem } from '../../../src-shared/rest/session-views'
import { groupBy } from '../../../src-shared/util/collections'
import { derived } from '../../../src-shared/util/memo'
import type { Finding } from '../../../src-shared/validation/finding'
import { isCoveredBy, type Ignore } from '../../../src-shared/validation/ignoring'
import { ruleWithCode } from '../../../src-shared/validation/rules'
import { problemViews } from '../../../src-shared/views/endpoints'
import { placeOfFinding } from '../../formats/findings/place'

const SEVERITIES = ['error', 'warning', 'note']

// A finding that an edit leaves alone gives the same object, which makes the patches cheap to find.
const problemOf = derived((finding: Finding, project: Project | undefined): Problem =>
  Object.assign({}, problemViews([finding], project)[0], {
    place: placeOfFinding(finding),
    summary: ruleWithCode(finding.code)?.summary,
  }),
)

/** The gravest come first. */
export function problemsOf(findings: readonly Finding[], project: Project | undefined): Problem[] {
  const bySeverity = groupBy<Finding, string>(findings, ({ severity }) => severity)
  return SEVERITIES.flatMap((it) => bySeverity.get(it) ?? []).map((it) => problemOf(it, project))
}

export function ignoreViews(ignores: readonly Ignore[], ignored: readonly Finding[]): IgnoreView[] {
  const byCode = groupBy(ignored, ({ code }) => code)
  return ignores.map((ignore) => ({
    place: placeOfFinding(ignore),
    reason: ignore.reason,
    messages: (byCode.get(ignore.code) ?? []).filter((it) => isCoveredBy(it, ignore)).map((it) => it.message),
  }))
}
