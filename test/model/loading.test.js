import { conformanceNotation } from '#shared/conformance/notation'
import { Report } from '#shared/diagnostics/report'
import { linkModel } from '#shared/model/link'
import { isForcedExternal } from '#shared/model/lookup'
import { Cache } from '#electron/store/cache'
import { loadPack } from '#electron/zcl/load-pack'
import { attributeXml, clusterXml, lampProject } from '../support/lamp'

function load(parts) {
  const box = lampProject(parts)
  const report = new Report()
  const pack = loadPack(box.path('zcl/zcl.json'), new Cache(), report)
  expect(report.diagnostics).toEqual([])
  const model = linkModel([pack])
  return { box, model, lamp: model.clusters[0] }
}

test('an attribute keeps its qualities, access and place', () => {
  const { box, lamp } = load({
    members: `
      <attribute side="server" code="0x10" define="LEVEL" type="INT8U" min="1" max="0xFE" default="5"
                 writable="true" isNullable="true" mustUseTimedWrite="true">
        <description>Level</description>
        <access op="write" privilege="manage"/>
        <quality changeOmitted="true" scene="true" persistence="nonVolatile"/>
      </attribute>`,
  })
  expect(lamp.attributes[0]).toMatchObject({
    name: 'Level',
    code: 16,
    min: '1',
    max: '0xFE',
    defaultValue: '5',
    isWritable: true,
    isNullable: true,
    mustUseTimedWrite: true,
    isChangeOmitted: true,
    isSceneRequired: true,
    persistence: 'nonVolatile',
    reportingPolicy: 'mandatory',
    access: [{ operation: 'write', role: 'manage', modifier: null }],
    file: box.path('zcl/lamp.xml'),
    line: 9,
    column: 7,
  })
  expect(lamp.attributes[0].type.size).toBe(1)
})

test("a cluster's own type wins over a global one and over another cluster's", () => {
  const mode = (type, cluster) =>
    `<enum name="Mode" type="${type}">${cluster}<item name="A" value="1"/></enum>`
  const { model } = load({
    members: attributeXml(0, 'Mode', 'Mode'),
    beside: [
      mode('enum8', '<cluster code="9"/>'),
      mode('enum8', ''),
      mode('INT16U', '<cluster code="6"/>'),
      clusterXml('Other', 7, attributeXml(0, 'Mode', 'Mode')),
    ].join(''),
  })
  expect(model.clusters.map(({ attributes: [{ type }] }) => [type.size, type.clusterCodes])).toEqual([
    [2, [6]],
    [1, []],
  ])
})

test('fields are numbered, and per-fabric types get an index', () => {
  const { model, lamp } = load({
    members: `
      <command source="client" code="0" name="Ask" response="Answer"><arg name="A" type="int8u" fieldId="4"/><arg name="B" type="int8u"/></command>
      <command source="server" code="0" name="Answer"/>
      <event side="server" code="1" name="Seen" priority="info" isFabricSensitive="true"><field id="3" name="C" type="Entry"/></event>`,
    beside: '<struct name="Entry" isFabricScoped="true"><item name="D" type="int8u"/></struct>',
  })
  const ids = ({ fields }) => fields.map(({ id }) => id)
  const [entry] = model.types.withName('Entry')
  expect([lamp.commands[0], lamp.events[0], entry].map(ids)).toEqual([
    [4, 5],
    [3, 254],
    [0, 254],
  ])
  expect(lamp.commands[0].response).toBe(lamp.commands[1])
  expect(lamp.events[0].fields[0].type).toBe(entry)
})

test('masks are exact at 64 bits, and features make a bitmap', () => {
  const { model } = load({
    members: '<features><cluster code="7"/><feature bit="31" code="X" name="Last"/></features>',
    beside: '<bitmap name="Wide" type="bitmap64"><field name="Top" mask="0x8000000000000001"/></bitmap>',
  })
  expect(model.types.ofKind('bitmap').map((it) => [it.name, it.clusterCodes, it.constants[0].value])).toEqual(
    [
      ['Wide', [], 0x8000000000000001n],
      ['Feature', [6], 0x80000000n],
      ['Feature', [7], 0x80000000n],
    ],
  )
})

