import { macroCase, matterCamelCase } from '#electron/generator/casing'
import { selectHelpers } from '#electron/generator/helpers/registry'
import { FURNISHED } from '../support/furnished-lamp'
import { exampleProject, examples, within } from '../support/helper-examples'
import { testThatHelpersRan } from '../support/helper-runs'
import { GENERATE, lampProject, refusal, render } from '../support/lamp'

const inLamp = (blocks, body) => within(`zcl_clusters > if (is_str_equal name "Lamp") > ${blocks}`, body)
const onEndpoints = (blocks, body) => within(`user_endpoints > user_clusters > ${blocks}`, body)
const table = (helper) => within('endpoint_config isReadableMaskGenerationEnabled="true"', `{{${helper}}}`)

describe('loops and values', () => {
  test.each([
    ['{{indent 2}}|{{ident}}|{{new_line 2}}{{backslash}}', '    |  |\n\n\\'],
    ['{{zap_header}}', expect.stringMatching(/^\/\/ This file is generated/)],
    [
      inLamp(
        'zcl_commands',
        '{{#first}}<{{/first}}{{#not_first}},{{/not_first}}{{#middle}}m{{/middle}}{{#not_last}}n{{/not_last}}{{#last}}>{{/last}}',
      ),
      '<n,mn,>',
    ],
    [
      '{{is_num_equal 1 "1"}} {{isStrEqual "a" lost}} {{is_client "client"}} {{isServer "client"}} {{multiply 2 "4"}}',
      'true false true false 8',
    ],
    [
      '{{as_hex 10}} {{asHex 10 4}} {{as_hex 256 0}} {{as_hex "0xab" 4}} {{as_hex lost}} {{as_hex lost 2 "none"}}',
      '0xA 0x000A 0x0100 0xAB 0x0 none',
    ],
    [
      '{{as_delimited_macro "On/Off"}} {{as_snake_case "MA-lamp"}} {{as_camel_cased "ON off"}} {{asCamelCased "on off" false}}',
      'ON_OFF ma_lamp onOff OnOff',
    ],
    [
      '{{pad "a" 3}}|{{pad "a" 3 "."}}|{{concat "a" 1}}|{{asBasicType "chip::NodeId"}}|{{asMEI 65521 2}}',
      'a  |a..|a1|uint64_t|0xFFF10002',
    ],
    [
      '{{isString "CHAR_STRING"}} {{isCharString "octet_string"}} {{isOctetString "long_octet_string"}} {{isShortString "char_string"}} {{isLongString "char_string"}} {{isList "array"}}',
      'true false true true false true',
    ],
    [
      '{{isInConfigList "Lamp" "ClustersWithInitFunctions"}} {{isInConfigList "Remote" "ClustersWithInitFunctions"}}',
      'true false',
    ],
    [
      within('zcl_clusters', '{{name}}={{code}}/{{user_endpoint_count_by_cluster id "server"}} '),
      'Remote=3/0 Lamp=6/2 ',
    ],
    [within('zcl_device_types', '{{name}} {{caption}}'), 'MA-lamp Lamp'],
    [
      inLamp('zcl_attributes_server', '{{name}}:{{type}}:{{isArray}} '),
      'Mode:ModeEnum:0 Level:int8u:0 Label:char_string:0 Scenes:Scene:1 Secret:int16u:0 AttributeList:attrib_id:1 FeatureMap:bitmap32:0 ClusterRevision:int16u:0 ',
    ],
    [inLamp('zcl_attributes_server removeKeys="name"', '{{name}}'), ''],
    [within('zcl_attributes_client', '{{name}}'), 'Wish'],
    [within('zcl_attributes > if clusterCode', '{{code}}'), '001234'],
    [inLamp('global_attribute_default code="0xFFFD"', '{{defaultValue}} {{featureBits.0.tag}}'), '4 LT'],
    [
      within('zcl_commands', '{{name}}:{{hasArguments}}:{{hasSpecificResponse}} '),
      'Press:false:0 Ask:true:1 Answer:true:0 Tweak:false:0 ',
    ],
    [inLamp('zcl_commands_source_server > zcl_command_arguments', '{{parent.name}}.{{name}}'), 'Answer.Text'],
    [within('zcl_command_arguments', '{{typeSize}}:{{typeIsSigned}} '), '4:true 0:false '],
    [
      within('zcl_events', `{{clusterCode}} {{priority}} ${within('zcl_event_fields', '{{name}}')}`),
      '6 critical Hours',
    ],
    [within('zcl_event_fields', '{{type}}'), 'int32u'],
    [
      within('zcl_enums', `{{has_more_than_one_cluster}}${within('zcl_enum_items', ' {{label}}={{value}}')}`),
      'true Warm=0 RGB=2',
    ],
    [
      within('zcl_bitmaps > zcl_bitmap_items', '{{parent.name}}={{as_hex mask}} '),
      'Feature=0x2 Wide=0x8000000000000001 ',
    ],
    [
      inLamp('zcl_structs', `{{name}}:{{struct_contains_array}}${within('zcl_struct_items', ' {{type}}')};`),
      'Shade:false int8u;Scene:true Shade fabric_idx;',
    ],
    [
      inLamp('zcl_commands_source_client > access entity="command"', '{{parent.name}}:{{role}} '),
      'Ask:administer Ask:operate Tweak:operate ',
    ],
    [
      inLamp('zcl_attributes > chip_access_elements entity="attribute"', '{{operation}}:{{role}}'),
      'write:manage',
    ],
    [within('default_access entity="command"', '{{role}} {{hasAccessModifier}}'), 'operate false'],
    [
      within(
        'user_endpoints > user_device_types',
        '{{parent.endpointId}}<{{parent.parentEndpointIdentifier}} {{deviceId}}v{{deviceVersion}};',
      ),
      '1< 256v3;2<1 256v3;',
    ],
    [
      onEndpoints('user_cluster_attributes', '{{code}}:{{storageOption}}:{{included}} '),
      '0:RAM:1 1:NVM:1 2:RAM:1 3:External:1 4:RAM:1 65531:External:1 65532:RAM:0 ',
    ],
    [onEndpoints('user_cluster_commands', '{{name}}:{{isIncoming}} '), 'Press:0 Ask:1 Answer:0 Tweak:1 '],
    [onEndpoints('user_cluster_events', '{{name}}'), 'Burnt'],
    [within('all_user_clusters', '{{name}}:{{side}}:{{endpointCount}} '), 'Remote:client:1 Lamp:server:2 '],
    [
      '{{#if_enabled_clusters side="client"}}a{{/if_enabled_clusters}}{{#if_enabled_clusters side="either"}}b{{else}}c{{/if_enabled_clusters}}',
      'ac',
    ],
    [
      within('enabled_attributes_for_cluster_and_side "Lamp" "server"', '{{name}}:{{isGlobalAttribute}} '),
      'Mode:0 Level:0 Label:0 Scenes:0 Secret:0 AttributeList:1 ',
    ],
    [
      within(
        'all_user_cluster_generated_attributes',
        '{{clusterIndex}}:{{attributeSize}}{{#last}} {{maxAttributeSize}} {{singletonAttributeSize}}{{/last}} ',
      ),
      '1:1 2:5 3: 4:2 5: 5 1 ',
    ],
    [
      within(
        'all_user_clusters_with_incoming_commands > all_incoming_commands_for_cluster clusterName clusterSide',
        '{{commandName}} ',
      ),
      'Ask Tweak ',
    ],
    [
      within(
        'all_user_clusters_with_outgoing_commands > all_outgoing_commands_for_cluster clusterName clusterSide isMfgSpecific="false"',
        '{{commandName}} ',
      ),
      'Answer Press ',
    ],
  ])('%s', async (template, expected) => {
    expect(await render(template, FURNISHED)).toEqual(expected)
  })
})

