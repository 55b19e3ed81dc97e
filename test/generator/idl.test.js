// The built-in IDL templates, on input that the Matter SDK's parser would refuse or misread if it were copied.
import { IDL_KEYWORDS } from '#shared/idl-keywords'
import { attributeEntry, attributeXml, clusterEntry, clusterXml, commandEntry } from '../support/lamp'
import { endpointEntry, endpointTypeEntry, lampProject, refusal, zapFile } from '../support/lamp'
import { diagnosticAt } from '../support/sandbox'
import { parsedBySdk, withSdkParser } from '../support/sdk-parser'

const GENERATE = 'generate lamp.zap --gen matter-idl -o out'
const WARNING = 'warning inexpressible-in-idl: IDL cannot express'

async function generated(parts, prepare) {
  const box = lampProject(parts)
  prepare?.(box)
  const { stderr } = await box.succeed(GENERATE)
  const idl = box.read('out/Clusters.matter')
  expect(await box.run('analyze out/Clusters.matter')).toMatchObject({ status: 0, stderr: '' })
  return { box, stderr, idl }
}

const MODE = '<enum name="Mode" type="enum8"><item name="Off" value="0"/><item name="Dim" value="2"/></enum>'

/** The type, the default, what is written, what the SDK reads, and the warning: true for IDL's own. */
const DEFAULTS = [
  ['single', '400.5', '"400.5"', '400.5', true],
  ['double', '-1.5e-3', '"-1.5e-3"', '-1.5e-3', true],
  ['double', '1e300', '"1e300"', '1e300', true],
  ['single', '.5', '".5"', '.5', true],
  ['single', '0x3F800000', '"0x3F800000"', '0x3F800000', true],
  ['single" isNullable="true', '0xFFFFFFFF', '0xFFFFFFFF', 0xffffffff],
  ['single', '0x0000', '0x0000', 0],
  ['single', '20.0', '20', 20],
  ['single', '-1e3', '-1000', -1000],
  ['single', 'NaN', null, null, true],
  ['int8u', '+5', '5', 5],
  ['int8u', '0X1f', '0x1f', 31],
  ['int8u', '0x00FE', '0x00FE', 254],
  ['int8u', '0b101', '5', 5],
  ['int8u', '010', '10', 10],
  ['int8u', ' 7 ', '7', 7],
  ['int8u', ' ', null, null],
  ['int8s', '-0X10', '-16', -16],
  ['int8u', '1.5', null, null, true],
  ['int8u', 'lots', null, null, true],
  ['int8u', '1; ram attribute x', null, null, true],
  ['int8u', 'null', null, null, true],
  ['int8u" isNullable="true', 'NULL', null, null, 'warning invalid-default'],
  ['boolean', 'True', 'true', true],
  ['boolean', ' FALSE', 'false', false],
  ['Mode', 'Dim', '2', 2, 'warning invalid-default'],
  ['array" entryType="int8u', 'en-US', '"en-US"', 'en-US'],
  ['char_string', '5', '"5"', '5'],
  ['char_string', 'null', '"null"', 'null'],
  ['char_string', 'a "b" \\n \\', '"a \\"b\\" \\\\n \\\\"', 'a "b" \\n \\'],
  ['char_string', 'a\r\nb\rc\t\0', '"a\\r\\nb\\rc\\t\\u0000"', 'a\r\nb\rc\t\0'],
  ['char_string', 'Küche 温 💡', '"K\\u00fcche \\u6e29 \\U0001f4a1"', 'Küche 温 💡'],
]

const withDefaults = (rows) =>
  generated({
    beside: MODE,
    members: rows.map(([type], code) => attributeXml(code, `Value${code}`, type)).join('\n'),
    cluster: { attributes: rows.map(([, defaultValue], code) => attributeEntry(code, { defaultValue })) },
    manifest: { listsUseAttributeAccessInterface: false },
  })

