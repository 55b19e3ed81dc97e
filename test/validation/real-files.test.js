// What validate and init make of the Matter SDK's own files.
import fs from 'node:fs'
import { inMatterSdk, withMatterSdk } from '../support/checkouts'
import { edit, inspect, newDevice } from '../support/dimmer'
import { Sandbox } from '../support/sandbox'

const findingsIn = async (box, ...args) =>
  JSON.parse((await box.run(['validate', ...args])).stdout).results[0].findings

test('nothing is asked of a client, though older XML gives it the global attributes', async () => {
  const box = await newDevice('Switch')
  const forClients =
    '<attribute side="client" code="0xFFFC" define="FEATURES" type="bitmap32">FeatureMap</attribute>'
  box.replace('zcl/types.xml', '<global>', `<global>${forClients}`)
  expect(await findingsIn(box, 'app.zap')).toEqual([])
})

test('two equal definitions in IDL are a warning, and two that differ an error', async () => {
  const cluster = (revision) => `cluster Lamp = 6 {\n  revision ${revision};\n}\n`
  const box = new Sandbox({ 'same.matter': cluster(1) + cluster(1), 'other.matter': cluster(1) + cluster(2) })
  expect(await findingsIn(box, 'same.matter')).toMatchObject([
    { code: 'duplicate-definition', severity: 'warning' },
  ])
  expect(await findingsIn(box, 'other.matter')).toMatchObject([
    { code: 'duplicate-definition', severity: 'error' },
  ])
})

withMatterSdk("the Matter SDK's files", () => {
  const zcl = () => ['--zcl', inMatterSdk('src/app/zap-templates/zcl/zcl.json')]
  const example = (name) => inMatterSdk(`examples/${name}-app/${name}-common/${name}-app.zap`)
  const fixed = async (name) => {
    const box = new Sandbox({ 'app.zap': fs.readFileSync(example(name), 'utf8') })
    await box.run(['validate', 'app.zap', '--fix', ...zcl()])
    return inspect(box)
  }
  const created = async (...devices) => {
    const box = new Sandbox()
    await box.succeed(['init', 'app.zap', ...zcl(), ...devices.flatMap((it) => ['--device', it])])
    return box
  }

  test("responses, and commands that code serves, are no errors of the examples'", async () => {
    for (const name of ['air-purifier', 'bridge']) {
      const found = await findingsIn(new Sandbox(), example(name))
      expect(found.length).toBeGreaterThan(0)
      expect(found.filter(({ element }) => /Response$|ResetCounts|OpenBasic/.test(element ?? ''))).toEqual([])
    }
  })

  test("--fix keeps the light's MinLevel and revision, and the lock's operating modes", async () => {
    const light = await fixed('lighting')
    expect(Number(light.attribute(1, 'Level Control', 'ClusterRevision').defaultValue)).toBe(7)
    expect(light.included(1, 'Level Control')).toContain('MinLevel')
    expect(
      Number((await fixed('lock')).attribute(1, 'Door Lock', 'SupportedOperatingModes').defaultValue),
    ).toBe(0xfff6)
  })

  test('init gives a Descriptor, storage that lasts, and a range that starts', async () => {
    const box = await created('Camera', 'On/Off Light', 'Temperature Controlled Cabinet')
    const { cluster, attribute } = inspect(box)
    expect(cluster(1, 'Descriptor').enabled).toBe(1)
    expect(['OnOff', 'StartUpOnOff'].map((it) => attribute(2, 'On/Off', it).storageOption)).toEqual([
      'NVM',
      'NVM',
    ])
    const [min, max] = ['Min', 'Max'].map((it) =>
      Number(attribute(3, 'Temperature Control', `${it}Temperature`).defaultValue),
    )
    expect(max).toBeGreaterThan(min)
    const serious = async () =>
      (await findingsIn(box, 'app.zap')).filter(({ severity }) => severity !== 'note')
    expect(await serious()).toMatchObject([{ code: 'needs-value', element: 'MaxTemperature' }])
    await edit(box, 'set 3/TemperatureControl/MaxTemperature --default 800')
    expect(await serious()).toEqual([])
  })
})
