import path from 'node:path'
import { isFile } from '../files/paths'
import { installedPath } from '../installation'

export type PackageKind = 'dataModel' | 'templates'

const LAYOUT = { dataModel: ['zcl', 'zcl.json'], templates: ['templates', 'gen-templates.json'] } as const

export function builtInPackage(kind: PackageKind, name: string): string | undefined {
  const [folder, manifest] = LAYOUT[kind]
  const file = installedPath(folder, name, manifest)
  return /^[\w-]+$/.test(name) && isFile(file) ? file : undefined
}

/** The value of `--zcl` or `--gen`: a path, or failing that the name of a built-in package. */
export function resolvePackageArgument(kind: PackageKind, given: string, folder: string): string {
  const file = path.resolve(folder, given)
  return isFile(file) ? file : (builtInPackage(kind, given) ?? file)
}
