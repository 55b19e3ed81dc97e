import path from 'node:path'
import { isDefined } from '#shared/util/collections'
import { statOf } from '#electron/files/paths'
import { UsageError } from '../usage-error'
import type { Invocation } from '../command'
import type { ClusterOptions } from './usage'

/** Files and the cluster's name can come in any order, and the name as an option too. */
export function nameAndFiles({ words, options, host }: Invocation<ClusterOptions>): {
  name: string | undefined
  files: string[]
} {
  const isPath = (word: string) =>
    /\.(zap|matter)$/i.test(word) || statOf(path.resolve(host.cwd, word))?.isDirectory() === true
  const [name, ...others] = [
    ...words.filter((word) => !isPath(word)),
    ...options.cluster,
    options.name,
  ].filter(isDefined)
  if (others.length > 0)
    throw new UsageError('cluster takes one name', 'put a name that has spaces in quotes')
  return {
    name,
    files: [...words.filter(isPath), ...options.zapFile].map((it) => path.resolve(host.cwd, it)),
  }
}
