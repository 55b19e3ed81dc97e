// Where the elements of well-formed XML stand in its text.
export interface XmlSpan {
  readonly name: string
  readonly start: number
  /** After the start tag. */
  readonly opened: number
  /** Where the end tag starts; for an empty tag, its end. */
  closing: number
  end: number
  readonly children: XmlSpan[]
}

const MARKUP =
  /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<!(?:[^>[]|\[[^]*?\])*>|<(\/?)([^\s/>]+)(?:[^>"']|"[^"]*"|'[^']*')*>/g

/** In document order, which is what an `origin` counts. */
export function spansOf(text: string): XmlSpan[] {
  const [all, open]: [XmlSpan[], XmlSpan[]] = [[], []]
  for (const { 0: tag, 1: slash, 2: name, index } of text.matchAll(MARKUP)) {
    const end = index + tag.length
    if (name === undefined) continue
    if (slash) Object.assign(open.pop() ?? {}, { closing: index, end })
    else {
      const span = { name, start: index, opened: end, closing: end, end, children: [] }
      open.at(-1)?.children.push(span)
      all.push(span)
      if (!tag.endsWith('/>')) open.push(span)
    }
  }
  return all
}
