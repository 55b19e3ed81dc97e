// The diagrams are drawn from real, empty databases.
import { instance } from '@viz-js/viz'
import { packSchema } from '#electron/store/pack-schema'
import { openDatabase } from '#electron/store/sqlite'
import { MIGRATIONS } from '#electron/store/state-database'
import { schemaOf } from '#electron/store/table'
import { page } from './markdown.mjs'

const COLUMNS_PER_LINE = 3

function label(table, columns) {
  const lines = []
  for (let at = 0; at < columns.length; at += COLUMNS_PER_LINE)
    lines.push(`${columns.slice(at, at + COLUMNS_PER_LINE).join(', ')}<br align="left"/>`)
  return { html: `<b>${table}</b><br align="left"/>${lines.join('')}` }
}

async function diagram(sql) {
  const database = openDatabase(':memory:').exec(sql)
  const tables = database.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all()
  const ask = (pragma, table, key) => database.pragma(`${pragma}("${table}")`).map((row) => row[key])
  const graph = {
    graphAttributes: { rankdir: 'RL', nodesep: 0.1 },
    nodeAttributes: { shape: 'box', fontname: 'Courier', fontsize: 9, style: 'filled', fillcolor: '#f4f6f8' },
    nodes: tables.map((name) => ({
      name,
      attributes: { label: label(name, ask('table_info', name, 'name')) },
    })),
    edges: tables.flatMap((tail) => ask('foreign_key_list', tail, 'table').map((head) => ({ tail, head }))),
  }
  return (await instance()).renderString(graph, { format: 'svg' })
}

export const packDiagram = () => diagram(schemaOf(packSchema))
export const stateDiagram = () => diagram(MIGRATIONS.join('\n'))

export function schemaReference() {
  return page(
    'Database schemas',
    'A primary key ends in `_ID`. A foreign key ends in `_REF`, is drawn as an arrow, and cascades on delete. No key reaches a file.',
    '## Sessions',
    `One database holds a user's sessions and settings. This is version ${MIGRATIONS.length} of its schema. Older ones are migrated when they are opened.`,
    '![The tables of sessions](session-schema.svg)',
    '## Packs',
    'Each data model is a database in the cache. It is made again from the XML whenever that or Zapline changes.',
    '![The tables of a pack](pack-schema.svg)',
  )
}
