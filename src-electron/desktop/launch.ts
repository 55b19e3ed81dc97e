import path from 'node:path'
import type { LaunchPackages } from '#shared/renderer-api'
import { parseArguments, valuesOf } from '../cli/arguments'
import { UsageError } from '../cli/usage-error'
import { splitChromiumSwitches } from '../cli/chromium-switches'
import { COMMON_OPTIONS } from '../cli/options'
import { NEW } from '../cli/server/usage'
import { isFile } from '../files/paths'
import { builtInPath, type PackageKind } from '../installation'
import type { Environment } from '../store/cache'

/** What one start of the program asks for. A second instance hands it to the first. */
export interface LaunchRequest {
  readonly files: readonly string[]
  readonly isNew: boolean
  readonly packages: LaunchPackages
  readonly tempState?: boolean
  readonly stateDirectory?: string
  readonly showUrl?: boolean
}

/** Electron leaves its own switches, and in development the application's folder, among the arguments. */
export function ownArguments(argv: readonly string[], isDevelopment: boolean | undefined): string[] {
  return splitChromiumSwitches(argv.slice(1)).own.slice(isDevelopment ? 1 : 0)
}

/** Undefined for a command line that opens no window. */
export function launchOf(args: readonly string[], cwd: string, env: Environment): LaunchRequest | undefined {
  try {
    const parsed = parseArguments(args)
    const { words, given } = parsed
    const options = valuesOf({ ...NEW.options, ...COMMON_OPTIONS }, parsed, env)
    const files = [...words.filter((word) => word !== 'new'), ...options.zapFile]
    const isHeadless =
      options.version ||
      options.help ||
      options.noUi ||
      options.dryRun ||
      options.check ||
      given.has('output')
    if (isHeadless || files.some((word) => /^\w+$/.test(word))) return undefined

    const resolve = (kind: PackageKind, names: readonly string[]) =>
      names.flatMap((name) => {
        const found = [path.resolve(cwd, name), builtInPath(kind, name)].find(isFile)
        return found ?? (options.noLoadingFailure ? [] : path.resolve(cwd, name))
      })
    const { tempState, stateDirectory, showUrl, packageMatch } = options
    return {
      files: files.map((file) => path.resolve(cwd, file)),
      isNew: words.includes('new'),
      packages: {
        zcl: resolve('dataModel', options.zclProperties),
        gen: resolve('templates', options.generationTemplate),
        packageMatch: packageMatch === 'fuzzy' || packageMatch === 'strict' ? packageMatch : 'ignore',
      },
      tempState,
      stateDirectory,
      showUrl,
    }
  } catch (error) {
    if (error instanceof UsageError) return undefined
    throw error
  }
}
