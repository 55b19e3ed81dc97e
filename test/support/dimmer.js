// A data model with features, conformance and composed device types, for editing.
import { attributeXml, clusterXml, MANIFEST, templateManifest, TYPES_XML } from './lamp'
import { Sandbox } from './sandbox'

const when = (kind, feature) => `<${kind}Conform><feature name="${feature}"/></${kind}Conform>`
const ruled = (code, name, type, rule, more = '') =>
  attributeXml(code, name, type, `optional="true" ${more}`).replace('/>', `>${rule}</attribute>`)

const ON_OFF = `
<globalAttribute side="either" code="0xFFFD" value="4"/>
<features>
  <feature bit="0" code="LT" name="Lighting"><optionalConform/></feature>
  <feature bit="1" code="FD" name="Fading">${when('optional', 'LT')}</feature>
</features>
${attributeXml(0, 'OnOff', 'boolean', 'default="0"')}
${ruled(1, 'OnTime', 'int16u', when('mandatory', 'LT'), 'default="0" max="1000"')}
${ruled(2, 'FadeTime', 'int8u', when('mandatory', 'FD'), 'isNullable="true"')}
${attributeXml(3, 'Mode', 'ModeEnum', 'optional="true"')}
${attributeXml(4, 'Label', 'char_string', 'optional="true" length="8"')}
${attributeXml(5, 'Served', 'int8u', 'optional="true"')}
${attributeXml(6, 'Flags', 'FlagsBitmap', 'optional="true"')}
${attributeXml(7, 'Times', 'array', 'optional="true" entryType="int8u"')}
${attributeXml(8, 'Ask', 'int8u', 'optional="true"')}
<command source="client" code="0" name="Off"/>
<command source="client" code="1" name="Ask" response="Answer" optional="true"/>
<command source="server" code="1" name="Answer" optional="true"/>
<event side="server" code="0" name="Burnt" priority="info" optional="true"/>`

const choice = '<optionalConform choice="a"/>'
const SOURCE = `<features>
<feature bit="0" code="WIRED" name="Wired">${choice}</feature><feature bit="1" code="BAT" name="Battery">${choice}</feature>
</features>
${ruled(0, 'Charge', 'int8u', when('mandatory', 'BAT'))}`

const include = (cluster, side, inside = '') =>
  `<include cluster="${cluster}" ${side}="true" ${side}Locked="true">${inside}</include>`

const deviceType = (title, code, kind, includes, more = '') => `<deviceType>
<name>MA-${title.toLowerCase().replaceAll(' ', '')}</name><domain>Test</domain><typeName>${title}</typeName>
<profileId>0x0103</profileId><deviceId>${code}</deviceId><revision>2</revision><class>${kind}</class>
<scope>${kind === 'Node' ? 'Node' : 'Endpoint'}</scope><clusters>${includes}</clusters>${more}
</deviceType>`

const LIT = '<features><feature code="LT" name="Lighting"><mandatoryConform/></feature></features>'
const TWO_PLUGS = `<endpointComposition><compositionType>tree</compositionType>
<endpoint conformance="M" constraint="min 2"><deviceType>0x010A</deviceType></endpoint></endpointComposition>`

const XML = `<configurator>
<enum name="ModeEnum" type="enum8"><cluster code="6"/><item name="Warm" value="0"/><item name="Cold" value="2"/></enum>
<bitmap name="FlagsBitmap" type="bitmap8"><cluster code="6"/><field name="Slow" mask="1"/><field name="Quiet" mask="8"/></bitmap>
${clusterXml('On/Off', 6, ON_OFF).replace('ON/OFF', 'ON_OFF')}
${clusterXml('Binding', '0x1E')}
${clusterXml('Basic', '0x28', attributeXml(0, 'Vendor', 'int16u'))}
${clusterXml('Source', '0x2F', SOURCE)}
${deviceType('Root Node', '0x16', 'Node', include('Basic', 'server'))}
${deviceType('Plug', '0x10A', 'Simple', include('On/Off', 'server'))}
${deviceType('Light', '0x100', 'Simple', include('On/Off', 'server', LIT), '<superset>Plug</superset>')}
${deviceType('Switch', '0x103', 'Simple', include('On/Off', 'client'))}
${deviceType('Power', '0x11', 'Utility', include('Source', 'server'))}
${deviceType('Strip', '0x200', 'Simple', '', TWO_PLUGS)}
</configurator>`

export const PACKAGES = '--zcl zcl/zcl.json --gen gen/gen.json'

/** A folder in which `app.zap` is a new device: the root on endpoint 0, and the device type on endpoint 1. */
export async function newDevice(device = 'Plug') {
  const box = new Sandbox({
    'zcl/zcl.json': { ...MANIFEST, attributeAccessInterfaceAttributes: { 'On/Off': ['Served'] } },
    'zcl/types.xml': TYPES_XML,
    'zcl/lamp.xml': XML,
    'gen/gen.json': templateManifest(),
    'gen/main.zapt': 'ok',
  })
  await box.succeed(`init app.zap --device ${device} ${PACKAGES}`)
  return box
}

/** Gives the device's templates an add-on that leaves a file as it loads, and gives a way to ask for that. */
export function withTelltale(box) {
  box.write('gen/gen.json', templateManifest({ helpers: ['telltale.js'] }))
  box.write(
    'gen/telltale.js',
    `require('fs').writeFileSync(${JSON.stringify(box.path('has-run'))}, '')\nexports.initialize_helpers = () => {}`,
  )
  return () => box.exists('has-run')
}

/** What a test usually asks of a saved file. */
export function inspect(box, file = 'app.zap') {
  const zap = JSON.parse(box.read(file))
  const endpoint = (id) => zap.endpoints.find(({ endpointId }) => endpointId === id)
  const type = (id) => zap.endpointTypes[endpoint(id).endpointTypeIndex]
  const cluster = (id, name, side = 'server') =>
    type(id).clusters.find((it) => it.name === name && it.side === side)
  const attribute = (id, name, wanted) => cluster(id, name).attributes.find((it) => it.name === wanted)
  const included = (id, name) =>
    cluster(id, name).attributes.flatMap((it) => (it.included && it.code < 0xf000 ? it.name : []))
  const parents = () =>
    Object.fromEntries(zap.endpoints.map((it) => [it.endpointId, it.parentEndpointIdentifier]))
  return { zap, endpoint, type, cluster, attribute, included, parents }
}

/** Runs an edit that has to succeed, and gives the lines that say what changed. */
export async function edit(box, words, file = 'app.zap') {
  const { stdout } = await box.succeed(['edit', file, ...(Array.isArray(words) ? words : words.split(' '))])
  return stdout.trimEnd().split('\n').slice(0, -1)
}

/** Runs an edit that has to fail and leave the file alone, and gives its diagnostics. */
export async function refusedEdit(box, words, status = 1) {
  const before = box.read('app.zap')
  const result = await box.run(`edit app.zap ${words}`)
  expect(result.status).toBe(status)
  expect(box.read('app.zap')).toBe(before)
  return result.stderr
}