test.each(DEFAULTS.map((row) => [row[0], row[1], row]))('the %s default %j', async (_, __, row) => {
  const [, , literal, , warned] = row
  const { box, stderr, idl } = await withDefaults([row])
  expect(idl).toContain(` attribute value0${literal === null ? '' : ` default = ${literal}`};\n`)
  const warning = warned === true ? WARNING : warned
  if (warning) expect(diagnosticAt(stderr, box.at('lamp.zap', 'defaultValue'))).toContain(warning)
  else expect(stderr).toBe('')
})

test('a fraction and escaped text come back unchanged', async () => {
  const { box } = await withDefaults([DEFAULTS[0], ...DEFAULTS.filter(([type]) => type === 'char_string')])
  await box.succeed('validate out/Clusters.matter')
  await box.succeed('diff lamp.zap out/Clusters.matter --check')
})

const event = (more, inside = '') => `<event side="server" code="1" ${more}>${inside}</event>`
const command = (name, inside = '', more = '') =>
  `<command source="client" code="1" name="${name}" ${more}>${inside}</command>`
const ofLamp = '<cluster code="6"/>'
const uses = (type) => attributeXml(1, 'Value', type)
const ARGUMENT = '<arg name="Level" type="int8u"/>'

/** The inside of the cluster, what stands beside it, lines of the IDL, and the XML that the warning is at. */
const DEFINITIONS = {
  'an event without a priority': [event('name="Lit"'), '', ['  info event Lit = 1 {'], '<event'],
  'an unknown priority': [event('name="Lit" priority="desc"'), '', ['  info event Lit = 1 {'], '<event'],
  'a priority in capitals': [event('name="Lit" priority="DEBUG"'), '', ['  debug event Lit = 1 {']],
  'an event of two words': [event('name="went out" priority="info"'), '', ['    emits event WentOut;']],
  'an unknown maturity': [
    attributeXml(1, 'Value', 'int8u', 'apiMaturity="beta"'),
    '',
    ['  readonly attribute int8u value = 1;'],
    'beta',
  ],
  'a name that starts with a digit': [
    attributeXml(1, '3D Mode', 'int8u'),
    '',
    ['  readonly attribute int8u _3dMode = 1;', '    ram      attribute _3dMode;'],
    '3D',
  ],
  'a name of which casing leaves nothing': [
    attributeXml(1, '温度', 'int8u'),
    '',
    ['    ram      attribute _u6e29u5ea6;'],
    '温度',
  ],
  'two names that casing makes one': [
    `${attributeXml(1, 'Level+', 'int8u')}\n${attributeXml(2, 'Level-', 'int8u')}`,
    '',
    ['  readonly attribute int8u level = 2;'],
    'Level-',
  ],
  'a command that is called Access': [
    command('Access', ARGUMENT),
    '',
    ['  command Access_(AccessRequest): DefaultSuccess = 1;', '    handle command Access_;'],
    '<command',
  ],
  'a field that starts with a digit': [
    command('Set', '\n<arg name="2nd" type="int8u"/>'),
    '',
    ['    int8u _2nd = 0;'],
    '2nd',
  ],
  'a type that is called as a keyword': [
    uses('Optional'),
    `<struct name="Optional">${ofLamp}</struct>`,
    ['  struct Optional_ {', '  readonly attribute Optional_ value = 1;'],
    '<struct',
  ],
  'a type that casing renames': [
    uses('fan_mode'),
    `<enum name="fan_mode" type="enum8">${ofLamp}</enum>`,
    ['  enum FanMode : enum8 {', '  readonly attribute FanMode value = 1;'],
  ],
  'a struct of two words': [
    uses('Fan step'),
    '<struct name="Fan step"/>',
    ['struct FanStep {', '  readonly attribute FanStep value = 1;'],
  ],
  'global types of one name': [
    '',
    `${MODE}\n<struct name="Mode"/>`,
    ['enum Mode : enum8 {', 'struct Mode_struct {'],
    '<struct',
  ],
  'an item beyond ASCII': [
    '',
    '<enum name="Way" type="enum8"><item name="ÜBER &quot;1&quot;" value="1"/></enum>',
    ['  kBER1 = 1 [spec_name = "\\u00dcBER \\"1\\""];'],
  ],
  'a negative item': [
    '',
    '<enum name="Way" type="enum8">\n<item name="Back" value="-1"/></enum>',
    ['enum Way : enum8 {\n}'],
    'Back',
  ],
  'a negative mask': [
    '',
    '<bitmap name="Bits" type="bitmap8">\n<field name="All" mask="-1"/></bitmap>',
    ['bitmap Bits : bitmap8 {\n}'],
    'All',
  ],
  'a bitmap that is based on an integer': [
    '',
    '<bitmap name="Bits" type="int16u"/>',
    ['bitmap Bits : bitmap16 {'],
  ],
  'an enum of no known size': [
    '',
    '<atomic><type id="0" name="no_data" size="0"/></atomic><enum name="Way" type="no_data"><item name="Far" value="256"/></enum>',
    ['enum Way : enum16 {'],
    '<enum',
  ],
  'a negative length': [
    attributeXml(1, 'Value', 'char_string', 'length="-1"'),
    '',
    ['  readonly attribute char_string value = 1;'],
    'length',
  ],
  'an attribute that nothing can use': [
    attributeXml(1, 'Value', 'int8u', 'readable="false"'),
    '',
    ['  readonly attribute int8u value = 1;'],
    'readable',
  ],
  'two privileges for one operation': [
    command('Set', '<access op="invoke" role="administer"/><access op="invoke" role="manage"/>'),
    '',
    ['  command access(invoke: administer) Set(): DefaultSuccess = 1;'],
    '<command',
  ],
  'an unknown privilege': [
    command('Set', '<access op="invoke" role="owner"/>'),
    '<accessControl><role type="owner"/></accessControl>',
    ['  command access(invoke: administer) Set(): DefaultSuccess = 1;'],
    '<command',
  ],
  "a vendor's command in a standard cluster": [
    command('Set', '', 'manufacturerCode="0xFFF1"'),
    '',
    ['  command Set(): DefaultSuccess = 1;'],
    '<command',
  ],
  'a revision in binary': [
    '<globalAttribute side="either" code="0xFFFD" value="0b11"/>',
    '',
    ['  revision 3;'],
  ],
  'a revision that is no number': [
    '<globalAttribute side="either" code="0xFFFD" value="1.2"/>',
    '',
    ['  revision 1;'],
    '<cluster>',
  ],
  'a description that ends a comment': [
    command('Set', '<description>a */ b /* c *</description>'),
    '',
    ['  /** a * / b / * c * */'],
  ],
}

