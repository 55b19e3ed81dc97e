// The Alliance's PICS XML. Filling it changes the text of `support` elements, and no other byte.
import type { Report } from '#shared/diagnostics/report'
import { canonicalKey } from '#shared/pics/keys'
import type { Settle } from '#shared/pics/settle'
import { digitOf, type Form, type PicsStatement } from '#shared/pics/statements'
import type { Source } from '#electron/files/source'
import { childNamed, parseXml, type XmlElement } from '#electron/files/xml'
import { spansOf, type XmlSpan } from '#electron/files/xml-spans'

interface Item extends PicsStatement {
  readonly support: XmlSpan
}

export interface PicsXml extends Form {
  readonly source: Source
  readonly statements: readonly Item[]
}

const VALUES = new Map(Object.entries({ true: true, 1: true, false: false, 0: false }))

const inDocumentOrder = (element: XmlElement): XmlElement[] => [
  element,
  ...element.children.flatMap(inDocumentOrder),
]
const textOf = (item: XmlElement, name: string) => childNamed(item, name)?.text.trim() ?? ''
const wordingOf = (item: XmlElement) => textOf(item, 'feature').replace(/\s+/g, ' ')

export function parsePicsXml(source: Source, report: Report): PicsXml | undefined {
  const root = parseXml(source, report)
  if (!root) return undefined
  const [elements, spans] = [inDocumentOrder(root), spansOf(source.text)]
  const spanOf = new Map(elements.map((it, index) => [it, spans[index]]))
  const named = (name: string) => elements.filter((it) => it.name === name)
  if (named('picsItem').length === 0) {
    report.add('not-pics-xml', { file: source.file }, {})
    return undefined
  }

  const statements = named('picsItem').flatMap((item): Item[] => {
    const [spelling, element] = [textOf(item, 'itemNumber'), childNamed(item, 'support')]
    const [support, text] = [element && spanOf.get(element), textOf(item, 'support')]
    const value = VALUES.get(text.toLowerCase())
    if (!spelling || !element || !support)
      report.add('invalid-pics', item.at, { problem: 'a picsItem needs an itemNumber and a support' })
    else if ((text !== '' && value === undefined) || element.children.length > 0)
      report.add('invalid-pics', element.at, {
        problem: `the support of ${spelling} is neither true nor false`,
      })
    else
      return [
        { key: canonicalKey(spelling), spelling, value, at: element.at, wording: wordingOf(item), support },
      ]
    return []
  })
  const pixits = named('pixitItem').map((item) => ({
    key: textOf(item, 'itemNumber'),
    text: textOf(item, 'support'),
    wording: wordingOf(item),
  }))
  return { file: source.file, source, statements, pixits }
}

export function filledPicsXml({ source: { text }, statements }: PicsXml, settle: Settle): string {
  let [filled, position] = ['', 0]
  for (const { key, value, support } of statements) {
    const wanted = settle(key)?.value
    if (wanted === undefined || wanted === value) continue
    filled += text.slice(position, support.start) + withValue(text, support, wanted)
    position = support.end
  }
  return filled + text.slice(position)
}

/** White space, comments and CDATA around the value stay, and so does its spelling as a digit or a word. */
function withValue(text: string, { start, opened, closing, end, name }: XmlSpan, value: boolean): string {
  const [tag, inside] = [text.slice(start, opened), text.slice(opened, closing)]
  if (closing === end) return `${tag.replace(/\/>$/, '>')}${value}</${name}>`
  const blanked = inside.replace(/<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[|\]\]>/g, (it) => ' '.repeat(it.length))
  const { 0: old = '', index = 0 } = /\S+/.exec(blanked) ?? {}
  const word = /^\d$/.test(old) ? digitOf(value) : value
  return `${tag}${inside.slice(0, index)}${word}${inside.slice(index + old.length)}${text.slice(closing, end)}`
}
