// One project with a file of every format that Zapline reads, and for each a command that shows what was read.
import { iscText, newRelay } from './zigbee'

const TEMPLATE = `{{#zcl_clusters}}
{{name}}: {{description}}
  {{#zcl_attributes_server}}
  {{> row}}
  {{/zcl_attributes_server}}
{{/zcl_clusters}}
{{#user_endpoints}}
{{endpointId}}{{#user_clusters}} {{name}}{{#user_cluster_attributes}} {{name}}={{defaultValue}}{{/user_cluster_attributes}}{{/user_clusters}}
{{/user_endpoints}}
{{#if (isInConfigList "Relé" "Known")}}known in Köln{{/if}}
`

const IDL = `// Für Köln
cluster Relay = 6 {
  revision 2;
  enum ModeEnum : enum8 { kWarm = 0; }
  struct SpotStruct { optional nullable int8u x = 0; }
  info event Burnt = 0 { int8u heat = 0; }
  attribute access(write: manage) char_string<8> label = 1;
  readonly attribute SpotStruct spots[] = 2;
  command Off(): DefaultSuccess = 0;
}
endpoint 1 {
  device type ma_relay = 256, version 1;
  server cluster Relay {
    emits event Burnt;
    ram attribute label default = "é";
    handle command Off;
  }
}
`

const LIBRARY = `<zcl:library>
<type:type id="20" short="uint8" name="Unsigned 8-bit integer"/>
<xi:include href="parts/Fan.xml"/>
</zcl:library>`
const FAN = `<zcl:cluster id="0202" revision="2" name="Lüfter">
<server><attributes><attribute id="0000" name="Speed" type="uint8" max="9"/></attributes>
<commands><command id="00" name="Spin"><fields><field name="Way" type="uint8"/></fields></command></commands></server>
</zcl:cluster>`

const DUMP = {
  0: {
    '29:STRUCT': {
      '0:ARRAY-STRUCT': [{ '0:UINT': 22, '1:UINT': 4 }],
      '1:ARRAY-UINT': [29, 40],
      '3:ARRAY-UINT': [1],
    },
    '40:STRUCT': { '1:STRING': 'Köln', '21:UINT': 0x01060000 },
  },
  1: {
    '8:STRUCT': {
      '0:UINT': 254,
      '17:NULL': null,
      '65529:ARRAY-UINT': [0, 1],
      '65531:ARRAY-UINT': [0, 17],
      '65532:UINT': 3,
      '65533:UINT': 6,
    },
    '29:STRUCT': {
      '0:ARRAY-STRUCT': [{ '0:UINT': 257, '1:UINT': 3 }],
      '2:ARRAY-UINT': [6],
      '3:ARRAY-?': [],
      '4:ARRAY-STRUCT': [{ '0:NULL': null, '1:UINT': 7, '2:UINT': 1 }],
    },
  },
}
const DIAGNOSTICS = {
  data: {
    node: {
      attributes: {
        '0/29/0': [{ 0: 22, 1: 1 }],
        '0/29/3': [1],
        '0/40/0': 17,
        '0/40/1': 'Köln',
        '1/29/0': [{ 0: 770, 1: 2 }],
        '1/29/1': [3, 29, 1026],
        '1/1026/1': -4000,
        '1/1026/65531': [0, 1, 2],
        '1/1026/65532': 0,
        '1/1026/65533': 4,
      },
    },
  },
}

const GENERATE = 'generate app.zap -o out'
const generating = (input, zcl) => `generate ${input} -z ${zcl} -g gen/gen.json -o out`

export const READERS = {
  'app.zap': GENERATE,
  'zcl/zcl.json': GENERATE,
  'zcl/relay.xml': GENERATE,
  'gen/gen.json': GENERATE,
  'gen/main.zapt': GENERATE,
  'gen/parts/row.zapt': GENERATE,
  'gen/data.yaml': GENERATE,
  'app.isc': generating('app.isc', 'zcl/zcl.json'),
  'zcl/zcl.properties': generating('', 'zcl/zcl.properties'),
  'dotdot/library.xml': generating('', 'dotdot/library.xml'),
  'dotdot/parts/Fan.xml': generating('', 'dotdot/library.xml'),
  'app.matter': 'query attributes Relay app.matter --json',
  'dump.json': 'query attributes BasicInformation dump.json --json',
  'diagnostics.json': 'query attributes BasicInformation diagnostics.json --json',
}

export async function everyFormat() {
  const box = await newRelay(
    TEMPLATE,
    {
      helpers: ['matter-app-helper'],
      partials: [{ name: 'row', path: 'parts/row.zapt' }],
      resources: { 'config-data': 'data.yaml' },
    },
    {
      'gen/parts/row.zapt': '{{name}} – {{type}}\n',
      'gen/data.yaml': '# Für Köln\nKnown:\n  - Relé\n  - [1, { a: "b" }]\n',
      'app.isc': iscText(),
      'app.matter': IDL,
      'dump.json': DUMP,
      'diagnostics.json': DIAGNOSTICS,
      'zcl/zcl.properties': '# Für Köln\nxmlRoot=.\nxmlFile=types.xml, \\\n  relay.xml\n',
      'dotdot/library.xml': LIBRARY,
      'dotdot/parts/Fan.xml': FAN,
    },
  )
  box.replace('zcl/relay.xml', 'About Relay.', 'Für\n  Köln, 5 €.')
  await box.succeed('edit app.zap enable 1/Relay/note')
  await box.succeed('edit app.zap set 1/Relay/note --default é')
  return box
}

export async function resultOf(box, file) {
  const { stdout } = await box.succeed(READERS[file])
  return READERS[file].startsWith('generate') ? box.read('out/out.txt') : stdout
}
