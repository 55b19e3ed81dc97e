// The cards as a Mermaid flowchart, which GitHub and GitLab draw in Markdown.
import { deviceTypesText, headingOf, problemsText, severityOf, sidesOf, type Card } from './cards'

/** Mermaid reads Markdown, HTML and its own syntax inside a label, so only harmless characters stay as they are. */
const escaped = (text: string) => text.replace(/[^\p{L}\p{N} ,.+/()–-]/gu, (it) => `#${it.codePointAt(0)};`)

export function mermaidOf(cards: readonly Card[]): string {
  const lines = ['flowchart LR']
  let drawn = 0
  const draw = (card: Card, parent?: string) => {
    const [node, severity] = [`card${drawn++}`, severityOf(card.endpoint)]
    const label = [
      `<b>${escaped(headingOf(card))}</b>`,
      `<b>${escaped(deviceTypesText(card.endpoint))}</b>`,
      ...sidesOf(card.endpoint).map(
        ([title, clusters]) => `<i>${title}:</i> ${clusters.map(({ name }) => escaped(name)).join(', ')}`,
      ),
      ...(severity ? [escaped(problemsText(card))] : []),
    ]
    lines.push(`  ${node}["${label.join('<br/>')}"]${severity ? `:::${severity}` : ''}`)
    if (parent) lines.push(`  ${parent} --- ${node}`)
    for (const child of card.children) draw(child, node)
  }
  for (const card of cards) draw(card)
  lines.push(
    '  classDef error stroke:#b9262b,stroke-width:2px',
    '  classDef warning stroke:#b07800,stroke-width:2px',
  )
  return lines.join('\n')
}
