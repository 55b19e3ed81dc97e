import fs from 'node:fs'
import path from 'node:path'

/** Resolves a path written in a file, which may have been saved on Windows. */
export function resolveWritten(folder: string, written: string): string {
  // Resolving is slow enough to show, over the hundreds of plain names in a manifest.
  if (/^\w[\w.-]*$/.test(written) && !folder.endsWith(path.sep)) return folder + path.sep + written
  return path.resolve(folder, written.trim().replaceAll('\\', '/'))
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

/** False if it was there already. */
export function makeFolder(folder: string, mode?: number): boolean {
  try {
    return fs.mkdirSync(folder, { recursive: true, mode }) !== undefined
  } catch (error) {
    // On a read-only file system Node says only that there is no such file. Asking for access gives the reason.
    let existing = folder
    while (!statOf(existing) && existing !== path.dirname(existing)) existing = path.dirname(existing)
    fs.accessSync(existing, fs.constants.W_OK)
    throw error
  }
}

/** Changes whenever the file does. Empty if there is none. */
export function stampOf(file: string): string {
  const stat = statOf(file)
  return stat ? [stat.ino, stat.size, stat.mtimeMs].join() : ''
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false
}

/** Relative when the file is below the folder, which is shorter to read and still clickable. */
export function displayPath(file: string, folder: string): string {
  return isWithin(folder, file) ? path.relative(folder, file) || '.' : file
}

export function isWithin(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

/** The same for two spellings of a path that Windows takes as one. */
export function pathKey(file: string): string {
  return process.platform === 'win32' ? path.normalize(file).toLowerCase() : file
}

export const isSamePath = (a: string, b: string) => pathKey(a) === pathKey(b)

/** Windows finds a file in any case, and Linux only in its own. Links and mapped drives stay as they are. */
export function spelledAsOnDisk(file: string): string {
  const [folder, name] = [path.dirname(file), path.basename(file)]
  if (process.platform !== 'win32' || folder === file) return file
  return path.join(spelledAsOnDisk(folder), nameOnDisk(folder, name))
}

export function nameOnDisk(folder: string, name: string): string {
  if (process.platform !== 'win32') return name
  try {
    const names = fs.readdirSync(folder)
    return names.includes(name) ? name : (names.find((it) => isSamePath(it, name)) ?? name)
  } catch {
    return name
  }
}

/** Links are not followed: SDKs link their own root into their examples. */
export function filesBelow(folder: string, names: RegExp): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const file = folder + path.sep + entry.name
      if (entry.isDirectory()) return entry.name === '.git' ? [] : filesBelow(file, names)
      return entry.isFile() && names.test(entry.name) ? [file] : []
    })
    .sort()
}
