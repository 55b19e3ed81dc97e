import YAML from 'yaml'
import { Report } from '#shared/diagnostics/report'
import { bindProject } from '#shared/project/bind'
import { validateAgain } from '#shared/validation/validate-again'
import { edit, inspect, newDevice } from '../support/dimmer'
import { apply, changedLines, documentOpener, findingsOf } from '../support/documents'

/** Changes the file as a text editor would, past what operations refuse. */
function tamper(box, change) {
  const parts = inspect(box)
  change(parts)
  box.write('app.zap', parts.zap)
}

async function findings(box, more = '') {
  const { stdout, status } = await box.run(`validate app.zap ${more}`)
  const found = JSON.parse(stdout).results[0].findings
  expect(status).toBe(found.some(({ severity }) => severity === 'error') ? 1 : 0)
  return found
}

const codes = async (box, more) => (await findings(box, more)).map(({ code }) => code)
const setFeatures = (cluster, value) => (it) => (it.attribute(1, cluster, 'FeatureMap').defaultValue = value)
const setDefault = (name, value) => (it) => (it.attribute(1, 'On/Off', name).defaultValue = value)

test.each(['Plug', 'Light', 'Switch', 'Power', 'Strip'])('a new %s has no finding', async (device) => {
  expect(await findings(await newDevice(device))).toEqual([])
})

describe.each([
  [
    'missing-element',
    'Light',
    [],
    (it) => (it.attribute(1, 'On/Off', 'OnTime').included = 0),
    /OnTime is disabled, but it is required when feature Lighting is on/,
    '"name": "OnTime"',
  ],
  [
    'missing-feature',
    'Light',
    [],
    setFeatures('On/Off', '0'),
    /the device type Light requires it/,
    '"defaultValue": "0"',
  ],
  [
    'disallowed-feature',
    'Plug',
    [],
    setFeatures('On/Off', '2'),
    /Fading is on, but it is allowed only when feature Lighting is on/,
    '"defaultValue": "2"',
  ],
  [
    'disallowed-element',
    'Plug',
    ['enable 1/OnOff/OnTime'],
    () => {},
    /OnTime is enabled, but it is allowed only/,
    '"name": "OnTime"',
  ],
  [
    'missing-cluster',
    'Plug',
    ['disable 1/OnOff'],
    () => {},
    /lacks the server of On\/Off, which Plug requires/,
    '"code": 266',
  ],
  [
    'missing-binding',
    'Switch',
    ['disable 1/Binding'],
    () => {},
    /is a client of On\/Off/,
    '"name": "On/Off"',
  ],
  ['missing-root', 'Plug', ['delete-endpoint 0'], () => {}, /Root Node/, '"endpoints"'],
  [
    'missing-parent',
    'Plug',
    [],
    (it) => (it.endpoint(1).parentEndpointIdentifier = 9),
    /parent 9/,
    '"parentEndpointIdentifier": 9',
  ],
  [
    'root-with-parent',
    'Plug',
    [],
    (it) => (it.endpoint(0).parentEndpointIdentifier = 1),
    /is the root/,
    '"parentEndpointIdentifier": 1',
  ],
  ['invalid-default', 'Light', [], setDefault('OnTime', '1001'), /outside its range of 0 to 1000/, '"1001"'],
  ['invalid-default', 'Light', [], setDefault('OnTime', 'o'), /not an integer/, '"o"'],
  ['invalid-default', 'Light', [], setDefault('OnTime', null), /not nullable/, 'null'],
  [
    'invalid-default',
    'Plug',
    ['enable 1/OnOff/Mode'],
    setDefault('Mode', '1'),
    /not an item of ModeEnum/,
    '"1"',
  ],
  [
    'invalid-default',
    'Plug',
    ['enable 1/OnOff/Label'],
    setDefault('Label', 'ééééé'),
    /10 bytes long/,
    'ééééé',
  ],
  [
    'revision-drift',
    'Plug',
    [],
    setDefault('ClusterRevision', '3'),
    /is 3, and the data model is at 4/,
    '"3"',
  ],
  ['revision-drift', 'Plug', [], (it) => (it.type(1).deviceVersions = [1]), /revision of Plug is 1/, '1'],
])('%s', (code, device, edits, change, message, line) => {
  const isAddition = [
    'missing-element',
    'missing-feature',
    'missing-cluster',
    'missing-binding',
    'missing-root',
  ].includes(code)
  test(`says ${message}, at its line, and --fix mends it ${isAddition ? 'unasked' : 'only when asked'}`, async () => {
    const box = await newDevice(device)
    for (const words of edits) await edit(box, words)
    tamper(box, change)
    const found = (await findings(box)).find((it) => it.code === code)
    expect(found.message).toMatch(message)
    expect(
      box
        .read('app.zap')
        .split('\n')
        .slice(found.line - 1, found.line + 1)
        .join(),
    ).toContain(line)
    const before = box.read('app.zap')
    await findings(box, '--fix')
    expect(box.read('app.zap') !== before).toBe(isAddition)
    expect(await findings(box, isAddition ? '' : `--fix --only ${code}`)).toEqual([])
    expect(await findings(box)).toEqual([])
  })
})

