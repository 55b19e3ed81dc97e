import { didYouMean } from '../../../src-shared/util/suggest'
import { enabledClusterHelpers } from './configuration/enabled-clusters'
import { enabledCommandHelpers } from './configuration/enabled-commands'
import { enabledAttributeHelpers } from './configuration/enabled-attributes'
import { endpointHelpers } from './configuration/endpoints'
import { endpointTableHelpers } from './configuration/endpoint-tables'
import { attributeTableHelpers } from './configuration/attribute-tables'
import { comparisonHelpers } from './core/comparisons'
import { layoutHelpers } from './core/layout'
import { nameHelpers } from './core/names'
import { numberHelpers } from './core/numbers'
import type { Helper, HelperGroup } from './define'
import { firmwareHelpers } from './firmware'
import { idlHelpers } from './idl'
import { matterGroups } from './matter/groups'
import { accessHelpers } from './model/access'
import { attributeHelpers } from './model/attributes'
import { clusterHelpers } from './model/clusters'
import { commandHelpers } from './model/commands'
import { typeHelpers } from './model/types'

/** By name and by alias. */
export type HelperSet = ReadonlyMap<string, Helper>

const always = (title: string, ...lists: (readonly Helper[])[]): HelperGroup => ({
  title,
  files: [],
  helpers: lists.flat(),
})

/** Every built-in helper. Where two groups that are on share a name, the later one wins. */
export const HELPER_GROUPS: readonly HelperGroup[] = [
  always('Layout', layoutHelpers),
  always('Comparisons', comparisonHelpers),
  always('Names and numbers', nameHelpers, numberHelpers),
  always('The data model', clusterHelpers, attributeHelpers, commandHelpers, typeHelpers, accessHelpers),
  always('Endpoints', endpointHelpers),
  always('What any endpoint enables', enabledClusterHelpers, enabledAttributeHelpers, enabledCommandHelpers),
  always('Endpoint tables', endpointTableHelpers, attributeTableHelpers),
  ...matterGroups,
  { title: 'Matter IDL', files: ['zapline-idl'], helpers: idlHelpers },
  { title: 'C firmware', files: ['zapline-firmware'], helpers: firmwareHelpers },
]

/** SDK manifests name helper files that the SDKs do not ship, because ZAP has them built in. */
export function isBuiltInHelperFile(name: string): boolean {
  return HELPER_GROUPS.some(({ files }) => files.includes(name))
}

export function selectHelpers(namedFiles: readonly string[], categories: readonly string[]): HelperSet {
  const isOn = ({ files, category }: HelperGroup) =>
    files.length === 0 ||
    files.some((file) => namedFiles.includes(file)) ||
    (category !== undefined && categories.includes(category))
  const helpers = new Map<string, Helper>()
  for (const helper of HELPER_GROUPS.filter(isOn).flatMap((group) => group.helpers)) {
    for (const name of [helper.name, ...helper.aliases]) helpers.set(name, helper)
  }
  return helpers
}

export function helperHint(name: string, available: HelperSet): string | undefined {
  const isIt = (helper: Helper) => helper.name === name || helper.aliases.includes(name)
  const file = HELPER_GROUPS.find(({ helpers }) => helpers.some(isIt))?.files[0]
  return file === undefined
    ? didYouMean(name, available.keys())
    : `add "${file}" to "helpers" in the manifest`
}
