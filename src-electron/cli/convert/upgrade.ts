import fs from 'node:fs'
import path from 'node:path'
import { statOf } from '../../files/paths'
import { UsageError } from '../arguments'
import { inputFiles, type Run } from '../command'
import { convertAll } from './conversions'

export const run: Run = (invocation) => {
  const { directory } = invocation.options
  const folder = directory === undefined ? undefined : path.resolve(invocation.host.cwd, directory)
  if (folder !== undefined && !statOf(folder)?.isDirectory())
    throw new UsageError(`${directory} is not a folder`)
  const named = inputFiles(invocation)
  if (folder === undefined && named.length === 0)
    throw new UsageError('upgrade needs files, or a folder with -d')
  const files = new Set([...named, ...(folder === undefined ? [] : zapFilesBelow(folder))])
  return convertAll(
    invocation,
    [...files].map((file) => ({ from: file, to: file })),
  )
}

/** Links are not followed: SDKs link their own root into their examples. */
function zapFilesBelow(folder: string): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const file = path.join(folder, entry.name)
      return entry.isDirectory() ? zapFilesBelow(file) : entry.isFile() && /\.zap$/i.test(file) ? [file] : []
    })
    .sort()
}
