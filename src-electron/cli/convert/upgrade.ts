import path from 'node:path'
import { filesBelow, pathKey, statOf } from '#electron/files/paths'
import { UsageError } from '../usage-error'
import { inputFiles, type Run } from '../command'
import { convertAll } from './conversions'
import type { UpgradeOptions } from './usage'

export const run: Run<UpgradeOptions> = (invocation) => {
  const { directory } = invocation.options
  const folder = directory === undefined ? undefined : path.resolve(invocation.host.cwd, directory)
  if (folder !== undefined && !statOf(folder)?.isDirectory())
    throw new UsageError(`${directory} is not a folder`)
  const named = inputFiles(invocation)
  if (folder === undefined && named.length === 0)
    throw new UsageError('upgrade needs files, or a folder with -d')
  const found = [...named, ...(folder === undefined ? [] : filesBelow(folder, /\.zap$/i))]
  const files = new Map(found.map((file) => [pathKey(file), file]))
  return convertAll(
    invocation,
    [...files.values()].map((file) => ({ from: file, to: file })),
  )
}
