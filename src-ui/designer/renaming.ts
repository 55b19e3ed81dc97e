// What refers to a part by its name follows it to a new one.
import { abbreviationOf, membersOf, textOf, type DesignDraft, type DesignRow } from './draft'

/** `earlier` is a copy of the row from before its change. */
export function followRenaming(draft: DesignDraft, row: DesignRow, earlier: DesignRow): void {
  const replace = (rows: readonly DesignRow[], key: string, old: string, fresh: string, parts = /^.+$/g) => {
    if (old === '' || fresh === '' || old === fresh) return
    for (const it of rows.filter((other) => textOf(other, key) !== ''))
      it[key] = textOf(it, key).replace(parts, (part) => (part === old ? fresh : part))
  }
  const [old, fresh] = [textOf(earlier, 'name'), textOf(row, 'name')]
  const { features, attributes, commands, events, enums, bitmaps, structs } = draft
  const conforming = [...features, ...attributes, ...commands, ...events]
  const owner = [...enums, ...bitmaps].find((it) => membersOf(it).includes(row))

  if ([...enums, ...bitmaps, ...structs].includes(row))
    replace([...attributes, ...[...commands, ...events, ...structs].flatMap(membersOf)], 'type', old, fresh)
  if (commands.includes(row)) replace(commands, 'response', old, fresh)
  if (features.includes(row))
    replace(conforming, 'conformance', abbreviationOf(earlier), abbreviationOf(row), /\w+/g)
  else if (conforming.includes(row)) replace(conforming, 'conformance', old, fresh, /\w+/g)
  if (owner) {
    const users = attributes.filter(({ type }) => type === owner.name)
    replace(users, 'default', old, fresh, /[^|]+/g)
  }
}