describe('endpoint tables', () => {
  test.each([
    ['endpoint_count', '2'],
    ['endpoint_type_count', '2'],
    ['endpoint_cluster_count', '3'],
    ['endpoint_attribute_count', '5'],
    ['endpoint_command_count', '3'],
    ['endpoint_attribute_long_defaults_count', '1'],
    ['endpoint_attribute_min_max_count', '1'],
    ['endpoint_reporting_config_default_count', '5'],
    ['endpoint_largest_attribute_size', '6'],
    ['endpoint_singletons_size', '1'],
    ['endpoint_total_storage_size', '9'],
    ['endpoint_fixed_endpoint_array', '{ 0x0001, 0x0002 }'],
    ['endpoint_fixed_profile_id_array', '{ 0x0103, 0x0103 }'],
    ['endpoint_fixed_network_array', '{ 0, 0 }'],
    ['endpoint_fixed_parent_id_array', '{ kInvalidEndpointId, 1 }'],
    ['endpoint_fixed_endpoint_type_array', '{ 0, 1 }'],
    ['endpoint_fixed_device_type_array isEndpointIncluded=true', '{{0x00000100,3,1},{0x00000100,3,2}}'],
    ['endpoint_fixed_device_type_array_offsets', '{ 0,1}'],
    ['endpoint_fixed_device_type_array_lengths', '{ 1,1}'],
    ['endpoint_cluster_manufacturer_codes', '{ \\\n  { 0x00, 0x00 } \\\n}\n'],
    ['endpoint_attribute_manufacturer_codes', '{ \\\n  { 4, 4098 },\\\n}\n'],
    ['endpoint_command_manufacturer_code_count', '1'],
    ['chip_endpoint_data_version_count', '2'],
    ['chip_endpoint_generated_event_count', '1'],
  ])('%s is %j', async (helper, expected) => {
    expect(await render(table(helper), FURNISHED)).toBe(expected)
  })

  test.each([
    ['endpoint_types_list', '  { ZAP_CLUSTER_INDEX(0), 2, 9 }, \\\n  { ZAP_CLUSTER_INDEX(2), 1, 0 }, \\\n'],
    [
      'endpoint_cluster_list',
      '{ 0x00000006, ZAP_ATTRIBUTE_INDEX(0), 5, 9, ZAP_CLUSTER_MASK(SERVER), NULL }, /* Endpoint: 1, Cluster: Lamp (server) */',
    ],
    ['endpoint_command_list', '{ 0x00000006, 0x10020003, ZAP_COMMAND_MASK(INCOMING_SERVER) }, /* Tweak */'],
    [
      'endpoint_attribute_list',
      '{ 0x00000000, ZAP_TYPE(ENUM8), 1, ZAP_ATTRIBUTE_MASK(READABLE) | ZAP_ATTRIBUTE_MASK(NULLABLE), ZAP_SIMPLE_DEFAULT(0xFF) }, /* Mode */',
    ],
    [
      'endpoint_attribute_list order="default" endian="big"',
      '{ ZAP_SIMPLE_DEFAULT(0x01020000) }, /* Secret */',
    ],
    [
      'endpoint_reporting_config_defaults',
      '{ ZAP_REPORT_DIRECTION(REPORTED), 0x0001, 0x00000006, 0x10020004, ZAP_CLUSTER_MASK(SERVER), 0x1002, {{ 1, 65534, 0 }} }',
    ],
    ['chip_endpoint_generated_event_list', '/* EventList (index=0) */ \\\n  0x00000005, /* Burnt */'],
    [
      'chip_endpoint_generated_functions',
      'emberAfLampClusterServerInitCallback,\\\n  (EmberAfGenericClusterFunction) MatterLampClusterServerShutdownCallback,\\\n};',
    ],
    [
      'chip_endpoint_cluster_list order="functions,generatedCommandList"',
      '.functions = chipFuncArrayLampServer, \\\n      .generatedCommandList = ZAP_GENERATED_COMMANDS_INDEX( 3 ), \\\n',
    ],
  ])('%s has %j', async (helper, expected) => {
    expect(await render(table(helper), FURNISHED)).toContain(expected)
  })

  test('the command lists end with a marker, and say where they start', async () => {
    const text = await render(
      within('endpoint_config > chip_endpoint_generated_commands_list', '{{text}}\n'),
      FURNISHED,
    )
    expect(text).toContain(
      'GeneratedCommandList (index=3)*/ \\\n  0x00000002 /* Answer */, \\\n  chip::kInvalidCommandId',
    )
  })
})

