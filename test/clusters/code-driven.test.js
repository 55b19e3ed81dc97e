import { newDevice } from '../support/dimmer'
import { designFrostWatch } from '../support/frost-watch'
import { testThatHelpersRan } from '../support/helper-runs'
import {
  clusterXml,
  GENERATE,
  lampProject,
  lampXml,
  attributeEntry,
  attributeXml,
  MANIFEST,
  refusal,
  TYPES_XML,
  zapFile,
  clusterEntry,
  packageEntry,
} from '../support/lamp'
import { Sandbox } from '../support/sandbox'
import { serve } from '../support/server'

describe('generate --cluster', () => {
  const twoClusters = () =>
    lampProject({
      beside: clusterXml('Fan', 7),
      template: '{{name}}',
      gen: {
        templates: [
          { path: 'main.zapt', output: '{name}.h', iterator: 'availableCluster' },
          { path: 'main.zapt', output: 'all.h' },
        ],
      },
    })

  test("writes that cluster's files alone", async () => {
    const box = twoClusters()
    await box.succeed(`${GENERATE} --cluster fan`)
    expect([box.list('out'), box.read('out/Fan.h')]).toEqual([['Fan.h'], 'Fan'])
  })

  test('refuses an unknown cluster, and templates that have no files for one', async () => {
    expect(await refusal(twoClusters(), `${GENERATE} --cluster Fam`)).toContain('Fan')
    expect(await refusal(lampProject(), `${GENERATE} --cluster Lamp`)).toContain('no-cluster-files')
  })
})

describe('cluster scaffold', () => {
  test('writes every file, and later only those that are missing', async () => {
    const box = new Sandbox()
    await box.succeed(['init', 'app.zap', '--device', 'On/Off Light'])
    await designFrostWatch(box)
    const source = 'frost-watch-server/FrostWatchCluster.cpp'
    box.write(source, 'mine')
    const { stdout } = await box.succeed('cluster scaffold FrostWatch app.zap')
    expect([stdout.includes(`Kept ${source}`), box.read(source)]).toEqual([true, 'mine'])
    expect([...box.list('frost-watch-server'), ...box.list('frost-watch-server/tests')].join(' ')).toBe(
      'BUILD.gn CodegenIntegration.cpp CodegenIntegration.h FrostWatchCluster.cpp FrostWatchCluster.h app_config_dependent_sources.cmake app_config_dependent_sources.gni tests BUILD.gn TestFrostWatchCluster.cpp',
    )
    await box.succeed('cluster scaffold FrostWatch app.zap -o fresh')
    const text = box.read('fresh/FrostWatchCluster.cpp')
    expect(text).toMatch(/value >= 1[^}]*NotifyAttributeChanged\(Definition::Attributes::Level::Id\)/)
    expect(text.match(/return Set\w+/g)).toEqual(
      ['Level', 'Label', 'Offset', 'Alarms'].map((it) => `return Set${it}`),
    )
    expect(text).toContain('case Definition::Commands::Snooze::Id')
  })

  test('takes a standard cluster without a file', async () => {
    const box = new Sandbox()
    await box.succeed('cluster scaffold Identify')
    expect(box.read('identify-server/CodegenIntegration.cpp')).toContain(
      'void MatterIdentifyClusterInitCallback(',
    )
  })
})

describe('in an SDK', () => {
  const ZCL = 'sdk/src/app/zap-templates/zcl'
  function sdk(isDone) {
    const listed = (value) => (isDone ? value : [])
    const manifest = {
      ...MANIFEST,
      attributeAccessInterfaceAttributes: { Lamp: listed(['Level', 'ClusterRevision', 'FeatureMap']) },
    }
    const level = attributeEntry(0, { name: 'Level', storageOption: isDone ? 'External' : 'NVM' })
    return new Sandbox({
      [`${ZCL}/zcl.json`]: manifest,
      [`${ZCL}/zcl-with-test-extensions.json`]: manifest,
      [`${ZCL}/types.xml`]: TYPES_XML,
      [`${ZCL}/lamp.xml`]: lampXml(
        `${attributeXml(0, 'Level', 'int8u')}<command source="client" code="0" name="Off"/>`,
      ),
      'sdk/src/app/zap_cluster_list.json': { ServerDirectories: { LAMP_CLUSTER: listed(['lamp-server']) } },
      'sdk/src/app/common/templates/config-data.yaml': [
        'CodeDrivenClusters',
        'CommandHandlerInterfaceOnlyClusters',
      ]
        .map((key) => `${key}: [${listed(['Lamp'])}]`)
        .join('\n'),
      'app.zap': zapFile([clusterEntry({ attributes: [level] })], {
        package: [packageEntry(`${ZCL}/zcl.json`, 'zcl-properties')],
      }),
    })
  }

  test('cluster check names each list that lacks the cluster, and what is still stored', async () => {
    const { status, stderr } = await sdk(false).run('cluster check Lamp app.zap')
    expect(status).toBe(1)
    expect(
      stderr.match(/^\S+?(?=:)|\w+ lacks .*|still has .*/gm).map((it) => it.replace(/.*\//, '')),
    ).toEqual([
      ...['zap_cluster_list.json', 'ServerDirectories lacks a directory for LAMP_CLUSTER'],
      ...['config-data.yaml', 'CodeDrivenClusters lacks Lamp'],
      ...['config-data.yaml', 'CommandHandlerInterfaceOnlyClusters lacks Lamp'],
      ...['zcl.json', 'Lamp lacks Level, ClusterRevision and FeatureMap'],
      ...['zcl-with-test-extensions.json', 'Lamp lacks Level, ClusterRevision and FeatureMap'],
      ...['app.zap', 'still has Level as persist'],
    ])
  })

  test('cluster check passes once all is done', async () => {
    expect(await sdk(true).run('cluster check Lamp --sdk sdk app.zap')).toMatchObject({
      status: 0,
      stderr: '',
    })
  })

  test.each([true, false])('the editor knows whether a cluster is code-driven: %s', async (isDone) => {
    const { api, session } = await serve(sdk(isDone), 'app.zap')
    const view = await api.cluster({ session, endpoint: 1, cluster: '0x0006', side: 'server' })
    expect(view.isCodeDriven === true).toBe(isDone)
  })
})

test('matter-bridge writes the tables of the chosen endpoints', async () => {
  const box = await newDevice('Light')
  await box.succeed('edit app.zap add-endpoint --device Switch')
  await box.succeed('generate app.zap -g matter-bridge -o all')
  expect(box.read('all/BridgedEndpoints.h').match(/^namespace \S+/gm)).toEqual([
    'namespace Bridged::Endpoint1',
    'namespace Bridged::Endpoint2',
  ])
  await box.succeed('generate app.zap -g matter-bridge --endpoint 1 -o one')
  const text = box.read('one/BridgedEndpoints.h')
  expect(text).not.toContain('Endpoint2')
  expect(text).toContain('DECLARE_DYNAMIC_ATTRIBUTE(0x00000001 /* OnTime */, INT16U, 2, 0)')
  expect(text).toMatch(/0x00000000 \/\* Off \*\/,\s+chip::kInvalidCommandId/)
  expect(text).toMatch(/DECLARE_DYNAMIC_CLUSTER\(0x00000006[^]*DECLARE_DYNAMIC_ENDPOINT[^]*DataVersion/)
  expect((await box.run('generate app.zap -g matter-bridge --endpoint 9 -o none')).stderr).toContain('9')
})

testThatHelpersRan('code-driven')
