import fs from 'node:fs'
import path from 'node:path'
import { fatally } from '#shared/diagnostics/policy'
import type { Report } from '#shared/diagnostics/report'
import { statOf } from '../files/paths'
import { withExtension } from '../formats/zap/extension'
import type { ZapFile } from '../formats/zap/read'
import type { PackageKind } from '../installation'
import { specificationAt } from '../specification/find-authority'
import { Cache, cacheFolder } from '../store/cache'
import {
  PACKAGE_MATCHES,
  resolvePackageArgument,
  type PackageChoice,
} from '../workspace/loading/choose-packages'
import { readConfigurationFile } from '../workspace/loading/read-input'
import type { Scripting } from '../workspace/scripts/run'
import { Workspace } from '../workspace/loading/workspace'
import { oneOf, UsageError } from './usage-error'
import type {
  COMMON_OPTIONS,
  DATA_MODEL,
  EXTENSIONS,
  PACKAGES,
  SCRIPT,
  SPECIFICATION,
  STRICT,
  Values,
  ZAP_FILE,
} from './options'
import type { ExitStatus, Host, Terminal } from './terminal'

/** `Options` are those that the code needs. Only a command that declares them all can call it. */
export interface Invocation<Options = unknown> {
  /** The words after the command's name. */
  readonly words: readonly string[]
  readonly options: Options & Values<typeof COMMON_OPTIONS>
  readonly host: Host
  readonly terminal: Terminal
  /** For the commands that open a window. */
  readonly chromiumSwitches?: readonly string[]
}

export type Run<Options> = (invocation: Invocation<Options>) => ExitStatus | Promise<ExitStatus>

/** A command without one of the optional ones gets its default. */
type PackageOptions = Values<typeof DATA_MODEL> & Partial<Values<typeof PACKAGES>>

export function chosenCache({ options, host }: Invocation): Cache {
  return new Cache(options.noCache ? undefined : cacheFolder(host.env))
}

export function newWorkspace(
  invocation: Invocation<object & Partial<Values<typeof SPECIFICATION>>>,
): Workspace {
  const { options, host } = invocation
  return new Workspace(chosenCache(invocation), host.env, {
    specification: specificationAt(options.spec, host.cwd),
  })
}

export function packageChoice({ options, host }: Invocation<PackageOptions>): PackageChoice {
  const resolve = (kind: PackageKind, given: readonly string[]) =>
    given
      .map((name) => resolvePackageArgument(kind, name, host.cwd))
      .filter((file) => !options.noLoadingFailure || statOf(file) !== undefined)
  return {
    dataModel: resolve('dataModel', options.zclProperties),
    templates: resolve('templates', options.generationTemplate ?? []),
    match: oneOf('packageMatch', options.packageMatch ?? 'ignore', PACKAGE_MATCHES),
  }
}

/** Under `--strict`, makes errors of the warnings so far. It comes before anything is written. */
export function applyStrict({ options }: Invocation<Values<typeof STRICT>>, report: Report): void {
  if (options.strict) report.revise(fatally)
}

export function scriptingOf({
  options: { postImportScript, json },
  host,
  terminal,
}: Invocation<Values<typeof SCRIPT>>): Scripting {
  return {
    postImportScript: postImportScript === undefined ? undefined : path.resolve(host.cwd, postImportScript),
    print: (text) => {
      terminal[json ? 'remark' : 'printPlain'](text)
    },
  }
}

const EXTENSION = /\.zapExtension$/i

/** The files named as words and with `--in`. A folder stands for the `.zap` files directly in it. */
export function inputFiles({ words, options, host }: Invocation<Values<typeof ZAP_FILE>>): string[] {
  const given = [...words.filter((word) => !EXTENSION.test(word)), ...options.zapFile]
  return given.flatMap((name) => filesAt(host.cwd, name, '.zap'))
}

/** Reads an input, with the extensions that the command line lays over it. */
export function readInput(
  invocation: Invocation<PackageOptions & Values<typeof EXTENSIONS>>,
  workspace: Workspace,
  file: string,
  report: Report,
): ZapFile | undefined {
  return extended(
    invocation,
    readConfigurationFile(workspace, file, packageChoice(invocation), report),
    report,
  )
}

export function extended(
  { words, options, host }: Invocation<Values<typeof EXTENSIONS>>,
  opened: ZapFile | undefined,
  report: Report,
): ZapFile | undefined {
  return [...options.zapExtensionFile, ...words.filter((word) => EXTENSION.test(word))]
    .flatMap((name) => filesAt(host.cwd, name, '.zapExtension'))
    .reduce((zap, extension) => zap && withExtension(zap, extension, report), opened)
}

function filesAt(folder: string, given: string, suffix: string): string[] {
  const file = path.resolve(folder, given)
  if (!statOf(file)?.isDirectory()) return [file]
  const names = fs.readdirSync(file).filter((name) => name.toLowerCase().endsWith(suffix.toLowerCase()))
  if (names.length === 0) throw new UsageError(`there is no ${suffix} file in the folder ${given}`)
  return names.sort().map((name) => path.join(file, name))
}
