import type { Endpoint } from '../../../../src-shared/project/project'
import { sortBy } from '../../../../src-shared/util/collections'
import { hex } from '../../../../src-shared/values/numbers'
import { comment, macroList, maskOf, sectionedMacroList } from '../../c-text'
import { buildEndpointTables } from '../../endpoint-tables/build'
import { tablesIn, tableValue } from '../../endpoint-tables/table-helper'
import type { EndpointTables, VendorEntry } from '../../endpoint-tables/tables'
import { isOn, printed } from '../arguments'
import { block, deferred, loop, value, type Helper } from '../define'

type Print = (endpoint: Endpoint, all: readonly Endpoint[]) => unknown

function perEndpoint(name: string, what: string, print: Print): Helper {
  return tableValue(name, `A C array of each endpoint's ${what}.`, ({ endpoints }) => {
    return `{ ${endpoints.map((endpoint) => printed(print(endpoint, endpoints))).join(', ')} }`
  })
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
      `The vendor of each vendor-specific ${what}.`,
      (tables) => {
        const entries = tables[`${what}MfgCodes`]
        return macroList(entries.length > 0 ? entries.map(line) : ['  { 0x00, 0x00 } \\'])
      },
    ),
    tableValue(
      `endpoint_${what}_manufacturer_code_count`,
      `The number of vendor-specific ${what}s.`,
      (tables) => tables[`${what}MfgCodes`].length,
    ),
  ]
}

export const endpointTableHelpers = [
  block(
    'endpoint_config',
    'Builds the tables that the other `endpoint_` helpers print. Defaults of up to `spaceForDefaultValue` bytes ' +
      'stay inline; `isReadableMaskGenerationEnabled` marks readable attributes; ' +
      '`omitAttributeMetadataClusters` lists, by name or code, the clusters whose attributes are left out.',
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
    'The macros that those tables use. `longDefaults` and `minMaxDefaults` name their arrays.',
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
  tableValue('endpoint_count', 'The number of endpoints.', ({ endpoints }) => endpoints.length),
  tableValue(
    'endpoint_type_count',
    'The number of entries in `endpoint_types_list`.',
    (it) => it.endpointList.length,
  ),
  tableValue('endpoint_types_list', "Each endpoint's clusters and storage size.", ({ endpointList }) =>
    macroList(
      endpointList.map(
        (it) => `  { ZAP_CLUSTER_INDEX(${it.clusterIndex}), ${it.clusterCount}, ${it.attributeSize} }, \\`,
      ),
    ),
  ),
  perEndpoint('endpoint_fixed_endpoint_array', 'ID', ({ id }) => hex(id, 4)),
  perEndpoint('endpoint_fixed_profile_id_array', 'profile', ({ entry }) => hex(entry.profileId ?? 0, 4)),
  // ZAP prints nothing for no network, which compiles only where it is the whole list.
  perEndpoint(
    'endpoint_fixed_network_array',
    'network',
    ({ entry }, all) => entry.networkId ?? (all.length > 1 ? 0 : ''),
  ),
  perEndpoint('endpoint_fixed_parent_id_array', 'parent', ({ parentId }) => parentId ?? 'kInvalidEndpointId'),
  perEndpoint('endpoint_fixed_endpoint_type_array', 'index in `endpoint_types_list`', ({ type }, all) =>
    all.findLastIndex((other) => other.type === type),
  ),
  deferred(
    tableValue(
      'endpoint_fixed_device_type_array',
      'The code and version of every device type, and with `isEndpointIncluded` its endpoint.',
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
      "Where each endpoint's device types start.",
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
      'How many device types each endpoint has.',
      (tables) => `{ ${deviceTypeCounts(tables).join()}}`,
    ),
  ),
  tableValue(
    'endpoint_cluster_count',
    'The number of clusters on all endpoints.',
    (it) => it.clusterList.length,
  ),
  loop('endpoint_clusters', 'Each row of the cluster table.', ({ scope }) => tablesIn(scope).clusterList),
  tableValue('endpoint_cluster_list', 'The cluster table.', ({ clusterList }) =>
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
    'The number of commands on all endpoints.',
    (it) => it.commandList.length,
  ),
  tableValue('endpoint_command_list', 'The command table.', ({ commandList }) =>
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