test.each([
  ['PINCode', 'PINCode', 'PINCode', 'PIN_CODE'],
  ['OTA Software Update', 'OtaSoftwareUpdate', 'otaSoftwareUpdate', 'OTA_SOFTWARE_UPDATE'],
  ['PM2.5 Concentration', 'Pm25Concentration', 'pm25Concentration', 'PM2__5_CONCENTRATION'],
  ['Wi-Fi (2G4)', 'WiFi2g4', 'wiFi2g4', 'WI_FI_2_G4'],
  ['ACL', 'Acl', 'acl', 'ACL'],
])('the name %s', (name, upper, lower, macro) => {
  expect([matterCamelCase(name, false), matterCamelCase(name, true), macroCase(name)]).toEqual([
    upper,
    lower,
    macro,
  ])
})

test("the built-in IDL keeps users' text inside its comments and strings", async () => {
  const box = lampProject(FURNISHED)
  await box.succeed('generate lamp.zap --gen matter-idl -o out')
  const idl = box.read('out/Clusters.matter')
  expect(idl).toContain(
    '  /** Asks * / nicely. */\n  timed command access(invoke: administer) Ask(AskRequest): Answer = 1;\n',
  )
  expect(idl).toContain('    ram      attribute label default = "a\\"b";\n')
  expect(idl).toContain(
    '  shared enum ModeEnum : enum8 {\n    kWarm = 0;\n    kRGB = 2 [spec_name = "RGB"];\n  }\n',
  )
  expect(idl).toContain('  readonly attribute int16u secret = 0x10020004;\n')
})

test.each([
  ['<greaterTerm><attribute name="N"/><literal value="0"/></greaterTerm>', 'desc'],
  ['<andTerm><attribute name="A"/><feature name="F"/><attribute name="B"/></andTerm>', 'A & B & F'],
])('templates see the conformance %s as ZAP spells it', async (term, text) => {
  const members = `<event side="server" code="0" name="Lit" priority="info"><mandatoryConform>${term}</mandatoryConform></event>`
  expect(await render('{{#zcl_events}}{{conformance}}{{/zcl_events}}', { members })).toBe(text)
})

describe('the examples', () => {
  const all = examples()
  let box
  beforeAll(async () => {
    box = exampleProject(all.map(({ template }) => template))
    await box.succeed(GENERATE)
  })

  test.each(all.map(({ template, expected }, index) => [template, expected, index]))(
    '%s',
    (_, expected, index) => {
      expect(box.read(`out/${index}`)).toBe(expected)
    },
  )
})

test('fail stops the generation with its message', async () => {
  expect(await refusal(lampProject({ template: '{{fail message="too dark"}}' }))).toContain('too dark')
})

test('an alias is its helper', () => {
  const helpers = selectHelpers([], ['matter'])
  expect(helpers.get('asHex')).toBe(helpers.get('as_hex'))
})

testThatHelpersRan('helpers')
