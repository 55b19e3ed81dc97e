export interface XmlNode {
  readonly name: string
  /** Those that are undefined or false are left out. */
  readonly attributes: Readonly<Record<string, string | number | bigint | boolean | undefined>>
  readonly content: string | readonly XmlNode[]
  /** Its place among the elements of the file that it was read from. */
  readonly origin?: number
  /** It is written with a new parent, and never changed. */
  readonly isFiller?: boolean
}

type Children = readonly (XmlNode | false | undefined)[]

export function node(name: string, attributes: XmlNode['attributes'] = {}, children: Children = []): XmlNode {
  return { name, attributes, content: children.filter((child) => child !== false && child !== undefined) }
}

export function textNode(name: string, text: string | number): XmlNode {
  return { name, attributes: {}, content: String(text) }
}

export function xmlText({ name, attributes, content }: XmlNode, margin = ''): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined || value === false ? [] : ` ${key}="${escapedXml(String(value))}"`,
  )
  const start = `${margin}<${name}${pairs.join('')}`
  if (content.length === 0) return `${start}/>\n`
  if (typeof content === 'string') return `${start}>${escapedXml(content)}</${name}>\n`
  return `${start}>\n${content.map((child) => xmlText(child, `${margin}  `)).join('')}${margin}</${name}>\n`
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

export function escapedXml(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`)
}
