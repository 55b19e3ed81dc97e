// Maps lists of nested, plain objects to tables. One description gives the schema, the writer and the reader.
import vm from 'node:vm'
import type { Database, Statement } from 'better-sqlite3'
import { derived, getOrCreate, lazy } from '#shared/util/memo'

/** `file` is a path, stored as its position in the pack so that a pack is the same in any folder. */
type Scalar = 'text' | 'integer' | 'flag' | 'bigint' | 'json' | 'file'

type ColumnFor<Value> = [Value] extends [string | null]
  ? 'text' | 'file'
  : [Value] extends [number | null]
    ? 'integer'
    : [Value] extends [boolean | null]
      ? 'flag'
      : [Value] extends [bigint]
        ? 'bigint'
        : [Value] extends [readonly (infer Item)[]]
          ? 'json' | Table<Item>
          : [Value] extends [() => readonly (infer Item)[]]
            ? Table<Item> & { readonly isLater: true }
            : 'json'

/** Every property needs a column, so the compiler notices a schema that falls behind the model. */
export type Columns<Row> = { readonly [Key in keyof Row]-?: ColumnFor<Row[Key]> }

export interface Table<Row = never> {
  readonly name: string
  readonly scalars: readonly (readonly [property: string, type: Scalar])[]
  readonly children: readonly (readonly [property: string, table: Table])[]
  /** Its rows are behind a function, and are read when that is first called. */
  readonly isLater?: boolean
  /** Ties the table to its row type, and is never called. */
  readonly accepts?: (row: Row) => void
}

type Row = Record<string, unknown>

export function table<T>(name: string, columns: Columns<T>): Table<T> {
  const entries = Object.entries<unknown>(columns)
  return {
    name,
    scalars: entries.filter((entry): entry is [string, Scalar] => typeof entry[1] === 'string'),
    children: entries.filter((entry): entry is [string, Table] => typeof entry[1] !== 'string'),
  }
}

export function later<T>(of: Table<T>): Table<T> & { readonly isLater: true } {
  return { ...of, isLater: true }
}

const SQL_TYPES = {
  text: 'TEXT',
  integer: 'INTEGER',
  flag: 'INTEGER',
  bigint: 'TEXT',
  json: 'TEXT',
  file: 'INTEGER',
}

// "_ID" is kept for primary keys.
function columnName(property: string): string {
  return property
    .replace(/[A-Z]/g, '_$&')
    .toUpperCase()
    .replace(/(^|_)ID$/, '$1IDENTIFIER')
}

export function schemaOf(of: Table, parent?: Table): string {
  const columns = [
    `${of.name}_ID INTEGER PRIMARY KEY`,
    ...(parent ? [`${parent.name}_REF INTEGER NOT NULL REFERENCES "${parent.name}" ON DELETE CASCADE`] : []),
    ...of.scalars.map(([property, type]) => `"${columnName(property)}" ${SQL_TYPES[type]}`),
  ]
  const own = `CREATE TABLE "${of.name}" (${columns.join(', ')}) STRICT;`
  const index = parent ? [`CREATE INDEX ${of.name}_PARENT ON "${of.name}" (${parent.name}_REF);`] : []
  return [own, ...index, ...of.children.map(([, child]) => schemaOf(child, of))].join('\n')
}

export function insertTree<T>(database: Database, root: Table<T>, value: T, files: readonly string[]): void {
  const statements = new Map<Table, Statement>()
  const fileIndexes = new Map<unknown, number>(files.map((file, index) => [file, index]))
  const encode = (type: Scalar, cell: unknown): unknown => {
    if (cell === null || type === 'text' || type === 'integer') return cell
    if (type === 'flag') return Number(cell)
    if (type === 'file') return fileIndexes.get(cell)
    return typeof cell === 'bigint' ? cell.toString() : JSON.stringify(cell)
  }
  const insert = (into: Table, row: Row, parentKey?: number | bigint) => {
    const cells = into.scalars.map(([property, type]) => encode(type, row[property]))
    if (parentKey !== undefined) cells.unshift(parentKey)
    const prepare = () =>
      database.prepare(`INSERT INTO "${into.name}" VALUES (NULL${', ?'.repeat(cells.length)})`)
    const key = getOrCreate(statements, into, prepare).run(cells).lastInsertRowid
    for (const [property, child] of into.children) {
      const items = child.isLater ? (row[property] as () => Row[])() : (row[property] as Row[])
      for (const item of items) insert(child, item, key)
    }
  }
  database.transaction(insert)(root, value as Row)
}

/** One JSON text crosses from SQLite several times faster than the same cells do one by one. */
function rowsAsJson(from: Table, condition: string): string {
  const cells = [
    `${from.name}_ID`,
    ...from.scalars.map(([property, type]) => `${type === 'json' ? 'json' : ''}("${columnName(property)}")`),
    ...from.children.map(([, child]) =>
      child.isLater ? 'NULL' : `json((${rowsAsJson(child, `${from.name}_REF = ${from.name}_ID`)}))`,
    ),
  ]
  return `SELECT json_group_array(json_array(${cells.join()})) FROM "${from.name}" WHERE ${condition}`
}

/** SQLite promises no order within an aggregate, and takes three times as long if it is asked for one. */
function inKeyOrder(rows: unknown[][]): unknown[][] {
  return rows.length < 2 ? rows : rows.sort((a, b) => (a[0] as number) - (b[0] as number))
}

/** Puts the objects back together. The database has to stay open for the lists that are read later. */
export function selectTree<T>(database: Database, root: Table<T>, files: readonly string[]): T | undefined {
  const statements = new Map<Table, Statement>()
  const select = (from: Table, parent: Table | undefined, parentKey: unknown): Row[] => {
    const prepare = () =>
      database.prepare(rowsAsJson(from, `${parent ? `${parent.name}_REF` : '1'} = ?`)).pluck()
    return decode(from, JSON.parse(getOrCreate(statements, from, prepare).get(parentKey) as string))
  }
  const decode = (from: Table, rows: unknown): Row[] => {
    const [decodeRow, { scalars, children }] = [decoderOf(from), from]
    return inKeyOrder(rows as unknown[][]).map((cells) => {
      const row = decodeRow(cells, files)
      const key = cells[0]
      children.forEach((entry, index) => {
        const child = entry[1]
        row[entry[0]] = child.isLater
          ? lazy(() => select(child, from, key))
          : decode(child, cells[1 + scalars.length + index])
      })
      return row
    })
  }
  return select(root, undefined, 1)[0] as T | undefined
}

const DECODED: Partial<Record<Scalar, (cell: string) => string>> = {
  flag: (cell) => `${cell}===1`,
  file: (cell) => `files[${cell}]`,
  bigint: (cell) => `BigInt(${cell})`,
}

/** One object literal for a table, made of the schema alone. V8 builds it many times faster than a loop fills a row. */
const decoderOf = derived(({ scalars, children }: Table) => {
  const properties = [
    ...scalars.map(([property, type], index) => {
      const cell = `cells[${index + 1}]`
      const decoded = DECODED[type]?.(cell)
      return `${property}:${decoded ? `${cell}===null?null:${decoded}` : cell}`
    }),
    ...children.map(([property]) => `${property}:null`),
  ]
  const code = `return {${properties.join()}}`
  return vm.compileFunction(code, ['cells', 'files']) as (cells: unknown[], files: readonly string[]) => Row
})