describe.each([
  [
    'unmet-choice',
    'Power',
    [],
    setFeatures('Source', '0'),
    /exactly 1 of Wired and Battery must be on, and none is/,
  ],
  ['missing-child', 'Strip', ['delete-endpoint 3'], () => {}, /needs 2 Plug endpoints below it, and has 1/],
  [
    'parent-cycle',
    'Plug',
    ['add-endpoint --device Plug --parent 1'],
    (it) => (it.endpoint(1).parentEndpointIdentifier = 2),
    /1 → 2 → 1/,
  ],
  [
    'invalid-storage',
    'Plug',
    [],
    (it) => (it.attribute(1, 'On/Off', 'OnOff').storageOption = 'Disk'),
    /"Disk"/,
  ],
  [
    'incompatible-device-types',
    'Plug',
    ['enable 1/OnOff --side client', 'enable 1/Binding'],
    (it) => {
      it.type(1).deviceTypes.push({ code: 0x103, name: 'MA-switch' })
      it.type(1).deviceVersions.push(2)
    },
    /Plug and Switch cannot share an endpoint: both are application devices/,
  ],
])('%s', (code, device, edits, change, message) => {
  test('needs a decision, so it is mended only when it is named', async () => {
    const box = await newDevice(device)
    for (const words of edits) await edit(box, words)
    tamper(box, change)
    expect(await findings(box, '--fix')).toEqual([
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    ])
    expect(await findings(box, `--fix --only ${code}`)).toEqual([])
  })
})

test('duplicate and impossible IDs, a misplaced root and a stray feature bit are found', async () => {
  const box = await newDevice()
  tamper(box, (it) => {
    setFeatures('On/Off', '0x80')(it)
    it.zap.endpoints.push({ ...it.endpoint(0), endpointId: 0xffff }, { ...it.endpoint(0) })
  })
  expect((await codes(box)).sort()).toEqual([
    'duplicate-endpoint',
    'invalid-endpoint',
    'misplaced-root',
    'unknown-feature',
  ])
})

test('features that code serves, and conditions that only the device knows, are never an error', async () => {
  const box = await newDevice()
  await edit(box, 'enable 1/OnOff/OnTime')
  await edit(box, 'set 1/OnOff/FeatureMap --storage External')
  box.replace(
    'zcl/lamp.xml',
    /(name="Mode" [^>]*)\/>/,
    '$1><mandatoryConform><condition name="Sleepy"/></mandatoryConform></attribute>',
  )
  expect(await findings(box)).toMatchObject([
    { code: 'undecided', severity: 'note', fields: { clusters: 'On/Off' } },
  ])
})

test('provisional and deprecated elements get a warning, unless the user has no choice', async () => {
  const box = await newDevice()
  await edit(box, 'enable 1/OnOff/Mode')
  await edit(box, 'enable 1/OnOff/Label')
  box.replace('zcl/lamp.xml', /(name="Mode" [^>]*)\/>/, '$1><provisionalConform/></attribute>')
  box.replace('zcl/lamp.xml', /(name="Label" [^>]*)\/>/, '$1><deprecateConform/></attribute>')
  box.replace('zcl/lamp.xml', 'name="Off"', 'name="Off" apiMaturity="provisional"')
  expect((await findings(box)).map(({ code, element }) => [code, element])).toEqual([
    ['provisional', 'Mode'],
    ['deprecated', 'Label'],
  ])
})

test('a revision and a default that change in the XML are reported and offered, and nothing changes unasked', async () => {
  const box = await newDevice('Light')
  const before = box.read('app.zap')
  box.replace('zcl/lamp.xml', 'value="4"', 'value="5"')
  box.replace('zcl/lamp.xml', 'default="0" max="1000"', 'default="7" max="1000"')
  expect((await findings(box)).map(({ code, fix }) => [code, fix.title])).toEqual([
    ['revision-drift', 'set it to 5'],
    ['default-drift', 'set it to 7'],
  ])
  expect((await box.run('validate app.zap --fix --only revision-drift --dry-run')).stderr).toMatch(
    /^\+.*"5"/m,
  )
  expect(box.read('app.zap')).toBe(before)
  expect(await codes(box, '--fix')).toEqual(['revision-drift', 'default-drift'])
  expect(await codes(box, '--fix --only revision-drift')).toEqual(['default-drift'])
  expect(await codes(box, '--fix --only default-drift')).toEqual([])
  expect(changedLines(before, box.read('app.zap')).added).toHaveLength(2)
})

