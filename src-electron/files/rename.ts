import fs from 'node:fs'
import { errorCode } from './system-error'

/** Milliseconds between attempts, about two seconds in all. */
const WAITS = [10, 20, 40, 80, 150, 300, 600, 800]

/** Windows refuses while another program has either file open, as virus scanners and indexers do for a moment. */
export function renamePatiently(from: string, to: string): void {
  for (let attempt = 0; ; attempt++) {
    try {
      fs.renameSync(from, to)
      return
    } catch (error) {
      if (process.platform !== 'win32' || !/^E(PERM|ACCES|BUSY)$/.test(errorCode(error) ?? '')) throw error
      if (attempt === WAITS.length)
        throw new Error('another program has it open, or permission is denied', { cause: error })
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, WAITS[attempt])
    }
  }
}
