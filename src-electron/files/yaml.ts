import type { JsonPath } from '#shared/configuration/configuration'
import type { Location } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import { messageOf } from '#shared/util/words'
import { libraries } from '../libraries'
import { refusesDepth, TOO_DEEP } from './nesting'
import { locationAt, reportPlainCause, type Source } from './source'

/** An integer that a number cannot hold stays exact, as text. */
const exact = (_: unknown, value: unknown) =>
  typeof value !== 'bigint' ? value : Number.isSafeInteger(Number(value)) ? Number(value) : String(value)

/** The library takes no lone CR for a line end. Offsets stay as they are. */
const textOf = ({ text }: Source) => text.replace(/\r(?!\n)/g, '\n')

export function parseYaml(source: Source, report: Report): { value: unknown } | undefined {
  if (reportPlainCause(source, report)) return undefined
  let offset = 0
  try {
    const document = libraries
      .yaml()
      .parseDocument(textOf(source), { prettyErrors: false, intAsBigInt: true, logLevel: 'silent' })
    const [error] = document.errors
    offset = error?.pos[0] ?? 0
    if (error) throw error
    if (refusesDepth(document.toJS(), { file: source.file }, report)) return undefined
    return { value: document.toJS({ reviver: exact }) }
  } catch (thrown) {
    const [at, problem] = [locationAt(source, offset), messageOf(thrown)]
    if (problem.includes('call stack')) report.add('over-limit', at, TOO_DEEP)
    else report.add('invalid-yaml', at, { problem })
    return undefined
  }
}

/** The place of a value, or of the nearest one around it that exists. */
export function locateInYaml(source: Source, path: JsonPath): Location {
  const yaml = libraries.yaml()
  const document = yaml.parseDocument(textOf(source))
  const nodes = path.map((_, index) => document.getIn(path.slice(0, index + 1), true))
  return locationAt(source, nodes.findLast(yaml.isNode)?.range?.[0] ?? 0)
}
