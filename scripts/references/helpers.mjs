import { HELPER_GROUPS } from '#electron/generator/helpers/registry'
import { code, page, table } from './markdown.mjs'

const KINDS = `A _value_ prints, or is passed on in parentheses. A _loop_ renders its block for each row, with \`index\`, \`count\` and
\`parent\`, or else its \`{{else}}\` part. A _condition_ renders one of its two parts, and in parentheses gives true or false.`

function switchOf({ files, category }) {
  if (files.length === 0) return []
  const names = files.map(code).join(' or ')
  return `On with ${names} in the manifest's \`helpers\`${category ? `, or ${code(category)} in its \`categories\`` : ''}.`
}

export function helperReference() {
  const sections = HELPER_GROUPS.filter(({ helpers }) => helpers.length > 0).map((group) =>
    [
      `## ${group.title}`,
      switchOf(group),
      table(
        ['Helper', 'Kind', 'What it does'],
        group.helpers.map(({ name, aliases, kind, doc }) => [
          code(name),
          kind,
          aliases.length > 0 ? `${doc} Also ${aliases.map(code).join(', ')}.` : doc,
        ]),
      ),
    ].flat(),
  )
  return page('Helpers', `[Templates](../templates.md) says how to use them. ${KINDS}`, ...sections)
}
