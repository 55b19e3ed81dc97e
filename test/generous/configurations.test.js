import { FEATURE_LEVEL } from '#shared/configuration/configuration'
import {
  attributeEntry,
  attributeXml,
  clusterEntry,
  endpointEntry,
  GENERATE,
  lampProject,
  refusal,
  render,
  zapFile,
} from '../support/lamp'
import { diagnosticAt } from '../support/sandbox'

const members = attributeXml(0, 'A', 'int8u')
const NAMES = '{{#all_user_clusters}}{{name}};{{/all_user_clusters}}'
const eachAttribute = (text) =>
  `{{#user_endpoints}}{{#user_clusters}}{{#user_cluster_attributes}}${text}{{/user_cluster_attributes}}{{/user_clusters}}{{/user_endpoints}}`

describe('a feature level that is ahead', () => {
  test.each([
    ['lamp.zap', '"featureLevel": 107', `"featureLevel": ${FEATURE_LEVEL + 1}`],
    ['zcl/zcl.json', '{', '{\n"requiredFeatureLevel": 200,'],
    ['gen/gen.json', '{', '{\n"requiredFeatureLevel": 200,'],
  ])('in %s is a warning', async (file, before, after) => {
    const box = lampProject()
    box.replace(file, before, after)
    const { stderr } = await box.succeed(GENERATE)
    expect(diagnosticAt(stderr, box.at(file, 'eatureLevel'))).toMatch(
      /warning feature-level[^]*upgrade Zapline/,
    )
    expect(box.read('out/out.txt')).toBe('ok')
  })

  test('is kept by an edit', async () => {
    const box = lampProject({ zap: zapFile(undefined, { featureLevel: 200 }) })
    await box.succeed('edit lamp.zap disable 1/Lamp')
    expect(box.read('lamp.zap')).toContain('"featureLevel": 200')
  })
})

test.each([
  ['NVM', 'Lamp'],
  ['RAM', ''],
])('a stale attribute in %s gives the clusters with tokens %j', async (storageOption, names) => {
  const cluster = { attributes: [attributeEntry(0x77, { storageOption })] }
  const template = '{{#token_attribute_clusters}}{{name}}{{/token_attribute_clusters}}'
  const box = lampProject({ members, cluster, template })
  await box.succeed(GENERATE)
  expect(box.read('out/out.txt')).toBe(names)
})

describe('odd values', () => {
  test('a flag that ZAP reads as off is off, with a warning; validate calls it an error', async () => {
    const cluster = { attributes: [attributeEntry(0, { singleton: 'true' })] }
    const box = lampProject({ members, cluster, template: eachAttribute('{{singleton}}') })
    const at = box.at('lamp.zap', '"true"')
    expect(diagnosticAt((await box.succeed(GENERATE)).stderr, at)).toMatch(
      /warning .*as in ZAP, it is read as 0/,
    )
    expect(box.read('out/out.txt')).toBe('0')
    expect(diagnosticAt((await box.run('validate lamp.zap')).stderr, at)).toContain('error unexpected-value')
  })

  test('they say nothing in an entry that is off, and an edit leaves them as they are', async () => {
    const box = lampProject({
      members,
      cluster: { attributes: [attributeEntry(0, { included: 0, minInterval: 'soon' })] },
    })
    expect((await box.succeed(GENERATE)).stderr).toBe('')
    await box.succeed('edit lamp.zap set 1/Lamp/FeatureMap --storage NVM')
    expect(box.read('lamp.zap')).toContain('"minInterval": "soon"')
  })

  test('any number turns an event on', async () => {
    const parts = {
      members: '<event side="server" code="0" name="Rang" priority="info"/>',
      cluster: { events: [{ code: 0, included: 12 }] },
    }
    const template =
      '{{#user_endpoints}}{{#user_clusters}}{{#user_cluster_events}}{{#if included}}{{name}}{{/if}}{{/user_cluster_events}}{{/user_clusters}}{{/user_endpoints}}'
    expect(await render(template, parts)).toBe('Rang')
  })

  test('a code in hexadecimal text counts, with a warning that it does not in ZAP', async () => {
    const box = lampProject({ cluster: { code: '0x0006' }, template: NAMES })
    expect((await box.succeed(GENERATE)).stderr).toContain('warning unlike-zap')
    expect(box.read('out/out.txt')).toBe('Lamp;')
  })

  test.each([
    ['format 2', (type) => (type.deviceIdentifiers = ['0x0100'])],
    [
      'format 0',
      (type) => {
        for (const key of ['deviceTypes', 'deviceVersions', 'deviceIdentifiers']) delete type[key]
        Object.assign(type, { deviceTypeName: 'MA-lamp', deviceTypeCode: '0x0100' })
      },
    ],
  ])('IDs and intervals that %s has as text reach templates as they are written', async (_, change) => {
    const attributes = [attributeEntry(0, { minInterval: '0x0A' })]
    const zap = zapFile([clusterEntry({ attributes })], {
      endpoints: [endpointEntry(1, { profileId: '0x0104' })],
    })
    change(zap.endpointTypes[0])
    const details =
      '{{#generated_endpoint_type_details}}{{profileId}} {{deviceId}}{{/generated_endpoint_type_details}}'
    expect(await render(`${details} ${eachAttribute('{{minInterval}}')}`, { members, zap })).toBe(
      '0x0104 0x0100 0x0A',
    )
  })
})

