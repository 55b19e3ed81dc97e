export const posixQuoted = (word: string) => `'${word.replaceAll("'", String.raw`'\''`)}'`

const powerShellQuoted = (word: string) => `'${word.replace(/['‘-‛]/g, '$&$&')}'`

/** A word of a command that the user pastes into a shell, which on Windows is PowerShell. */
export function pastable(word: string): string {
  if (process.platform === 'win32') return /^[\w:.\\/-]+$/.test(word) ? word : powerShellQuoted(word)
  return /^[\w./-]+$/.test(word) ? word : posixQuoted(word)
}

export function variableAssignment(name: string, value: string): string {
  return process.platform === 'win32'
    ? `$env:${name} = ${powerShellQuoted(value)}`
    : `export ${name}=${pastable(value)}`
}
