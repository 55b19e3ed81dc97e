import path from 'node:path'
import { PACKAGE_TYPES, type PackageEntry } from '#shared/configuration/configuration'
import { resolveWritten, spelledAsOnDisk } from '#electron/files/paths'
import { builtInName, builtInPath } from '#electron/installation'
import { homeFolder, type Environment } from '#electron/store/cache'

export type PackagePath = { readonly file: string } | { readonly unsetVariable: string }

const VARIABLE = /\$\{(\w+)\}|\$(\w+)/g

/** Where a package entry points. Paths that say nothing else start at the `.zap` file's folder. */
export function resolvePackagePath(entry: PackageEntry, zapFile: string, env: Environment): PackagePath {
  const folder = path.dirname(zapFile)
  if (entry.pathRelativity === 'builtIn') {
    return {
      file: builtInPath(entry.type === PACKAGE_TYPES.dataModel ? 'dataModel' : 'templates', entry.path),
    }
  }
  if (entry.pathRelativity === 'relativeToHome')
    return { file: resolveWritten(homeFolder(env), `./${entry.path}`) }
  if (entry.pathRelativity !== 'resolveEnvVars') return { file: resolveWritten(folder, entry.path) }

  let unsetVariable: string | undefined
  const expanded = entry.path.replace(VARIABLE, (_, braced?: string, bare?: string) => {
    const name = braced ?? bare ?? ''
    const value = Object.hasOwn(env, name) ? env[name] : undefined
    if (value === undefined) unsetVariable ??= name
    return value ?? ''
  })
  return unsetVariable === undefined ? { file: resolveWritten(folder, expanded) } : { unsetVariable }
}

/** The start of a package's path, up to the last name that has a variable in it. */
export interface Expansion {
  readonly written: string
  readonly resolved: string
}

export function expansionOf(entry: PackageEntry, zapFile: string, env: Environment): Expansion | undefined {
  const last =
    entry.pathRelativity === 'resolveEnvVars' ? [...entry.path.matchAll(VARIABLE)].at(-1) : undefined
  if (!last) return undefined
  const written = entry.path.slice(0, last.index) + entry.path.slice(last.index).replace(/[/\\].*/s, '')
  const start = resolvePackagePath({ ...entry, path: written }, zapFile, env)
  return 'file' in start ? { written, resolved: start.file } : undefined
}

export type StoredPath = Pick<PackageEntry, 'pathRelativity' | 'path'>

/** A path that works on any system where the project and its SDK keep their relative places. */
export function portablePath(file: string, zapFile: string, paths: path.PlatformPath = path): StoredPath {
  const name = builtInName(file)
  if (name !== undefined) return { pathRelativity: 'builtIn', path: name }
  // No relative path leads to another Windows drive.
  const relative = paths.relative(paths.dirname(zapFile), spelledAsOnDisk(file))
  const pathRelativity = paths.isAbsolute(relative) ? 'absolute' : 'relativeToZap'
  return { pathRelativity, path: relative.replaceAll(paths.sep, '/') }
}

/** The entries of a file that moves to another folder, still pointing at the same packages. */
export function movedPackages(
  packages: readonly PackageEntry[],
  from: string,
  to: string,
  paths: path.PlatformPath = path,
): readonly PackageEntry[] {
  if (paths.dirname(from) === paths.dirname(to)) return packages
  return packages.map((entry) => {
    const written = entry.path.replaceAll('\\', '/')
    const isRelative =
      (entry.pathRelativity ?? 'relativeToZap') === 'relativeToZap' && !path.win32.isAbsolute(written)
    return isRelative
      ? { ...entry, ...portablePath(paths.resolve(paths.dirname(from), written), to, paths) }
      : entry
  })
}