describe('reports', () => {
  let box
  beforeAll(async () => {
    box = await newDevice('Light')
    box.write('good.zap', box.read('app.zap'))
    tamper(box, (it) => {
      setDefault('OnTime', '[2000]')(it)
      it.attribute(1, 'On/Off', 'OnOff').included = 0
      it.endpoint(1).parentEndpointIdentifier = 9
    })
  })

  test("have ZAP's form, for a list of files with commas", async () => {
    const { stdout, stderr } = await box.run('validate -i app.zap,good.zap')
    expect(stderr).toMatch(
      /^app.zap:\d+:\d+: error missing-parent: .*\n {2}hint: --fix --only missing-parent will give .*\(breaking\)\n {4}endpoint 1: parent 9 → none\n/,
    )
    expect(JSON.parse(stdout)).toMatchObject({
      zapFiles: ['app.zap', 'good.zap'],
      summary: { errors: 3, warnings: 0, endpoints: 4, clusters: 4 },
      results: [
        {
          endpoints: [{ endpointId: 1, issues: { endpointId: [expect.any(String)] } }],
          attributes: [
            {
              endpointIdentifiers: [1],
              clusterName: 'On/Off',
              attributeName: 'OnTime',
              defaultValue: '[2000]',
            },
          ],
          conformance: [
            { endpointId: 1, clusterName: 'On/Off', warnings: [expect.stringContaining('OnOff')] },
          ],
        },
        { zapFile: 'good.zap', summary: { errors: 0 } },
      ],
    })
  })

  test('take their format from the name of their file', async () => {
    expect(await box.run('validate app.zap -o out/r.yaml')).toMatchObject({
      status: 1,
      stdout: 'Validated 1 file: 3 errors and 0 warnings.\n',
    })
    expect(YAML.parse(box.read('out/r.yaml')).summary.errors).toBe(3)
    await box.run('validate app.zap --validateOutput r.sarif')
    const { results, tool } = JSON.parse(box.read('r.sarif')).runs[0]
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(
      results.map(({ ruleId }) => ruleId),
    )
    expect(tool.driver.rules.find(({ id }) => id === 'missing-element')).toMatchObject({
      shortDescription: { text: 'A required attribute or command is disabled' },
      fullDescription: { text: expect.stringContaining('device type requires it') },
      help: { text: expect.stringContaining('TC-IDM-10.2') },
      defaultConfiguration: { level: 'error' },
    })
    const { artifactLocation, region } = results[2].locations[0].physicalLocation
    expect(`${artifactLocation.uri}:${region.startLine}:`).toBe(box.at('app.zap', '[2000]'))
    expect(results[2].message.text).toContain('\\[2000\\]')
  })

  test('are words on a terminal, and name a file that cannot be read', async () => {
    const { status, stdout, stderr } = await box.run('validate good.zap gone.zap', { isTTY: true })
    expect([status, stdout]).toEqual([1, 'Validated 2 files: 1 error and 0 warnings.\n'])
    expect(stderr).toContain('gone.zap')
  })

  test.each(['', 'app.zap --only provisional', 'app.zap --fix --only provisonal', 'app.zap --format xml'])(
    'are refused for "%s"',
    async (words) => expect((await box.run(`validate ${words}`)).status).toBe(2),
  )
})

test("an editor's validation, which recalls clusters, agrees with a fresh one after each edit", async () => {
  const box = await newDevice('Plug')
  const document = documentOpener()(box.path('app.zap'))
  for (const operation of [
    { op: 'setAttribute', endpoint: 1, cluster: 6, attribute: 'OnOff', included: false },
    { op: 'duplicateEndpoint', endpoint: 1 },
    { op: 'addDeviceType', endpoint: 2, deviceType: 'Light' },
    { op: 'setFeature', endpoint: 2, cluster: 6, feature: 'LT', enabled: false },
    { op: 'removeDeviceType', endpoint: 2, deviceType: 'Light' },
    { op: 'renumberEndpoint', endpoint: 2, to: 7 },
  ]) {
    apply(document, operation)
    const project = bindProject(
      document.model(new Report()),
      document.configuration,
      () => undefined,
      new Report(),
    )
    expect(validateAgain(project)).toEqual(findingsOf(document))
  }
})

test("an editor's findings follow a file that becomes multi-protocol", async () => {
  const box = await newDevice('Plug')
  const document = documentOpener()(box.path('app.zap'))
  apply(document, { op: 'setAttribute', endpoint: 1, cluster: 6, attribute: 'OnOff', included: false })
  const model = document.model(new Report())
  const recalled = (configuration) =>
    validateAgain(bindProject(model, configuration, () => undefined, new Report()))
  const { configuration } = document
  const zigbee = { ...configuration.package[0], path: 'other.json', category: 'zigbee' }
  expect(recalled(configuration).map(({ protocol }) => protocol)).toEqual([undefined])
  expect(recalled({ ...configuration, package: [...configuration.package, zigbee] })).toMatchObject([
    { protocol: 'matter', fix: { operations: [{ protocol: 'matter' }] } },
  ])
})
