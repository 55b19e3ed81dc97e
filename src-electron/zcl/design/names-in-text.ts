// Older XML has an attribute's name as its text. Beside children, ZAP would take the line breaks for part of the name.
import { isDefined } from '#shared/util/collections'
import { editedXml } from '#electron/files/xml-editor'
import { spansOf, type XmlSpan } from '#electron/files/xml-spans'
import { node, type XmlNode } from '#electron/files/xml-writer'
import type { Origins } from './origins'

const COMMENT_OR_TEXT = /(<!--[^]*?-->)|<!\[CDATA\[[^]*?\]\]>|[^<\s](?:[^<]*[^<\s])?/g

function withoutOwnText(text: string, { opened, closing, children }: XmlSpan): string {
  const starts = [opened, ...children.map(({ end }) => end)]
  const inside = starts.map((start, index) => {
    const child = children[index]
    const between = text.slice(start, child?.start ?? closing).replace(COMMENT_OR_TEXT, '$1')
    return between + (child ? text.slice(child.start, child.end) : '')
  })
  return text.slice(0, opened) + inside.join('') + text.slice(closing)
}

/** Moves the name into the tag for each attribute that gains a child, or has one and is renamed. Origins still hold. */
export function withNamesInTags(text: string, nodes: readonly XmlNode[], origins: Origins): string {
  const named = nodes
    .flatMap(({ content }) => (typeof content === 'string' ? [] : content))
    .map(({ name: tag, origin, attributes, content }) => {
      const written = tag === 'attribute' ? origins.elementAt(origin) : undefined
      const name = written?.text.trim()
      if (!written || !name || typeof content === 'string') return undefined
      const gainsChild = content.some((it) => it.origin === undefined)
      const isRenamed = written.children.length > 0 && attributes.name !== name
      return gainsChild || isRenamed ? { ...node(tag, { name }), origin } : undefined
    })
    .filter(isDefined)
  const stripped = named.reduce((result, { origin = -1 }) => {
    const span = spansOf(result)[origin]
    return span ? withoutOwnText(result, span) : result
  }, text)
  return editedXml(
    stripped,
    named.map((it) => ({ ...it, attributes: {} })),
    named,
  )
}