describe('a cluster that the data model lacks', () => {
  const [SCENES, THERMOSTAT] = [5, 0x201].map((code) => clusterEntry({ name: `Cluster ${code}`, code }))
  const project = (...clusters) =>
    lampProject({ zap: zapFile([...clusters, clusterEntry()]), template: NAMES })
  const codesIn = (box, file) => JSON.parse(box.read(file)).endpointTypes[0].clusters.map(({ code }) => code)

  test('is left out with a warning if it is a standard one', async () => {
    const box = project(SCENES)
    expect((await box.succeed(GENERATE)).stderr).toContain(
      'warning unknown-cluster: cluster Cluster 5 (0x0005)',
    )
    expect(box.read('out/out.txt')).toBe('Lamp;')
  })

  test.each([{ code: 0xfff1fc00 }, { code: 0xfc00 }, { code: 7, mfgCode: 0x1234 }])(
    "stops the run if it is a vendor's: %j",
    async (id) => {
      expect(await refusal(project(clusterEntry(id)))).toContain('error unknown-cluster')
    },
  )

  test('convert drops it if it is retired, says so, and keeps one that is only newer than the SDK', async () => {
    const box = project(SCENES, THERMOSTAT, clusterEntry({ code: 0xfff1fc00 }))
    const { stdout, stderr } = await box.succeed('convert lamp.zap -o new.zap')
    expect(codesIn(box, 'new.zap')).toEqual([0x201, 0xfff1fc00, 6])
    expect(stdout).toMatch(/Cluster 5.*removed, since the specification has retired/)
    const line = Number(box.at('lamp.zap', 'Cluster 513').split(':')[1]) - 1
    expect(diagnosticAt(stderr, `lamp.zap:${line}:`)).toContain('Cluster 513')
  })

  test('upgrade takes nothing away', async () => {
    const box = project(SCENES)
    await box.succeed('upgrade lamp.zap')
    expect(codesIn(box, 'lamp.zap')).toEqual([5, 6])
  })
})

describe('--strict', () => {
  const project = () =>
    lampProject({
      members: attributeXml(0, 'A', 'int8u', 'max="10" default="20"'),
      cluster: { attributes: [attributeEntry(0)] },
    })

  test.each([
    [`${GENERATE} --strict`, {}],
    [GENERATE, { ZAPLINE_STRICT: '1' }],
    ['convert lamp.zap -o out/new.zap --strict', {}],
  ])('makes a warning fatal, and nothing is written: %s %j', async (command, env) => {
    const box = project()
    const { status, stderr } = await box.run(command, { env })
    expect([status, box.list('out')]).toEqual([1, []])
    expect(stderr).toContain('error invalid-xml-default')
  })

  test('passes a project without one', async () => {
    expect((await lampProject().run(`${GENERATE} --strict`)).status).toBe(0)
    expect((await project().run(GENERATE, { env: { ZAPLINE_STRICT: '0' } })).status).toBe(0)
  })
})

test('what a script logs stays out of a JSON report', async () => {
  const box = lampProject({ files: { 'rule.js': 'exports.postLoad = () => console.log("checked %d", 3)' } })
  const { stdout, stderr } = await box.succeed(
    'convert lamp.zap -o new.zap --postImportScript rule.js --json',
  )
  expect([JSON.parse(stdout).files.length, stderr]).toEqual([1, 'checked 3\n'])
})
