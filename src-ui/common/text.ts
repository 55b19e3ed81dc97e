import { looseName } from '#shared/util/suggest'

/** Whether every word of the query is in one of the texts, whatever the case and punctuation. */
export function matches(query: string, ...texts: readonly string[]): boolean {
  const haystack = texts.map(looseName).join(' ')
  return query.split(/\s+/).every((word) => haystack.includes(looseName(word)))
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

export function bytesText(bytes: number): string {
  return `${String(bytes).replace(/\B(?=(\d{3})+$)/g, ',')} B`
}

export function folderOf(file: string): string {
  return file.replace(/[/\\][^/\\]*$/, '') || '/'
}

export function lastName(path: string): string {
  return path.split(/[/\\]/).at(-1) ?? path
}
