// An SDK of our own, whose specification disagrees with its XML.
import fs from 'node:fs'
import { newDevice } from '../support/dimmer'
import { Sandbox } from '../support/sandbox'

const ZCL = 'sdk/src/app/zap-templates/zcl'
const onOff = (revision, more = '') => `<cluster id="0x0006" name="On/Off Cluster" revision="${revision}">
<clusterIds><clusterId id="0x0006" name="On/Off"/></clusterIds><classification picsCode="OO"/>
<attributes><attribute id="0x0000" name="OnOff" type="bool"><mandatoryConform/></attribute>${more}</attributes>
<commands><command id="0x00" name="Off" direction="commandToServer"><mandatoryConform/></command></commands></cluster>`
const PLUG = `<deviceType id="0x010A" name="Plug" revision="2"><classification class="simple"/>
<clusters><cluster id="0x0006" name="On/Off" side="server"><mandatoryConform/></cluster></clusters></deviceType>`

async function deviceInSdk() {
  const box = await newDevice()
  fs.cpSync(box.path('zcl'), box.path(ZCL), { recursive: true })
  box.write(
    'sdk/src/app/SpecificationDefinedRevisions.h',
    'inline constexpr uint32_t kSpecificationVersion = 0x01040000;',
  )
  const newer = '<attribute id="0x0077" name="Novel" type="bool"><mandatoryConform/></attribute>'
  for (const [version, cluster] of [
    ['1.4', onOff(4)],
    ['1.5', onOff(5, newer)],
  ]) {
    box.write(`sdk/data_model/${version}/clusters/OnOff.xml`, cluster)
    box.write(`sdk/data_model/${version}/device_types/Plug.xml`, PLUG)
  }
  return box
}

async function findings(box, more = '') {
  const { stdout } = await box.run(`validate app.zap --zcl ${ZCL}/zcl.json ${more}`.trim())
  return JSON.parse(stdout).results[0].findings.filter(
    ({ cluster, code }) =>
      cluster === 'On/Off' || (/specification|xml/.test(code) && code !== 'not-in-specification'),
  )
}

test('the version is the one that the SDK declares, or that --spec names', async () => {
  const box = await deviceInSdk()
  expect(await findings(box)).toEqual([])
  const newer = [
    { code: 'revision-drift', severity: 'error', fields: { stored: 4, declared: 5 } },
    { code: 'not-in-xml', severity: 'note', element: 'Novel' },
  ]
  expect(await findings(box, '--spec 1.5')).toMatchObject(newer)
  expect(await findings(box, '--spec sdk/data_model/1.5')).toMatchObject(newer)
})

test('a version that is not there is an error that lists those that are, also for an edit', async () => {
  const box = await deviceInSdk()
  expect(await findings(box, '--spec 1.3')).toMatchObject([
    { code: 'unknown-specification', hint: expect.stringContaining('1.4, 1.5') },
  ])
  const before = box.read('app.zap')
  expect((await box.run(`edit app.zap enable 1/OnOff/Mode --zcl ${ZCL}/zcl.json --spec 1.3`)).status).toBe(1)
  expect(box.read('app.zap')).toBe(before)
})

test('a broken file of the specification is a located warning, and the XML stands in', async () => {
  const box = await deviceInSdk()
  box.write('sdk/data_model/1.4/clusters/OnOff.xml', onOff(9).replace('</attributes>', '</attribute>'))
  expect(await findings(box)).toMatchObject([
    { severity: 'warning', file: expect.stringContaining('OnOff.xml'), line: 3 },
  ])
})

test('a built-in device is held to Matter 1.6, or to 1.6.1 if its Root Node is of that version', async () => {
  const box = new Sandbox()
  const revisionsOf = (file) => JSON.parse(box.read(file)).endpointTypes.flatMap((it) => it.deviceVersions)
  const drifts = async (line) =>
    JSON.parse((await box.run(`validate ${line}`)).stdout)
      .results[0].findings.filter(({ code }) => code === 'revision-drift')
      .map(({ message }) => /Matter [\d.]+/.exec(message)[0])
  await box.run('init a.zap --device 0x0100')
  await box.run('init b.zap --device 0x0100 --spec 1.6.1')
  expect([revisionsOf('a.zap'), revisionsOf('b.zap')]).toEqual([
    [4, 3],
    [5, 4],
  ])
  expect([await drifts('a.zap'), await drifts('b.zap')]).toEqual([[], []])
  expect(await drifts('b.zap --spec 1.6')).toContain('Matter 1.6')
  await box.run('edit b.zap add-endpoint --device 0x0101')
  expect(revisionsOf('b.zap')).toEqual([5, 4, 4])
})

test.each([
  ['error', 'CodegenClusterIntegration::RegisterServer({});'],
  ['warning', '// The application makes it.'],
])('a missing server gets the severity %s where its integration reads %s', async (severity, integration) => {
  const box = await deviceInSdk()
  box.write('sdk/src/app/common/templates/config-data.yaml', 'CodeDrivenClusters: [On/Off]')
  box.write('sdk/src/app/zap_cluster_list.json', '{"ServerDirectories": {"ON_OFF_CLUSTER": ["on-off"]}}')
  box.write('sdk/src/app/clusters/on-off/CodegenIntegration.cpp', integration)
  const zap = JSON.parse(box.read('app.zap'))
  for (const type of zap.endpointTypes) type.clusters = type.clusters.filter(({ code }) => code !== 6)
  box.write('app.zap', JSON.stringify(zap))
  expect(await findings(box)).toMatchObject([{ code: 'missing-cluster', severity }])
})

test('a cluster that is provisional in the built-in Matter 1.6 is a warning', async () => {
  const box = new Sandbox()
  await box.succeed('init a.zap --device 0x0100')
  await box.succeed('edit a.zap enable 1/ContentControl')
  const { findings } = JSON.parse((await box.run('validate a.zap')).stdout).results[0]
  expect(findings).toContainEqual(
    expect.objectContaining({
      code: 'provisional',
      cluster: 'Content Control',
      message: expect.stringContaining('the cluster is provisional'),
    }),
  )
})
