import type { Endpoint } from '#shared/project/project'
import { sortBy } from '#shared/util/collections'
import { hex } from '#shared/values/numbers'
import { comment, macroList, maskOf, sectionedMacroList } from '#electron/generator/c-text'
import { buildEndpointTables } from '#electron/generator/endpoint-tables/build'
import { tablesIn, tableValue } from '#electron/generator/endpoint-tables/table-helper'
import type { EndpointTables, VendorEntry } from '#electron/generator/endpoint-tables/tables'
import { isOn, printed } from '../arguments'
import { block, deferred, loop, value, type Helper } from '../define'

type Print = (endpoint: Endpoint, all: readonly Endpoint[]) => unknown

function perEndpoint(name: string, what: string, print: Print): Helper {
  return tableValue(
    name,
    `A C array of each endpoint's ${what}. Must be inside \`endpoint_config\`.`,
    ({ endpoints }) => {
      return `{ ${endpoints.map((endpoint) => printed(print(endpoint, endpoints))).join(', ')} }`
    },
  )
}

/** The SDK's Descriptor cluster lists device types in this order, which is by name. */
function deviceTypesOf({ type }: Endpoint) {
  return sortBy(
    type.deviceTypes,
    ({ deviceType }) => deviceType.name,
    ({ deviceType }) => deviceType.code,
  )
}

function deviceTypeCounts({ endpoints }: EndpointTables): number[] {
  const counts = endpoints.map(({ type }) => type.deviceTypes.length)
  // ZAP lists no endpoint that has none, which is right where that is all of them.
  return counts.some(Boolean) ? counts : []
}

function vendorTable(what: 'cluster' | 'attribute' | 'command'): Helper[] {
  const line = ({ index, mfgCode }: VendorEntry) => `  { ${index}, ${mfgCode} },\\`
  return [
    tableValue(
      `endpoint_${what}_manufacturer_codes`,
      `A C initializer that pairs the table index of each manufacturer-specific ${what} with its manufacturer code. Must be inside \`endpoint_config\`.`,
      (tables) => {
        const entries = tables[`${what}MfgCodes`]
        return macroList(entries.length > 0 ? entries.map(line) : ['  { 0x00, 0x00 } \\'])
      },
    ),
    tableValue(
      `endpoint_${what}_manufacturer_code_count`,
      `The number of manufacturer-specific ${what}s in the ${what} table. Must be inside \`endpoint_config\`.`,
      (tables) => tables[`${what}MfgCodes`].length,
    ),
  ]
}