/** Whichever of attribute 1, command 1 and event 1 the XML has is enabled. */
function withDefinitions([members, beside]) {
  const given = (tag, entry) => (members.includes(tag) ? [entry] : [])
  const cluster = {
    attributes: given('<attribute', attributeEntry(1)),
    commands: members.includes('manufacturerCode') ? [] : given('<command', commandEntry(1, 'client', 1)),
    events: given('<event', { name: 'Lit', code: 1, mfgCode: null, side: 'server', included: 1 }),
  }
  return generated({ members, beside, cluster })
}

test.each(Object.entries(DEFINITIONS))('%s', async (_, row) => {
  const [, , lines, warnedAt] = row
  const { box, stderr, idl } = await withDefinitions(row)
  for (const line of lines) expect(idl).toContain(`\n${line}\n`)
  if (warnedAt) expect(diagnosticAt(stderr, box.at('zcl/lamp.xml', warnedAt))).toContain(WARNING)
  else expect(stderr).not.toContain(WARNING)
})

const oddDevice = () =>
  generated(
    { zap: zapFile([], { endpointTypes: [{ ...endpointTypeEntry([]), deviceIdentifiers: [null] }] }) },
    (box) => ['lamp.zap', 'zcl/lamp.xml'].forEach((file) => box.replace(file, 'MA-lamp', '3-way lamp')),
  )

