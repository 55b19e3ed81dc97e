export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n'

/** The white space that starts the line of an offset. */
export function marginAt(text: string, offset: number, lineEnd: string): string {
  const start = text.lastIndexOf(lineEnd.slice(-1), offset) + 1
  return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? ''
}
