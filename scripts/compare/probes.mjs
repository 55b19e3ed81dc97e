// Templates that print one value to a line, so that a difference names its cause.

const lines = (label, keys) =>
  keys
    .split(' ')
    .map((key) => `${label} ${key}={{${key}}}\n`)
    .join('')
const each = (helper, label, keys, inner = '') =>
  `{{#${helper}}}\n${lines(`${helper.split(' ')[0]} ${label}`, keys)}${inner}{{/${helper.split(' ')[0]}}}\n`

const FIELD = 'type fieldIdentifier isArray isNullable isOptional'

const MODEL =
  each(
    'zcl_clusters',
    '{{label}}',
    'code manufacturerCode define isSingleton',
    each(
      'zcl_attributes',
      '{{label}}',
      'code side type define min max maxLength defaultValue isWritable isReadable isOptional isNullable isReportable mustUseTimedWrite apiMaturity',
    ) +
      each(
        'zcl_commands',
        '{{label}}',
        'code manufacturerCode source isOptional responseName mustUseTimedInvoke isFabricScoped',
        each('zcl_command_arguments', '{{label}}', FIELD),
      ) +
      each(
        'zcl_events',
        '{{name}}',
        'code side priority isOptional',
        each('zcl_event_fields', '{{name}}', FIELD),
      ),
  ) +
  each('zcl_enums', '{{label}}', 'size', each('zcl_enum_items', '{{label}}', 'value')) +
  each('zcl_bitmaps', '{{label}}', 'size', each('zcl_bitmap_items', '{{label}}', 'mask')) +
  each('zcl_structs', '{{label}}', 'isFabricScoped', each('zcl_struct_items', '{{label}}', FIELD))

const DEVICE =
  each(
    'user_endpoints',
    '{{endpointId}}',
    'profileId networkId parentEndpointIdentifier',
    each('user_device_types', '{{deviceVersion}}', 'deviceId') +
      each(
        'user_clusters',
        '{{name}}',
        'side enabled',
        each(
          'user_cluster_attributes',
          '{{name}}',
          'storage isSingleton defaultValue includedReportable minInterval maxInterval',
        ),
      ),
  ) + each('all_user_clusters', '{{name}}', 'side code')

const TABLES = `{{#endpoint_config}}
${['attribute_list', 'attribute_long_defaults', 'attribute_min_max_list', 'cluster_list', 'command_list', 'reporting_config_defaults', 'types_list', 'fixed_endpoint_array', 'fixed_profile_id_array', 'fixed_device_type_array', 'total_storage_size'].map((name) => `{{endpoint_${name}}}`).join('\n')}
{{/endpoint_config}}
`

export const PROBES = { 'model.zapt': MODEL, 'device.zapt': DEVICE, 'tables.zapt': TABLES }
