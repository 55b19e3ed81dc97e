// Where SDKs keep their manifests.
import path from 'node:path'
import type { Protocol } from '#shared/configuration/protocols'
import { isFile } from '#electron/files/paths'
import type { PackageKind } from '#electron/installation'

interface Layout extends Readonly<Record<PackageKind, string>> {
  /** The SDK's own top, below the folder. The manifests' paths start there. */
  readonly root: string
  readonly protocol?: Protocol
}

const MATTER: Layout = {
  root: '',
  protocol: 'matter',
  dataModel: 'src/app/zap-templates/zcl/zcl.json',
  templates: 'src/app/zap-templates/app-templates.json',
}

/** Where a west workspace and Silicon Labs' Matter extension have the Matter SDK. */
export const MATTER_MODULES = ['modules/lib/matter', 'third_party/matter_sdk']

/** In the order in which they are tried. */
const LAYOUTS: readonly Layout[] = [
  MATTER,
  {
    root: '',
    protocol: 'zigbee',
    dataModel: 'app/zcl/zcl-zap.json',
    templates: 'protocol/zigbee/app/framework/gen-template/gen-templates.json',
  },
  ...MATTER_MODULES.map((root) => ({ ...MATTER, root })),
  { root: '', dataModel: 'zcl.json', templates: 'gen-templates.json' },
]

export function manifestIn(folder: string, kind: PackageKind): string | undefined {
  return LAYOUTS.map((layout) => path.join(folder, layout.root, layout[kind])).find(isFile)
}

export function placesTried(kind: PackageKind): string[] {
  return LAYOUTS.slice(0, 2).map((layout) => layout[kind])
}

export interface Sdk {
  readonly root: string
  /** Undefined where the layout does not tell. */
  readonly protocol: Protocol | undefined
  readonly dataModel: string
  readonly templates: string | undefined
}

/** A folder can hold an SDK for each protocol, so those that are wanted come first. */
export function sdkIn(folder: string, wanted: readonly string[] = []): Sdk | undefined {
  const found = LAYOUTS.flatMap(({ protocol, ...layout }) => {
    const root = path.join(folder, layout.root)
    const [dataModel, templates] = [path.join(root, layout.dataModel), path.join(root, layout.templates)]
    return isFile(dataModel) ? { root, protocol, dataModel, templates: [templates].find(isFile) } : []
  })
  return found.find(({ protocol }) => protocol && wanted.includes(protocol)) ?? found[0]
}

/** The file in this SDK whose path ends as a path into another copy of it does, by a folder and a name at least. */
export function counterpartIn({ root }: Sdk, written: string): string | undefined {
  const all = written.split(/[/\\]/)
  const names = all.slice(all.lastIndexOf('..') + 1)
  return names
    .slice(0, -1)
    .map((_, start) => path.join(root, ...names.slice(start)))
    .find(isFile)
}

/** Whether a data model lies beside `file` as this SDK's lies beside `counterpart`. */
export function isInCopyOf({ dataModel }: Sdk, counterpart: string, file: string): boolean {
  return isFile(path.resolve(file, path.relative(counterpart, dataModel)))
}
