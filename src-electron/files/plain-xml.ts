// Reads the plain, well-formed XML that SDKs are made of, several times faster than xml2js. It gives up at anything
// else, so xml2js alone decides what is a fault, and what the rarer parts of XML mean.
import type { Location } from '#shared/diagnostics/diagnostic'
import { LIMITS } from '#shared/limits'
import { withLineFeeds, type Source } from './source'
import type { XmlElement } from './xml'

const NAME = /[A-Za-z_][\w:.-]*/y
const ATTRIBUTES = /(?:[ \t\n]+[A-Za-z][\w:.-]*[ \t\n]*=[ \t\n]*(?:"[^"<]*"|'[^'<]*'))*[ \t\n]*\/?>/y
const ATTRIBUTE = /[ \t\n]+([^\s=/>]+)[ \t\n]*=[ \t\n]*(?:"([^"]*)"|'([^']*)')/y
const PROLOG = /^<\?xml [^<>?]*\?>/
const NOT_BLANK = /\S/

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }))
const ENTITY = /&(amp|lt|gt|quot|apos|#[1-9]\d{1,3}|#x(?:[1-9A-Fa-f][\dA-Fa-f]{1,2}|[1-9][\dA-Fa-f]{3}));/g
const NO_CHILDREN: Element[] = []

const [SLASH, BANG] = ['/', '!'].map((it) => it.charCodeAt(0))

function expanded(text: string): string {
  if (!text.includes('&')) return text
  const character = (_: string, name: string) =>
    ENTITIES.get(name) ?? String.fromCharCode(Number(name.replace('#', '0')))
  return withLineFeeds(text.replace(ENTITY, character))
}

/** Most elements of an SDK are never looked at, so attributes are taken apart on first use. */
class Element implements XmlElement {
  text = ''
  children = NO_CHILDREN
  readonly name: string
  readonly at: Location
  readonly #source: string
  readonly #start: number
  #attributes: Record<string, string> | undefined

  constructor(name: string, at: Location, source: string, start: number) {
    this.name = name
    this.at = at
    this.#source = source
    this.#start = start
  }

  get attributes(): Record<string, string> {
    if (this.#attributes) return this.#attributes
    const attributes: Record<string, string> = {}
    ATTRIBUTE.lastIndex = this.#start
    for (let match; (match = ATTRIBUTE.exec(this.#source));) {
      const name = match[1] ?? ''
      // As with xml2js, the first of a name counts.
      if (!Object.hasOwn(attributes, name)) attributes[name] = expanded(match[2] ?? match[3] ?? '')
    }
    return (this.#attributes = attributes)
  }
}

export function parsePlainXml({
  file,
  text: written,
}: Pick<Source, 'file' | 'text'>): XmlElement | undefined {
  if (/\r(?!\n)/.test(written)) return undefined
  const text = withLineFeeds(written)
  if (
    text.includes('&') &&
    text
      .replace(/<!--[^]*?-->/g, ' ')
      .replace(ENTITY, '')
      .includes('&')
  )
    return undefined
  const outside = new Element('', { file, line: 1, column: 1 }, '', 0)
  outside.children = []
  const enclosing: Element[] = []
  let parent = outside
  let [line, lineStart, lineEnd] = [1, 0, text.indexOf('\n')]
  let offset = PROLOG.exec(text)?.[0].length ?? 0

  for (let start = text.indexOf('<', offset); start !== -1; start = text.indexOf('<', offset)) {
    if (start > offset) parent.text += text.slice(offset, start)
    const mark = text.charCodeAt(start + 1)
    if (mark === BANG) {
      const end = text.indexOf('--', start + 4)
      if (!text.startsWith('<!--', start) || end === -1 || text[end + 2] !== '>') return undefined
      offset = end + 3
    } else if (mark === SLASH) {
      offset = start + parent.name.length + 3
      const outer = enclosing.pop()
      if (!outer || !text.startsWith(parent.name, start + 2) || text[offset - 1] !== '>') return undefined
      if (parent.text.includes('&')) parent.text = expanded(parent.text)
      if (!NOT_BLANK.test(parent.text)) parent.text = ''
      parent = outer
    } else {
      NAME.lastIndex = start + 1
      if (!NAME.test(text) || enclosing.length >= LIMITS.nesting) return undefined
      const name = text.slice(start + 1, NAME.lastIndex)
      ATTRIBUTES.lastIndex = NAME.lastIndex
      if (!ATTRIBUTES.test(text)) return undefined
      const end = ATTRIBUTES.lastIndex
      for (; lineEnd !== -1 && lineEnd < start; lineEnd = text.indexOf('\n', lineStart)) {
        line++
        lineStart = lineEnd + 1
      }
      const at = { file, line, column: start - lineStart + 1 }
      const element = new Element(name, at, text, NAME.lastIndex)
      parent.children.push(element)
      offset = end
      if (text.charCodeAt(end - 2) === SLASH) continue
      element.children = []
      enclosing.push(parent)
      parent = element
    }
  }
  const isWhole = parent === outside && !/[^ \t\n]/.test(outside.text + text.slice(offset))
  return isWhole && outside.children.length === 1 && outside.children[0]?.children.length
    ? outside.children[0]
    : undefined
}
