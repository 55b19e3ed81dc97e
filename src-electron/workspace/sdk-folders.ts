// Where SDKs keep their manifests.
import path from 'node:path'
import { isFile } from '../files/paths'
import type { PackageKind } from '../installation'

const MATTER = {
  dataModel: 'src/app/zap-templates/zcl/zcl.json',
  templates: 'src/app/zap-templates/app-templates.json',
}

/** Where a west workspace and Silicon Labs' Matter extension have the Matter SDK. */
export const MATTER_MODULES = ['modules/lib/matter', 'third_party/matter_sdk']

/** Below a folder, in the order in which they are tried. */
const LAYOUTS: readonly Readonly<Record<PackageKind, string>>[] = [
  MATTER,
  {
    dataModel: 'app/zcl/zcl-zap.json',
    templates: 'protocol/zigbee/app/framework/gen-template/gen-templates.json',
  },
  ...MATTER_MODULES.map((folder) => ({
    dataModel: `${folder}/${MATTER.dataModel}`,
    templates: `${folder}/${MATTER.templates}`,
  })),
  { dataModel: 'zcl.json', templates: 'gen-templates.json' },
]

export function manifestIn(folder: string, kind: PackageKind): string | undefined {
  return LAYOUTS.map((layout) => path.join(folder, layout[kind])).find(isFile)
}

export function placesTried(kind: PackageKind): string[] {
  return LAYOUTS.slice(0, 2).map((layout) => layout[kind])
}
