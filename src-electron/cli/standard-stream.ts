import fs from 'node:fs'
import { errorCode } from '../files/system-error'
import type { Stream } from './terminal'

/**
 * Writes synchronously, so that nothing is lost at exit. Node's own streams take milliseconds to load, and are
 * used only for terminals.
 */
export function standardStream(descriptor: 1 | 2): Stream {
  if (isDevice(descriptor)) {
    const stream = descriptor === 1 ? process.stdout : process.stderr
    if (stream.isTTY) return stream
  }
  return {
    write: (text) => {
      writeAll(descriptor, Buffer.from(text))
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

function writeAll(descriptor: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(descriptor, bytes, written)
    } catch (error) {
      // A reader such as `head` may have left; a slow one leaves the pipe full for a moment.
      if (errorCode(error) !== 'EAGAIN') return
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
    }
  }
}