test('a device type with an odd name and no stored ID, on an endpoint without clusters', async () => {
  const { box, stderr, idl } = await oddDevice()
  expect(idl).toContain('endpoint 1 {\n  device type _3_way_lamp = 256, version 3;\n\n}')
  expect(diagnosticAt(stderr, box.at('zcl/lamp.xml', '<deviceType>'))).toContain(WARNING)
})

test.each([
  ['an attribute', { members: attributeXml(-1, 'Value', 'int8u') }, 'zcl/lamp.xml', '"-1"'],
  [
    'a field',
    { members: command('Set', '\n<arg name="A" type="int8u" fieldId="-1"/>') },
    'zcl/lamp.xml',
    '"-1"',
  ],
  ['an endpoint', { zap: zapFile(undefined, { endpoints: [endpointEntry(-1)] }) }, 'lamp.zap', '-1'],
  [
    'a version',
    { zap: zapFile([], { endpointTypes: [{ ...endpointTypeEntry([]), deviceVersions: [-1] }] }) },
    'lamp.zap',
    '-1',
  ],
  [
    'a second cluster',
    {
      beside: `${clusterXml('Fan', '0xFFF1FC01')}\n${clusterXml('Vent', '0xFC01').replace('<cluster>', '<cluster manufacturerCode="0xFFF1">')}`,
      zap: zapFile([
        clusterEntry({ name: 'Fan', code: 0xfff1fc01 }),
        clusterEntry({ name: 'Vent', code: 0xfc01, mfgCode: 0xfff1 }),
      ]),
    },
    'zcl/lamp.xml',
    'manufacturerCode',
  ],
])('an ID that %s cannot have is an error', async (_, parts, file, text) => {
  const box = lampProject(parts)
  expect(diagnosticAt(await refusal(box, GENERATE), box.at(file, text))).toContain(
    'error inexpressible-in-idl',
  )
})

withSdkParser("the Matter SDK's parser", () => {
  test('reads each default as it is meant', async () => {
    const [{ error, endpoints }] = parsedBySdk([(await withDefaults(DEFAULTS)).idl])
    expect(error).toBeUndefined()
    expect(endpoints[0].server_clusters[0].attributes.map((it) => it.default)).toEqual(
      DEFAULTS.map(([, , , read]) => read),
    )
  })

  test('accepts each odd definition', async () => {
    const texts = [(await oddDevice()).idl]
    for (const row of Object.values(DEFINITIONS)) texts.push((await withDefinitions(row)).idl)
    expect(parsedBySdk(texts).flatMap(({ error }) => error ?? [])).toEqual([])
  })

  test('accepts every keyword as the name of everything', async () => {
    const words = [...IDL_KEYWORDS, 'true', 'false', 'spec_name']
    const each = (xmlOf) => words.map((word, code) => xmlOf(word, code, `name="${word}" type="${word}"`))
    const members = each(
      (word, code, field) => `${attributeXml(code, word, word)}
        <command source="client" code="${code}" name="${word}" response="${word}"><arg ${field}/></command>
        <event side="server" code="${code}" name="${word}" priority="info"><field ${field}/></event>`,
    )
    const beside = each(
      (word, code, field) => `${clusterXml(word, code + 100)}
        <struct name="${word}">${ofLamp}<item ${field}/></struct>
        <enum name="${word}" type="enum8"><item name="${word}" value="1"/></enum>`,
    )
    const clusters = [
      clusterEntry({
        attributes: each((_, code) => attributeEntry(code, { defaultValue: '1' })),
        commands: each((_, code) => commandEntry(code, 'client', 1)),
        events: each((name, code) => ({ name, code, mfgCode: null, side: 'server', included: 1 })),
      }),
      ...each((name, code) => clusterEntry({ name, code: code + 100 })),
    ]
    const { idl } = await generated({
      members: members.join(''),
      beside: beside.join(''),
      zap: zapFile(clusters),
    })
    const [{ error, endpoints }] = parsedBySdk([idl])
    expect(error).toBeUndefined()
    expect(endpoints[0].server_clusters).toHaveLength(words.length + 1)
  })
})
