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
