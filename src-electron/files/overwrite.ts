import fs from 'node:fs'

/**
 * Changes a file's content and keeps the file itself, with its owner, links and mounts. It grows first, so that a
 * full disk is met before any of the old content is gone. After a failure the old content is put back.
 */
export function overwrite(file: string, content: Buffer): void {
  const descriptor = fs.openSync(file, 'r+')
  const put = (bytes: Buffer, from: number, to: number) => {
    for (let at = from; at < to;) at += fs.writeSync(descriptor, bytes, at, to - at, at)
  }
  try {
    const before = fs.readFileSync(descriptor)
    try {
      put(content, before.length, content.length)
      put(content, 0, Math.min(before.length, content.length))
      fs.ftruncateSync(descriptor, content.length)
      fs.fsyncSync(descriptor)
    } catch (error) {
      fs.ftruncateSync(descriptor, before.length)
      put(before, 0, before.length)
      throw error
    }
  } finally {
    fs.closeSync(descriptor)
  }
}
