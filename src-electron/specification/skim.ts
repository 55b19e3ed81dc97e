// Looks into the parts of an SDK that a checkout may lack. What is not there is empty.
import fs from 'node:fs'

/** The text, good enough to search for ASCII in. */
export function skim(file: string): string {
  try {
    return fs.readFileSync(file, 'latin1')
  } catch {
    return ''
  }
}

export function namesIn(folder: string, pattern: RegExp): string[] {
  try {
    return fs
      .readdirSync(folder)
      .filter((name) => pattern.test(name))
      .sort()
  } catch {
    return []
  }
}