test.each([
  ['<mandatoryConform/>', 'M', false],
  ['<optionalConform/>', 'O', true],
  ['<otherwiseConform><provisionalConform/><mandatoryConform/></otherwiseConform>', 'P, M', false],
  [
    '<optionalConform><notTerm><orTerm><feature name="A"/><attribute name="B"/></orTerm></notTerm></optionalConform>',
    '[!(A | B)]',
    true,
  ],
  [
    '<mandatoryConform><andTerm><command name="Go"/><xorTerm><feature name="A"/><mystery/></xorTerm></andTerm></mandatoryConform>',
    'Go & (A ^ desc)',
    true,
  ],
  [
    '<mandatoryConform><greaterOrEqualTerm><revision value="current"/><revision value="3"/></greaterOrEqualTerm></mandatoryConform><deprecateConform/>',
    'Rev >= v3, D',
    true,
  ],
  [
    '<mandatoryConform><greaterTerm><attribute name="N"/><literal value="0"/></greaterTerm></mandatoryConform>',
    'N > 0',
    true,
  ],
])('conformance %s reads as %s', (xml, notation, isOptional) => {
  const [command] = load({ members: `<command source="client" code="0" name="Go">${xml}</command>` }).lamp
    .commands
  expect([conformanceNotation(command.conformance), command.isOptional]).toEqual([notation, isOptional])
  expect(command.apiMaturity).toBe(notation.startsWith('P') ? 'provisional' : null)
})

test('choices know how many they need', () => {
  const feature = (bit, choice) =>
    `<feature bit="${bit}" code="F${bit}" name="F${bit}"><optionalConform ${choice}/></feature>`
  const { lamp } = load({
    members: `<features>${feature(0, 'choice="a"')}${feature(1, 'choice="b" more="true" min="2"')}</features>`,
  })
  expect(lamp.features.map(({ conformance }) => conformance.choice)).toEqual([
    { group: 'a', min: 1, max: 1 },
    { group: 'b', min: 2, max: null },
  ])
})

test('a device type has its requirements and its children', () => {
  const { model } = load({
    beside: `<deviceType><name>MA-room</name><profileId>259</profileId><deviceId>9</deviceId><revision>4</revision>
      <endpointComposition><compositionType>tree</compositionType>
        <endpoint conformance="M" constraint="min 1"><deviceType>0x0100</deviceType><deviceType id="7"/></endpoint>
      </endpointComposition>
      <clusters><include cluster="Lamp" server="true" serverLocked="true">
        <features><feature code="LT"><disallowConform/></feature></features>
        <requireAttribute>LEVEL</requireAttribute><requireCommand>Go</requireCommand><requireEvent>Seen</requireEvent>
      </include></clusters></deviceType>`,
    manifest: { supportCustomZclDevice: true },
  })
  const [, room, custom] = model.deviceTypes
  expect([room.revision, room.compositionType, custom.code]).toEqual([4, 'tree', 0xffff])
  expect(room.children).toMatchObject([{ code: 256, conformance: 'M', constraint: 'min 1' }, { code: 7 }])
  expect(room.requirements).toMatchObject([
    {
      server: true,
      client: false,
      attributes: ['LEVEL'],
      commands: ['Go'],
      events: ['Seen'],
      features: [{ conformance: { kind: 'disallowed' } }],
    },
  ])
})

test('the manifest forces storage, by name and for lists', () => {
  const { model, lamp } = load({
    members:
      attributeXml(0, 'Kept', 'int8u') +
      attributeXml(1, 'Served', 'int8u') +
      attributeXml(2, 'Many', 'int8u', 'array="true"'),
    manifest: { attributeAccessInterfaceAttributes: { Lamp: ['Served', 'FeatureMap'] } },
  })
  const forced = [...lamp.attributes, ...model.globalAttributes].filter((it) =>
    isForcedExternal(model, lamp, it),
  )
  expect(forced.map(({ name }) => name)).toEqual(['Served', 'Many', 'FeatureMap', 'AttributeList'])
})

test('the manifest gives options, their defaults and the table of vendors', () => {
  const [pack] = load({
    manifest: {
      options: { text: { policy: 'Always, Never' }, bool: ['discovery'] },
      defaults: { text: { policy: 'always' }, bool: { discovery: true } },
      manufacturersXml: 'vendors.xml',
    },
    files: { 'zcl/vendors.xml': '<map><mapping code="0x1002" translation="Acme"/></map>' },
  }).model.packs
  expect([...pack.settings.optionDefaults]).toEqual([
    ['policy', 'always'],
    ['discovery', '1'],
  ])
  expect(pack.settings.optionValues.map(({ code }) => code)).toEqual(['always', 'never', '1', '0'])
  expect(pack.declarations.optionValues()).toEqual([
    { category: 'manufacturerCodes', code: '0x1002', label: 'Acme' },
  ])
})