export const endpointTableHelpers = [
  block(
    'endpoint_config',
    'Builds the endpoint, cluster, attribute and command tables for helpers in its block, such as `endpoint_attribute_list`. The option `spaceForDefaultValue` is the size in bytes of the longest default that the attribute table holds itself (2 by default), and `omitAttributeMetadataClusters` lists, by name or code, the clusters whose attributes are left out. `isReadableMaskGenerationEnabled=true` flags readable attributes, and `allowUnknownStorageOption=false` refuses an unknown storage option.',
    (call) => {
      const { hash } = call
      const tables = buildEndpointTables(call.generation, {
        inlineSize: Number(hash.spaceForDefaultValue ?? 2),
        marksReadable: isOn(hash.isReadableMaskGenerationEnabled),
        allowsUnknownStorage: isOn(hash.allowUnknownStorageOption ?? true),
        clustersWithoutAttributes: printed(hash.omitAttributeMetadataClusters)
          .split(',')
          .flatMap((it) => it.trim().toLowerCase() || []),
      })
      return call.block(call.child(Object.assign({ endpointTables: tables }, tables)))
    },
  ),
  value(
    'endpoint_config_macros',
    'The `#define` lines for `ZAP_TYPE` and for the macros with which the attribute table writes its defaults. The options `longDefaults` and `minMaxDefaults` name the C arrays of long defaults and of ranges.',
    ({ hash }) => {
      const into = (array: unknown) => `{(uint8_t*)(&${printed(array)}[index])}`
      const macros = [
        'ZAP_TYPE(type) ZCL_ ## type ## _ATTRIBUTE_TYPE',
        `ZAP_LONG_DEFAULTS_INDEX(index) ${into(hash.longDefaults ?? 'def_long_defaults')}`,
        `ZAP_MIN_MAX_DEFAULTS_INDEX(index) ${into(hash.minMaxDefaults ?? 'def_minmax_defaults')}`,
        'ZAP_EMPTY_DEFAULT() {(uint8_t*) 0}',
        'ZAP_SIMPLE_DEFAULT(x) {(uint8_t *) x}',
      ]
      return `\n${macros.map((macro) => `#define ${macro}\n`).join('')}`
    },
  ),
  tableValue(
    'endpoint_count',
    'The number of endpoints. Must be inside `endpoint_config`.',
    ({ endpoints }) => endpoints.length,
  ),
  tableValue(
    'endpoint_type_count',
    'The number of entries in `endpoint_types_list`. Must be inside `endpoint_config`.',
    (it) => it.endpointList.length,
  ),
  tableValue(
    'endpoint_types_list',
    "A C initializer with each endpoint's first index in the cluster table, its number of clusters and the size of its attribute storage. Must be inside `endpoint_config`.",
    ({ endpointList }) =>
      macroList(
        endpointList.map(
          (it) => `  { ZAP_CLUSTER_INDEX(${it.clusterIndex}), ${it.clusterCount}, ${it.attributeSize} }, \\`,
        ),
      ),
  ),
  perEndpoint('endpoint_fixed_endpoint_array', 'ID', ({ id }) => hex(id, 4)),
  perEndpoint('endpoint_fixed_profile_id_array', 'profile ID', ({ entry }) => hex(entry.profileId ?? 0, 4)),
  // ZAP prints nothing for no network, which compiles only where it is the whole list.
  perEndpoint(
    'endpoint_fixed_network_array',
    'network ID',
    ({ entry }, all) => entry.networkId ?? (all.length > 1 ? 0 : ''),
  ),
  perEndpoint(
    'endpoint_fixed_parent_id_array',
    'parent endpoint ID, or `kInvalidEndpointId` where it has no parent',
    ({ parentId }) => parentId ?? 'kInvalidEndpointId',
  ),
  perEndpoint('endpoint_fixed_endpoint_type_array', 'index in `endpoint_types_list`', ({ type }, all) =>
    all.findLastIndex((other) => other.type === type),
  ),
  deferred(
    tableValue(
      'endpoint_fixed_device_type_array',
      'A C array of the ID and version of each device type on each endpoint. The option `isEndpointIncluded` adds the endpoint ID to each entry. Must be inside `endpoint_config`.',
      ({ endpoints }, hash) => {
        const items = endpoints.flatMap((endpoint) =>
          deviceTypesOf(endpoint).map(({ identifier, deviceType, version }) => {
            const parts = [hex(identifier ?? deviceType.code, 8), version]
            return `{${[...parts, ...(hash.isEndpointIncluded ? [endpoint.id] : [])].join()}}`
          }),
        )
        return `{${items.join()}}`
      },
    ),
  ),
  deferred(
    tableValue(
      'endpoint_fixed_device_type_array_offsets',
      "A C array of the index at which each endpoint's device types start in `endpoint_fixed_device_type_array`. Must be inside `endpoint_config`.",
      (tables) => {
        let next = 0
        return `{ ${deviceTypeCounts(tables)
          .map((count) => (next += count) - count)
          .join()}}`
      },
    ),
  ),
  deferred(
    tableValue(
      'endpoint_fixed_device_type_array_lengths',
      'A C array of the number of device types on each endpoint. Must be inside `endpoint_config`.',
      (tables) => `{ ${deviceTypeCounts(tables).join()}}`,
    ),
  ),
  tableValue(
    'endpoint_cluster_count',
    'The number of rows in the cluster table, which has one for each enabled cluster side of each endpoint. Must be inside `endpoint_config`.',
    (it) => it.clusterList.length,
  ),
  loop(
    'endpoint_clusters',
    'Loops over the rows of the cluster table, which has one for each enabled cluster side of each endpoint. Must be inside `endpoint_config`.',
    ({ scope }) => tablesIn(scope).clusterList,
  ),
  tableValue(
    'endpoint_cluster_list',
    "The cluster table as a C initializer: each cluster's ID, first attribute index, attribute count, storage size, mask and functions. Must be inside `endpoint_config`.",
    ({ clusterList }) =>
      macroList(
        clusterList.map((it) => {
          const attributes = `ZAP_ATTRIBUTE_INDEX(${it.attributeIndex}), ${it.attributeCount}, ${it.attributeSize}`
          const mask = maskOf('ZAP_CLUSTER_MASK', it.mask)
          return `  { ${it.clusterId}, ${attributes}, ${mask}, ${it.functions} }, ${comment(it.comment)} \\`
        }),
      ),
  ),
  tableValue(
    'endpoint_command_count',
    'The number of rows in the command table, `endpoint_command_list`. Must be inside `endpoint_config`.',
    (it) => it.commandList.length,
  ),
  tableValue(
    'endpoint_command_list',
    "The command table of all endpoints as a C initializer: each command's cluster ID, command ID and mask. Must be inside `endpoint_config`.",
    ({ commandList }) =>
      sectionedMacroList(
        commandList,
        (it) =>
          `  { ${it.clusterId}, ${it.commandId}, ${maskOf('ZAP_COMMAND_MASK', it.mask)} }, ${comment(it.name)} \\`,
      ),
  ),
  ...vendorTable('cluster'),
  ...vendorTable('attribute'),
  ...vendorTable('command'),
]
