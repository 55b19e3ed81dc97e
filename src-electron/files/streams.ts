// Outputs that are not files: pipes, devices, and the descriptors that a process was started with.
import fs from 'node:fs'
import { statOf } from './paths'
import { errorCode } from './system-error'

const DESCRIPTOR = /^\/(?:dev\/std(out|err)|(?:dev|proc\/self)\/fd\/(\d+))$/

function descriptorNamed(file: string): number | undefined {
  const [, standard, number] = DESCRIPTOR.exec(file) ?? []
  if (standard !== undefined) return standard === 'out' ? 1 : 2
  return number === undefined ? undefined : Number(number)
}

/** Reading one could wait for ever, and replacing one would take it from every other program. */
export function isStream(file: string, stats = statOf(file)): boolean {
  return stats !== undefined && !stats.isDirectory() && (!stats.isFile() || DESCRIPTOR.test(file))
}

export function writeToStream(file: string, content: string | Uint8Array): void {
  const inherited = descriptorNamed(file)
  const stats = fs.statSync(file)
  // Opening it again would lose the position in a file, and cannot be done with a socket.
  if (inherited !== undefined && (stats.isFile() || stats.isSocket()))
    writeAll(inherited, Buffer.from(content))
  else fs.writeFileSync(file, content, { flag: 'a' })
}

export function writeAll(descriptor: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(descriptor, bytes, written)
    } catch (error) {
      // A slow reader leaves a pipe full for a moment.
      if (errorCode(error) !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
    }
  }
}
