// The cards as one SVG picture: each parent on the left, and its children in a column to its right.
import { deviceTypesText, headingOf, problemsText, severityOf, sidesOf, type Card } from './cards'

const [WIDTH, PADDING, LINE, GAP_ACROSS, GAP_DOWN] = [340, 12, 18, 36, 14]
/** No font can be measured here, so a line holds what fits in a wide one. */
const CHARACTERS_PER_LINE = 44

const STYLE = `text{font:12px system-ui,'Segoe UI',Helvetica,Arial,sans-serif;fill:#1c2128}
.muted{fill:#59626e}.strong{font-weight:600}.error{fill:#b9262b}.warning{fill:#805400}
rect{fill:#f6f7f9;stroke:#c5cbd4}rect.error{fill:#fff7f7;stroke:#b9262b}rect.warning{fill:#fffaf0;stroke:#b07800}
path{fill:none;stroke:#8a93a0}`

interface Span {
  readonly text: string
  readonly style?: string
}

const escaped = (text: string) =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd').replace(/[&<>"]/g, (it) => `&#${it.charCodeAt(0)};`)

/** A span stays whole unless it is longer than a line. */
function wrapped(spans: readonly Span[]): Span[][] {
  const pieces = new RegExp(`.{1,${CHARACTERS_PER_LINE}}(?:\\s|$)|.{${CHARACTERS_PER_LINE}}`, 'gsu')
  const lines: Span[][] = []
  let room = 0
  for (const { text: whole, style } of spans) {
    for (const text of whole.match(pieces) ?? []) {
      if (text.trimEnd().length > room) {
        lines.push([])
        room = CHARACTERS_PER_LINE
      }
      lines.at(-1)?.push({ text, style })
      room -= text.length
    }
  }
  return lines
}

function linesOf(card: Card): Span[][] {
  const { endpoint } = card
  return [
    [{ text: headingOf(card), style: 'muted' }],
    [{ text: deviceTypesText(endpoint), style: 'strong' }],
    ...sidesOf(endpoint).map(([title, clusters]) => [
      { text: `${title}: `, style: 'muted' },
      ...clusters.map((it, index) => ({
        text: it.name + (index < clusters.length - 1 ? ', ' : ''),
        style: severityOf(it),
      })),
    ]),
    [{ text: problemsText(card), style: severityOf(endpoint) }],
  ].flatMap(wrapped)
}

const classOf = (style: string | undefined) => (style ? ` class="${style}"` : '')

export function svgOf(cards: readonly Card[], title: string): string {
  const parts: string[] = []
  let right = 0
  /** Gives the lower edge of the card and of all below it. */
  const draw = (card: Card, x: number, y: number): number => {
    const lines = linesOf(card)
    const height = lines.length * LINE + 2 * PADDING
    right = Math.max(right, x + WIDTH)
    parts.push(
      `<rect${classOf(severityOf(card.endpoint))} x="${x}" y="${y}" width="${WIDTH}" height="${height}" rx="6"/>`,
      ...lines.map((spans, index) => {
        const content = spans.map(({ text, style }) => `<tspan${classOf(style)}>${escaped(text)}</tspan>`)
        return `<text x="${x + PADDING}" y="${y + PADDING + (index + 0.75) * LINE}">${content.join('')}</text>`
      }),
    )
    const joint = PADDING + LINE / 2
    const bottom = card.children.reduce((above, child) => {
      const top = above + GAP_DOWN
      parts.push(`<path d="M${x + WIDTH} ${y + joint}h${GAP_ACROSS / 2}V${top + joint}h${GAP_ACROSS / 2}"/>`)
      return draw(child, x + WIDTH + GAP_ACROSS, top)
    }, y - GAP_DOWN)
    return Math.max(bottom, y + height)
  }
  const bottom = cards.reduce((above, card) => draw(card, GAP_DOWN, above + GAP_DOWN), 0)
  const [width, height] = [right + GAP_DOWN, bottom + GAP_DOWN]
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escaped(title)}</title>`,
    `<style>${STYLE}</style>`,
    ...parts,
    '</svg>',
  ].join('\n')
}
