import fs from 'node:fs'
import path from 'node:path'
import { statOf } from '../files/paths'
import { Cache, cacheFolder } from '../store/cache'
import type { PackageKind } from '../installation'
import { PACKAGE_MATCHES, resolvePackageArgument, type PackageChoice } from '../workspace/choose-packages'
import { Workspace } from '../workspace/workspace'
import { oneOf, UsageError } from './arguments'
import type { Options } from './options'
import type { ExitStatus, Host, Terminal } from './terminal'

export interface Invocation {
  /** The words after the command's name. */
  readonly words: readonly string[]
  readonly options: Options
  readonly host: Host
  readonly terminal: Terminal
}

export type Run = (invocation: Invocation) => ExitStatus | Promise<ExitStatus>

export function newWorkspace({ options, host }: Invocation): Workspace {
  return new Workspace(new Cache(options.noCache ? undefined : cacheFolder(host.env)), host.env)
}

export function packageChoice({ options, host }: Invocation): PackageChoice {
  const resolve = (kind: PackageKind, given: readonly string[]) =>
    given
      .map((name) => resolvePackageArgument(kind, name, host.cwd))
      .filter((file) => !options.noLoadingFailure || statOf(file) !== undefined)
  return {
    dataModel: resolve('dataModel', options.zclProperties),
    templates: resolve('templates', options.generationTemplate),
    match: oneOf('packageMatch', options.packageMatch ?? 'ignore', PACKAGE_MATCHES),
  }
}

/** The files named as words and with `--in`. A folder stands for the `.zap` files directly in it. */
export function inputFiles({ words, options, host }: Invocation): string[] {
  return [...words, ...options.zapFile].flatMap((given) => {
    const file = path.resolve(host.cwd, given)
    if (!statOf(file)?.isDirectory()) return [file]
    const names = fs.readdirSync(file).filter((name) => /\.zap$/i.test(name))
    if (names.length === 0) throw new UsageError(`there is no .zap file in the folder ${given}`)
    return names.sort().map((name) => path.join(file, name))
  })
}
