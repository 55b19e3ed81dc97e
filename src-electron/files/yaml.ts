import type { Report } from '../../src-shared/diagnostics/report'
import { messageOf } from '../../src-shared/util/words'
import { libraries } from '../libraries'
import { locationAt, reportPlainCause, type Source } from './source'

export function parseYaml(source: Source, report: Report): { value: unknown } | undefined {
  const document = libraries.yaml().parseDocument(source.text, { prettyErrors: false })
  const [error] = document.errors
  try {
    if (error) throw error
    return { value: document.toJS() }
  } catch (thrown) {
    if (!reportPlainCause(source, report)) {
      report.add('invalid-yaml', locationAt(source, error?.pos[0] ?? 0), { problem: messageOf(thrown) })
    }
    return undefined
  }
}
