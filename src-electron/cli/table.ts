/** Columns for people. Numbers line up on the right. */
export function tableText(heads: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const all = [heads, ...rows]
  const widths = heads.map((_, column) => Math.max(...all.map((row) => String(row[column] ?? '').length)))
  const isNumeric = heads.map(
    (_, column) => rows.length > 0 && rows.every((row) => typeof row[column] === 'number'),
  )
  const cell = (value: string | number, column: number) =>
    String(value)[isNumeric[column] ? 'padStart' : 'padEnd'](widths[column] ?? 0)
  return all.map((row) => row.map(cell).join('  ').trimEnd()).join('\n')
}
