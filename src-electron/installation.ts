import fs from 'node:fs'
import path from 'node:path'
import { FEATURE_LEVEL } from '#shared/configuration/configuration'
import { sortBy } from '#shared/util/collections'
import { lazy, remembered } from '#shared/util/memo'
import { isSamePath, pathKey } from './files/paths'

export interface Build {
  /** YEAR.MONTH.DAY of the commit, the form that SDKs compare. */
  readonly version: string
  readonly hash: string
  readonly date: string
  /** Changes with any change to the code, so that no cache entry outlives the code that made it. */
  readonly id: string
}

declare const ZAPLINE_BUILD: Build

export const BUILD = ZAPLINE_BUILD

export const VERSION = {
  version: BUILD.version,
  featureLevel: FEATURE_LEVEL,
  hash: BUILD.hash,
  date: BUILD.date,
}

/** This file and the bundles made from it are both one folder below the package's root. */
export function installedPath(...parts: string[]): string {
  return path.join(__dirname, '..', ...parts)
}

export type PackageKind = 'dataModel' | 'templates'

const LAYOUT = { dataModel: ['zcl', 'zcl.json'], templates: ['templates', 'gen-templates.json'] } as const

/** The manifest of a package that ships with Zapline. A name cannot lead out of its folder. */
export function builtInPath(kind: PackageKind, name: string): string {
  const [folder, manifest] = LAYOUT[kind]
  return installedPath(folder, name.replace(/[^\w-]/g, '_'), manifest)
}

function builtInNames(kind: PackageKind): string[] {
  return fs
    .readdirSync(installedPath(LAYOUT[kind][0]))
    .filter((name) => fs.existsSync(builtInPath(kind, name)))
    .sort()
}

export function builtInPackages(): Record<PackageKind, string[]> {
  const pathsOf = (kind: PackageKind) => builtInNames(kind).map((name) => builtInPath(kind, name))
  return { dataModel: pathsOf('dataModel'), templates: pathsOf('templates') }
}

interface BuiltInManifest {
  readonly category?: string
  readonly options?: { readonly editor?: { readonly position?: string } }
}

const offeredInEditor = lazy(() =>
  builtInNames('templates').flatMap((name) => {
    const { category, options } = JSON.parse(
      fs.readFileSync(builtInPath('templates', name), 'utf8'),
    ) as BuiltInManifest
    return options?.editor ? { name, category, position: Number(options.editor.position) } : []
  }),
)

/** The names of the built-in template packages that the editor offers for a protocol, in its order. */
export function builtInTemplates(protocol: string | null): string[] {
  const fitting = offeredInEditor().filter(({ category }) => category === undefined || category === protocol)
  return sortBy(fitting, ({ position }) => position).map(({ name }) => name)
}

export const builtInName = remembered((manifest): string | undefined => {
  const name = pathKey(path.basename(path.dirname(manifest)))
  return [builtInPath('dataModel', name), builtInPath('templates', name)].some((it) =>
    isSamePath(it, manifest),
  )
    ? name
    : undefined
})

/** From `resources/zapline`, on Linux, Windows and macOS. */
const PACKAGED = {
  commandLine: ['../../zap-cli', '../../zap-cli.exe', '../../MacOS/zap-cli'],
  desktop: ['../../zapline-desktop', '../../zap.exe', '../../MacOS/zap'],
}

/** A program of the packaged application or extension that this copy is part of. */
export function packagedProgram(name: keyof typeof PACKAGED): string | undefined {
  if (path.basename(installedPath('..')).toLowerCase() !== 'resources') return undefined
  return PACKAGED[name].map((file) => installedPath(file)).find((file) => fs.existsSync(file))
}

/** How a host that is not plain Node starts the command line. */
export function commandLineProgram(env: Readonly<Record<string, string | undefined>>): [string, ...string[]] {
  const packaged = packagedProgram('commandLine')
  return packaged === undefined ? [env.ZAPLINE_NODE ?? 'node', installedPath('bin', 'zap-cli')] : [packaged]
}
