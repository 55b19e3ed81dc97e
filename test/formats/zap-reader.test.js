import { Report } from '#shared/diagnostics/report'
import { readZapFile } from '#electron/formats/zap/read'
import {
  attributeEntry,
  attributeXml,
  clusterEntry,
  endpointEntry,
  GENERATE,
  lampProject,
  packageEntry,
  refusal,
  zapFile,
} from '../support/lamp'
import { diagnosticAt, Sandbox } from '../support/sandbox'

function read(content) {
  const report = new Report()
  const zap = readZapFile(new Sandbox({ 'a.zap': content }).path('a.zap'), report)
  expect(report.diagnostics).toEqual([])
  return zap.configuration
}

const oldFile = (clusters, more) => ({
  endpointTypes: [
    { name: 'Type', deviceTypeName: 'HA-lamp', deviceTypeCode: 256, deviceTypeProfileId: 260, clusters },
  ],
  endpoints: [endpointEntry(1, { profileId: '0x0104', endpointVersion: 2, deviceIdentifier: 257 })],
  ...more,
})

describe('file formats', () => {
  test('format 0 moves each command to the sides that send and receive it', () => {
    const commands = [
      { code: 1, source: 'client', incoming: 1, outgoing: 1 },
      { code: 2, source: 'client', incoming: 0, outgoing: 0 },
    ]
    const {
      endpointTypes: [type],
      endpoints,
    } = read(oldFile([clusterEntry({ side: 'client', commands }), clusterEntry()]))
    const sent = { code: 1, mfgCode: null, source: 'client', isEnabled: 1 }
    expect(type.clusters.map((it) => it.commands)).toEqual([
      [{ ...sent, isIncoming: 0 }],
      [{ ...sent, isIncoming: 1 }],
    ])
    expect(type).toMatchObject({
      deviceTypes: [{ code: 256, name: 'HA-lamp' }],
      deviceVersions: [2],
      deviceIdentifiers: [257],
    })
    expect(endpoints[0].profileId).toBe(260)
  })

  test('format 1 unpacks its lines, even with a bar in a default', () => {
    const packed = clusterEntry({
      code: '0x0006',
      attributes: [
        '+ | 0x0004 | 0x1002 | server | Ext | singleton |       |   a | b => c | 1 | 2 | 65534 | 3 => the name [char_string]',
      ],
      commands: ['0x0001 |        | client | 1 | 0 => On'],
      events: ['- | 0x0002 |        | server => Seen'],
    })
    const configuration = read(oldFile([packed], { fileFormat: 1, keyValuePairs: ['policy = a = b'] }))
    expect(configuration.keyValuePairs).toEqual([{ key: 'policy', value: 'a = b' }])
    expect(configuration.endpointTypes[0].clusters[0]).toMatchObject({
      code: 6,
      attributes: [
        {
          name: 'the name',
          type: 'char_string',
          code: 4,
          mfgCode: 0x1002,
          storageOption: 'External',
          singleton: 1,
          bounded: 0,
          defaultValue: 'a | b => c',
          minInterval: 2,
          reportableChange: 3,
        },
      ],
      commands: [{ name: 'On', code: 1, isIncoming: 1 }],
      events: [{ name: 'Seen', code: 2, included: 0 }],
    })
  })

  test('format 2 keeps unknown keys, and takes other spellings', () => {
    const attributes = [
      attributeEntry('16', {
        included: true,
        bounded: null,
        reportable: 'false',
        defaultValue: 5,
        note: 'mine',
      }),
    ]
    const { endpointTypes, owner } = read(zapFile([clusterEntry({ attributes })], { owner: 'me' }))
    expect(endpointTypes[0].clusters[0].attributes).toMatchObject([
      { code: 16, included: 1, bounded: 0, reportable: 0, defaultValue: '5', note: 'mine' },
    ])
    expect(owner).toBe('me')
  })

  test.each([
    ['UTF-8', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('a byte-order mark selects %s', (_, encode) => {
    expect(read(encode(JSON.stringify(zapFile([], { creator: 'é' })))).creator).toBe('é')
  })
})

describe('a bad file', () => {
  test.each([
    ['"networkId": 0', '"networkId": 0 "x": 1', 'invalid-json: invalid JSON: comma expected'],
    ['"endpointId": 1', '"endpointId": "one"', 'endpoints[0].endpointId: expected an integer, found "one"'],
    ['"fileFormat": 2', '"fileFormat": 3', 'file format 3 is newer'],
    ['"endpointTypeIndex": 0', '"endpointTypeIndex": 4', 'endpoint 1 refers to endpoint type 4'],
    ['"keyValuePairs": []', '"keyValuePairs": ["bare"]', '"bare" is not a line of file format 1'],
    ['zcl/zcl.json', 'lost/zcl.json', 'missing-package: the data model'],
  ])('with %s as %s is refused at that line', async (before, after, message) => {
    const box = lampProject()
    box.replace('lamp.zap', before, after)
    expect(diagnosticAt(await refusal(box), box.at('lamp.zap', after))).toContain(message)
  })

  test.each([
    ['', 'lamp.zap:1:1: error empty-file'],
    ['{\n"endpointTypes": [', 'lamp.zap:2:19: error truncated-file: the file ends too soon'],
    ['{}', 'lamp.zap:1:1: error unexpected-value: endpointTypes: this value is missing'],
  ])('%j is refused', async (content, message) => {
    expect(await refusal(lampProject({ files: { 'lamp.zap': content } }))).toContain(message)
  })

  test('that does not exist is refused', async () => {
    expect(await refusal(lampProject(), 'generate lost.zap -o out')).toBe(
      'lost.zap: error unreadable-file: cannot read this file: no such file\n',
    )
  })

  test('entries that are repeated, or name another device type, get warnings', async () => {
    const attributes = [attributeEntry(0, { defaultValue: '1' }), attributeEntry(0, { defaultValue: '2' })]
    const zap = zapFile([
      clusterEntry({ attributes }),
      clusterEntry(),
      clusterEntry({ code: 99, enabled: 0 }),
    ])
    zap.endpointTypes[0].deviceTypes[0].name = 'MA-old'
    const template =
      '{{#user_endpoints}}{{#user_clusters}}{{#user_cluster_attributes}}{{defaultValue}}{{/user_cluster_attributes}}{{/user_clusters}}{{/user_endpoints}}'
    const box = lampProject({ zap, template, members: attributeXml(0, 'A', 'int8u') })
    const { stderr } = await box.succeed(GENERATE)
    expect(stderr.match(/warning [\w-]+/g)).toEqual([
      'warning unknown-device-type',
      'warning duplicate-entry',
      'warning duplicate-entry',
    ])
    expect(stderr).toContain('the data model has this code as "MA-lamp"')
    expect(box.read('out/out.txt')).toBe('1')
  })
})

describe('package paths', () => {
  function withDataModelAt(entry) {
    const box = lampProject()
    const dataModel = { type: 'zcl-properties', ...entry(box) }
    box.write(
      'lamp.zap',
      zapFile([], { package: [dataModel, packageEntry('gen/gen.json', 'gen-templates-json')] }),
    )
    return box
  }

  test.each([
    ['relative, from Windows', () => ({ pathRelativity: 'relativeToZap', path: 'gen\\..\\zcl\\zcl.json' })],
    ['absolute', (box) => ({ pathRelativity: 'absolute', path: box.path('zcl/zcl.json') })],
    ['without a relativity', (box) => ({ path: box.path('zcl/zcl.json') })],
    ['from the home folder', () => ({ pathRelativity: 'relativeToHome', path: '../zcl/zcl.json' })],
    ['with variables', () => ({ pathRelativity: 'resolveEnvVars', path: '$SDK/${SDK_PART}/zcl.json' })],
  ])('%s', async (_, entry) => {
    const box = withDataModelAt(entry)
    await box.succeed(GENERATE, { env: { SDK: box.folder, SDK_PART: 'zcl' } })
    expect(box.read('out/out.txt')).toBe('ok')
  })

  test('a variable that is not set is named', async () => {
    const box = withDataModelAt(() => ({ pathRelativity: 'resolveEnvVars', path: '$SDK/zcl.json' }))
    expect(diagnosticAt(await refusal(box), box.at('lamp.zap', '$SDK'))).toContain(
      'variable SDK, which is not set',
    )
  })
})
