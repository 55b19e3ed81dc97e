// A Zigbee data model and an AppBuilder project of our own.
import { attributeXml, clusterXml, TYPES_XML } from './lamp'
import { Sandbox } from './sandbox'

export const VENDOR_XML = `<configurator><clusterExtension code="0x0006">
${attributeXml('0x0100', 'Glow', 'int16u', 'optional="true" manufacturerCode="0x1002" writable="true"')}
</clusterExtension></configurator>`

const RELAY = `${attributeXml(0, 'on/off', 'boolean', 'default="0" reportingPolicy="suggested"')}
${attributeXml(1, 'key', 'octet_string', 'optional="true" length="254"')}
${attributeXml(2, 'note', 'long_char_string', 'optional="true" length="253"')}
${attributeXml(3, 'hours', 'int32u', 'optional="true"')}
<command source="client" code="0" name="Off"/><command source="client" code="1" name="On" optional="true"/>
<command source="client" code="0x40" name="Fade" optional="true"/>`

const XML = `<configurator>${clusterXml('Relay', 6, RELAY)}
<deviceType><name>HA-relay</name><domain>Test</domain><typeName>Relay</typeName><profileId>0x0104</profileId><deviceId>0x0100</deviceId>
<clusters><include cluster="Relay" server="true" serverLocked="true"/></clusters></deviceType></configurator>`

export function zigbeeProject(template = 'ok', gen = {}, files = {}) {
  return new Sandbox({
    'zcl/zcl.json': {
      category: 'zigbee',
      xmlFile: ['types.xml', 'relay.xml'],
      supportCustomZclDevice: true,
      defaults: { text: { manufacturerCodes: '0x1002' } },
    },
    'zcl/types.xml': TYPES_XML.replace(/<global>.*<\/global>/s, ''),
    'zcl/relay.xml': XML,
    'gen/gen.json': { category: 'zigbee', templates: [{ path: 'main.zapt', output: 'out.txt' }], ...gen },
    'gen/main.zapt': template,
    ...files,
  })
}

export async function newRelay(...parts) {
  const box = zigbeeProject(...parts)
  await box.succeed('init app.zap --device HA-relay -z zcl/zcl.json -g gen/gen.json')
  return box
}

export const iscText = (lines = '') => `# An AppBuilder project
{setupId:zclAfv2
intMap:DefaultResponsePolicy = 2
${lines}
beginEndpointType:Main
device:HA-relay
deviceId:256
profileId:260
endEndpointType
configuredEndpoint:*ep:1,pi: -1,di:-1,dv:0,ept:Main,nwk:Primary
}
`

/** `app.zap` has a Matter light on endpoints 0 and 1, and a Zigbee light on its own endpoint 1. */
export async function twoProtocols() {
  const box = new Sandbox()
  await box.succeed(['init', 'app.zap', '--device', 'On/Off Light'])
  await box.succeed('edit app.zap add-package zigbee')
  await box.succeed([
    'edit',
    'app.zap',
    'add-endpoint',
    '1',
    '--device',
    'Dimmable Light',
    '--protocol',
    'zigbee',
  ])
  return box
}
