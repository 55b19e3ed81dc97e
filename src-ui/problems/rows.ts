// The problems panel is one flat list, so that only the rows in sight are drawn.
import { ref, type Ref } from 'vue'
import type { Severity } from '#shared/diagnostics/diagnostic'
import type { IgnoreView, Problem, ProblemPlace } from '#shared/rest/session-views'
import { groupBy, sortBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Editor } from '../state/editor'

export type Grouping = 'none' | 'cause' | 'place'

/** It outlasts hiding the panel. */
export const groupingOf = derived<Editor, [], Ref<Grouping>>(() => ref('none'))

export interface Group {
  readonly key: string
  readonly title: string
  /** That of its gravest problem. */
  readonly severity: Severity
  readonly problems: readonly Problem[]
  /** Where all have one cause. */
  readonly code: string | undefined
  readonly isOpen: boolean
}

export type PanelLine = Problem | Group | IgnoreView

export function placeTitle({ endpoint, cluster, side = 'server' }: Partial<ProblemPlace> = {}): string {
  const inCluster = cluster === undefined ? [] : `${cluster}${side === 'server' ? '' : ` (${side})`}`
  return [endpoint === undefined ? [] : `endpoint ${endpoint}`, inCluster].flat().join(', ')
}

/** `problems` has the gravest first, and so have the causes. Places come in the device's order. */
export function groupedRows(
  problems: readonly Problem[],
  grouping: Grouping,
  opened: ReadonlySet<string>,
): readonly PanelLine[] {
  if (grouping === 'none') return problems
  const byCause = grouping === 'cause'
  const ordered = byCause
    ? problems
    : sortBy(
        problems,
        ({ place }) => place?.endpoint ?? null,
        ({ place }) => place?.cluster ?? null,
      )
  return [...groupBy(ordered, (it) => (byCause ? it.code : placeTitle(it.place)))].flatMap(([key, all]) => {
    const { summary, code, severity } = all[0] as Problem
    const title = byCause ? (summary ?? code.replaceAll('-', ' ')) : key || 'the file and its packages'
    const group = {
      key,
      title,
      severity,
      problems: all,
      code: byCause ? code : undefined,
      isOpen: opened.has(key),
    }
    return group.isOpen ? [group, ...all] : [group]
  })
}
