// A small data model and configuration of our own, which tests vary.
import { Sandbox } from './sandbox'

const INTEGERS = [8, 16, 24, 32, 64].flatMap((bits) =>
  [`int${bits}u`, `int${bits}s`].map((name) => [name, bits / 8]),
)
const SIZED = [
  ...INTEGERS,
  ...Object.entries({
    boolean: 1,
    enum8: 1,
    enum16: 2,
    bitmap8: 1,
    bitmap32: 4,
    bitmap64: 8,
    single: 4,
    double: 8,
  }),
  ...Object.entries({ fabric_idx: 1, attrib_id: 4 }),
]
const UNSIZED = ['char_string', 'long_char_string', 'octet_string', 'long_octet_string', 'array', 'struct']

export const TYPES_XML = `<configurator>
<atomic>
${SIZED.map(([name, size], id) => `<type id="${id}" name="${name}" size="${size}"/>`).join('\n')}
${UNSIZED.map((name, id) => `<type id="${100 + id}" name="${name}"/>`).join('\n')}
<type id="200" name="temperature" size="2" signed="true"/>
</atomic>
<accessControl>
  <operation type="read"/><operation type="write"/><operation type="invoke"/>
  <role type="view"/><role type="operate"/><role type="manage"/><role type="administer"/>
</accessControl>
<global>
  <attribute side="server" code="0xFFFD" define="REVISION" type="int16u" default="1">ClusterRevision</attribute>
  <attribute side="server" code="0xFFFC" define="FEATURES" type="bitmap32" default="0">FeatureMap</attribute>
  <attribute side="server" code="0xFFFB" define="ATTRIBUTES" type="array" entryType="attrib_id">AttributeList</attribute>
</global>
</configurator>`

export const MANIFEST = {
  category: 'matter',
  version: 1,
  xmlRoot: ['.'],
  xmlFile: ['types.xml', 'lamp.xml'],
  defaultReportingPolicy: 'mandatory',
  listsUseAttributeAccessInterface: true,
  fabricHandling: {
    automaticallyCreateFields: true,
    indexFieldId: 254,
    indexFieldName: 'FabricIndex',
    indexType: 'fabric_idx',
  },
}

export function clusterXml(name, code, members = '') {
  return `<cluster>
<name>${name}</name><code>${code}</code><define>${name.toUpperCase()}_CLUSTER</define><domain>Test</domain>
<description>About ${name}.</description>
${members}
</cluster>`
}

export function attributeXml(code, name, type, more = '') {
  return `<attribute side="server" code="${code}" name="${name}" define="${name.toUpperCase()}" type="${type}" ${more}/>`
}

export function lampXml(members = '', beside = '') {
  return `<configurator>
<deviceType>
  <name>MA-lamp</name><domain>Test</domain><typeName>Lamp</typeName><profileId>0x0103</profileId><deviceId>0x0100</deviceId>
</deviceType>
${clusterXml('Lamp', '0x0006', members)}
${beside}
</configurator>`
}

export function attributeEntry(code, settings = {}) {
  return {
    name: `attribute ${code}`,
    code,
    mfgCode: null,
    side: 'server',
    type: 'int8u',
    included: 1,
    storageOption: 'RAM',
    singleton: 0,
    bounded: 0,
    defaultValue: '',
    reportable: 1,
    minInterval: 1,
    maxInterval: 65534,
    reportableChange: 0,
    ...settings,
  }
}

export const commandEntry = (code, source, isIncoming, more) => ({
  code,
  mfgCode: null,
  source,
  isIncoming,
  isEnabled: 1,
  ...more,
})

export const clusterEntry = (more) => ({
  name: 'Lamp',
  code: 6,
  mfgCode: null,
  side: 'server',
  enabled: 1,
  ...more,
})

export const packageEntry = (path, type, more) => ({ pathRelativity: 'relativeToZap', path, type, ...more })

export function endpointTypeEntry(clusters) {
  return {
    name: 'Lamp type',
    deviceTypes: [{ code: 256, profileId: 259, name: 'MA-lamp' }],
    deviceVersions: [3],
    deviceIdentifiers: [256],
    clusters,
  }
}

export const endpointEntry = (endpointId, more) => ({
  endpointTypeIndex: 0,
  profileId: 259,
  endpointId,
  networkId: 0,
  ...more,
})

export function zapFile(clusters = [clusterEntry()], more = {}) {
  return {
    fileFormat: 2,
    featureLevel: 107,
    keyValuePairs: [],
    package: [
      packageEntry('zcl/zcl.json', 'zcl-properties'),
      packageEntry('gen/gen.json', 'gen-templates-json'),
    ],
    endpointTypes: [endpointTypeEntry(clusters)],
    endpoints: [endpointEntry(1)],
    ...more,
  }
}

export function templateManifest(more = {}) {
  return { categories: ['matter'], templates: [{ path: 'main.zapt', output: 'out.txt' }], ...more }
}

/** A project whose parts can each be replaced. `members` is the inside of the Lamp cluster. */
export function lampProject({
  members,
  beside,
  cluster,
  zap,
  template = 'ok',
  partials = {},
  manifest,
  gen,
  files,
} = {}) {
  const partialList = Object.keys(partials).map((name) => ({ name, path: `${name}.zapt` }))
  return new Sandbox({
    'zcl/zcl.json': { ...MANIFEST, ...manifest },
    'zcl/types.xml': TYPES_XML,
    'zcl/lamp.xml': lampXml(members, beside),
    'gen/gen.json': templateManifest({ partials: partialList, ...gen }),
    'gen/main.zapt': template,
    ...Object.fromEntries(Object.entries(partials).map(([name, text]) => [`gen/${name}.zapt`, text])),
    'lamp.zap': zap ?? zapFile([clusterEntry(cluster)]),
    ...files,
  })
}

export const GENERATE = 'generate lamp.zap -o out'

/** The text of a template that has to render without any diagnostic. */
export async function render(template, parts = {}) {
  const box = lampProject({ ...parts, template })
  expect(await box.run(GENERATE)).toMatchObject({ status: 0, stderr: '' })
  return box.read('out/out.txt')
}

/** The diagnostics of a run that has to fail and write nothing. */
export async function refusal(box, args = GENERATE) {
  const { status, stderr } = await box.run(args)
  expect({ status, written: box.list('out') }).toEqual({ status: 1, written: [] })
  return stderr
}
