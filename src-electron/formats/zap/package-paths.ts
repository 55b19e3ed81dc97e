import path from 'node:path'
import type { PackageEntry } from '../../../src-shared/configuration/configuration'
import { resolveWritten } from '../../files/paths'
import { homeFolder, type Environment } from '../../store/cache'

export type PackagePath = { readonly file: string } | { readonly unsetVariable: string }

/** Where a package entry points. Paths that say nothing else start at the `.zap` file's folder. */
export function resolvePackagePath(entry: PackageEntry, zapFile: string, env: Environment): PackagePath {
  const folder = path.dirname(zapFile)
  if (entry.pathRelativity === 'relativeToHome')
    return { file: resolveWritten(homeFolder(env), `./${entry.path}`) }
  if (entry.pathRelativity !== 'resolveEnvVars') return { file: resolveWritten(folder, entry.path) }

  let unsetVariable: string | undefined
  const expanded = entry.path.replace(/\$\{(\w+)\}|\$(\w+)/g, (_, braced?: string, bare?: string) => {
    const name = braced ?? bare ?? ''
    const value = Object.hasOwn(env, name) ? env[name] : undefined
    if (value === undefined) unsetVariable ??= name
    return value ?? ''
  })
  return unsetVariable === undefined ? { file: resolveWritten(folder, expanded) } : { unsetVariable }
}
