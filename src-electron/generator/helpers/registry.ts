import { didYouMean } from '#shared/util/suggest'
import { codeDrivenHelpers } from './matter/code-driven/helpers'
import { attributeTableHelpers } from './configuration/attribute-tables'
import { commandUseHelpers } from './configuration/command-uses'
import { enabledAttributeHelpers } from './configuration/enabled-attributes'
import { enabledClusterHelpers } from './configuration/enabled-clusters'
import { enabledCommandHelpers, incomingCommandHelpers } from './configuration/enabled-commands'
import { endpointTableHelpers } from './configuration/endpoint-tables'
import { endpointHelpers } from './configuration/endpoints'
import { comparisonHelpers } from './core/comparisons'
import { layoutHelpers } from './core/layout'
import { memoryHelpers } from './core/memory'
import { nameHelpers } from './core/names'
import { numberHelpers } from './core/numbers'
import { metaHelpers, packageHelpers } from './core/package'
import { textHelpers } from './core/text'
import type { Helper, HelperGroup, HelperSet } from './define'
import { firmwareHelpers } from './firmware'
import { idlHelpers } from './matter/idl/syntax'
import { matterGroups } from './matter/groups'
import { accessHelpers } from './model/access'
import { attributeHelpers } from './model/attributes'
import { clusterHelpers } from './model/clusters'
import { commandHelpers } from './model/commands'
import { deviceTypeHelpers } from './model/device-types'
import { featureHelpers } from './model/features'
import { typeHelpers } from './model/types'
import { typeKindHelpers } from './types/kinds'
import { typeSizeHelpers } from './types/sizes'
import { underlyingTypeHelpers } from './types/underlying'
import { zigbeeAttributeHelpers } from './zigbee/attribute-tables'
import { cliTypeHelpers } from './zigbee/cli-types'
import { commandListHelpers } from './zigbee/command-lists'
import { defaultByteHelpers } from './zigbee/default-bytes'
import { zigbeeEndpointHelpers } from './zigbee/endpoint-tables'
import { maskHelpers } from './zigbee/masks'
import { multiProtocolHelpers } from './zigbee/multi-protocol'
import { presenceHelpers } from './zigbee/presence'
import { tokenContextHelpers } from './zigbee/token-context'
import { tokenHelpers } from './zigbee/tokens'

const always = (title: string, ...lists: (readonly Helper[])[]): HelperGroup => ({
  title,
  files: [],
  helpers: lists.flat(),
})

/** Every built-in helper. Where two groups that are on share a name, the later one wins. */
export const HELPER_GROUPS: readonly HelperGroup[] = [
  always('Layout', layoutHelpers),
  always('Comparisons', comparisonHelpers),
  always('Names, text and numbers', nameHelpers, textHelpers, numberHelpers),
  always('Counting and remembering', memoryHelpers),
  always('Options and extensions', packageHelpers),
  always(
    'The data model',
    clusterHelpers,
    attributeHelpers,
    commandHelpers,
    typeHelpers,
    featureHelpers,
    deviceTypeHelpers,
    accessHelpers,
  ),
  always('Types', typeKindHelpers, underlyingTypeHelpers, typeSizeHelpers),
  always('Endpoints', endpointHelpers),
  always(
    'What any endpoint enables',
    enabledClusterHelpers,
    enabledAttributeHelpers,
    enabledCommandHelpers,
    incomingCommandHelpers,
    commandUseHelpers,
  ),
  always('Endpoint tables', endpointTableHelpers, attributeTableHelpers),
  always(
    'Zigbee: tables',
    zigbeeAttributeHelpers,
    zigbeeEndpointHelpers,
    defaultByteHelpers,
    maskHelpers,
    multiProtocolHelpers,
  ),
  always('Zigbee: tokens', tokenHelpers, tokenContextHelpers),
  always('Zigbee: commands', commandListHelpers, presenceHelpers, cliTypeHelpers),
  { title: 'For trying a manifest', files: ['meta-helper'], category: 'meta', helpers: metaHelpers },
  ...matterGroups,
  { title: 'Matter IDL', files: ['zapline-idl'], helpers: idlHelpers },
  { title: 'Code-driven clusters and bridges', files: ['zapline-code-driven'], helpers: codeDrivenHelpers },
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

export function fileWithHelper(name: string): string | undefined {
  const isIt = (helper: Helper) => helper.name === name || helper.aliases.includes(name)
  return HELPER_GROUPS.find(({ helpers }) => helpers.some(isIt))?.files[0]
}

export function helperHint(name: string, available: HelperSet): string | undefined {
  const file = fileWithHelper(name)
  return file === undefined
    ? didYouMean(name, available.keys())
    : `add "${file}" to "helpers" in the manifest`
}
