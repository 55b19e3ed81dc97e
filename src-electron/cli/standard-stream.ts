import fs from 'node:fs'
import { writeAll } from '../files/streams'
import type { Stream } from './terminal'

/**
 * Writes synchronously, so that nothing is lost at exit. Node's own streams take milliseconds to load, and are
 * used only for terminals.
 */
export function standardStream(descriptor: 1 | 2): Stream {
  if (isDevice(descriptor)) {
    const stream = descriptor === 1 ? process.stdout : process.stderr
    // A terminal that is closed must not keep a device or a server from cleaning up.
    if (stream.isTTY) return stream.on('error', () => undefined)
  }
  return {
    write: (text) => {
      try {
        writeAll(descriptor, Buffer.from(text))
      } catch {
        // A reader such as `head` may have left.
      }
    },
  }
}

function isDevice(descriptor: number): boolean {
  try {
    return fs.fstatSync(descriptor).isCharacterDevice()
  } catch {
    return false
  }
}
