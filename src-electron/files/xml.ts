import type { Location } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import { LIMITS } from '#shared/limits'
import { messageOf } from '#shared/util/words'
import { libraries } from '../libraries'
import { TOO_DEEP } from './nesting'
import { endOf, lineCounter, locationAt, reportPlainCause, withLineFeeds, type Source } from './source'

export interface XmlElement {
  readonly name: string
  readonly at: Location
  readonly attributes: Readonly<Record<string, string | undefined>>
  readonly text: string
  readonly children: readonly XmlElement[]
}

interface ParsedNode {
  '#name': string
  $?: Record<string, string>
  '#text'?: string
  $$?: ParsedNode[]
}

interface SaxPosition {
  saxParser: { startTagPosition: number; position: number; tags: readonly unknown[] }
}

export function parseXml(source: Source, report: Report): XmlElement | undefined {
  // xml2js keeps no positions, but it names each element as it opens, in document order.
  const offsets: number[] = []
  const notePosition = (name: string) => {
    offsets.push(sax.startTagPosition - 1)
    if (sax.tags.length > LIMITS.nesting) throw new RangeError()
    return name
  }
  const parser = new (libraries.xml2js().Parser)({
    explicitRoot: false,
    explicitCharkey: true,
    // The usual key, an underscore, is also a name that an element can have.
    charkey: '#text',
    attrValueProcessors: [withLineFeeds],
    explicitChildren: true,
    preserveChildrenOrder: true,
    tagNameProcessors: [notePosition],
  })
  const sax = (parser as unknown as SaxPosition).saxParser

  let outcome: { error: unknown; offset: number; root: ParsedNode | string | null } | undefined
  try {
    parser.parseString(source.text, (error: unknown, root: ParsedNode | string | null) => {
      outcome ??= { error, offset: sax.position - 1, root }
    })
  } catch (error) {
    outcome ??= { error, offset: sax.position - 1, root: null }
  }

  const { error, offset = 0, root } = outcome ?? {}
  if (error || root === null || root === undefined) {
    if (!reportPlainCause(source, report)) reportFault(source, error, offset, report)
    return undefined
  }

  const locate = lineCounter(source)
  let visited = 0
  const convert = (node: ParsedNode): XmlElement => ({
    name: node['#name'],
    at: locate(offsets[visited++] ?? 0),
    attributes: node.$ ?? {},
    text: withLineFeeds(node['#text'] ?? ''),
    children: node.$$?.map(convert) ?? [],
  })
  // An empty root comes back as bare text.
  const emptyRoot = () => ({ '#name': /<([^\s/>]+)/.exec(source.text.slice(offsets[0]))?.[1] ?? '' })
  return convert(typeof root === 'string' ? emptyRoot() : root)
}

function reportFault(source: Source, error: unknown, offset: number, report: Report): void {
  const [summary = ''] = messageOf(error ?? 'no root element').split('\n')
  const at = locationAt(source, offset)
  if (error instanceof RangeError) report.add('over-limit', at, TOO_DEEP)
  else if (summary.includes('entity') && source.text.includes('<!ENTITY')) report.add('xml-entity', at, {})
  else if (/^Unclosed root|^Unexpected end/.test(summary))
    report.add('truncated-file', endOf(source), { inside: 'its XML' })
  else report.add('invalid-xml', at, { problem: summary.replace(/^./, (it) => it.toLowerCase()) })
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => child.name === name) ?? []
}

export function childNamed(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name)
}
