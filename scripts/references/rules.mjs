import { helpOf, RULES } from '#shared/validation/rules/index'
import { withValues } from './diagnostics.mjs'
import { code, page, table } from './markdown.mjs'

const INTRODUCTION = `What [\`validate\`](../validating.md) checks. \`zapline validate --explain CODE\` prints the same help.`
const ONLY = { matter: ' Matter only.', zigbee: ' Zigbee only.' }

export function ruleReference() {
  const rules = RULES.toSorted((a, b) => (a.code < b.code ? -1 : 1))
  return page(
    'Rules',
    INTRODUCTION,
    table(
      ['Code', 'Finding', 'Certification test'],
      rules.map((it) => [`[${code(it.code)}](#${it.code})`, it.summary, it.predicts?.join(', ') ?? '']),
    ),
    ...rules.flatMap((rule) => [
      `## ${rule.code}`,
      helpOf(rule) + (ONLY[rule.protocol] ?? ''),
      Object.values(rule.messages)
        .map(({ severity, message }) => `- ${severity}: ${withValues(message)}`)
        .join('\n'),
    ]),
  )
}
