// Findings and the ignore list, as the problems panel shows them.
import type { DataModel } from '#shared/model/model'
import type { IgnoreView, Problem } from '#shared/rest/session-views'
import { append } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Finding } from '#shared/validation/finding'
import type { Ignore } from '#shared/validation/ignoring'
import { ruleWithCode } from '#shared/validation/rules/index'
import { problemViews } from '#shared/views/endpoints'
import { coveringIn } from '#electron/formats/findings/ignore-list'
import { placeOfFinding } from '#electron/formats/findings/place'

const SEVERITIES = ['error', 'warning', 'note']

// A finding that an edit leaves alone gives the same object, which makes the patches cheap to find.
const problemOf = derived((finding: Finding, model: DataModel | undefined): Problem =>
  Object.assign({}, problemViews([finding], model)[0], {
    place: placeOfFinding(finding),
    summary: ruleWithCode(finding.code)?.summary,
  }),
)

/** The gravest problems come first. */
export function problemsOf(
  findings: readonly Finding[],
  list: readonly Ignore[],
  model: DataModel | undefined,
): { problems: Problem[]; ignores: IgnoreView[] } {
  const covering = coveringIn(list)
  const messages = new Map<Ignore, string[]>()
  const bySeverity = new Map<string, Problem[]>()
  for (const finding of findings) {
    const entries = list.length > 0 ? covering(finding) : list
    for (const entry of entries) append(messages, entry, finding.message)
    if (entries.length === 0) append(bySeverity, finding.severity, problemOf(finding, model))
  }
  return {
    problems: SEVERITIES.flatMap((it) => bySeverity.get(it) ?? []),
    ignores: list.map((it) => ({
      place: placeOfFinding(it),
      reason: it.reason,
      messages: messages.get(it) ?? [],
    })),
  }
}
