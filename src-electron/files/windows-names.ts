// Node writes through paths that skip Windows' checks. So it would make files that no other program can open or
// delete, or, after a colon, a hidden stream of another file.
import path from 'node:path'
import { statOf } from './paths'

const DEVICE = /^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(?:COM|LPT)[1-9¹²³]) *(\.|$)/i

export function faultOfWindowsName(name: string): string | undefined {
  const device = DEVICE.exec(name)?.[1]
  if (device !== undefined) return `Windows reserves the name ${device.toUpperCase()} for a device`
  const character = /[<>:"|?*]/.exec(name)?.[0]
  if (character !== undefined) return `Windows allows no ${character} in a name`
  return /[. ]$/.test(name) ? 'Windows allows no dot or space at the end of a name' : undefined
}

/** Judges the file and the folders that would be made for it. */
export function refuseUnusableName(file: string): void {
  if (process.platform !== 'win32') return
  for (let part = path.resolve(file); part !== path.dirname(part); part = path.dirname(part)) {
    const stat = statOf(part)
    if (stat?.isFile() || stat?.isDirectory()) return
    const fault = faultOfWindowsName(path.basename(part))
    if (fault !== undefined) throw new Error(fault)
  }
}
