import fs from 'node:fs'
import path from 'node:path'
import { conformanceNotation } from '#shared/conformance/notation'
import { Report } from '#shared/diagnostics/report'
import { looseName } from '#shared/util/suggest'
import { importMatter } from '#electron/importer/matter/import'
import { packFiles } from '#electron/importer/pack'
import { importZigbee } from '#electron/importer/zigbee/import'
import { builtInPath } from '#electron/installation'
import { changedLines, newWorkspace } from '../support/documents'
import { Sandbox } from '../support/sandbox'

const workspace = newWorkspace()
const modelOf = (pack) => workspace.model([workspace.pack(builtInPath('dataModel', pack), new Report())])
const named = (items, name) => items.find((it) => it.name === name)

describe.each([
  ['matter', importMatter, 135],
  ['zigbee', importZigbee, 127],
])('built-in %s', (pack, importPack, clusterCount) => {
  test('is what the importer writes, with credit in every file', () => {
    const version = modelOf(pack).packs[0].settings.version.split('+')[1]
    const folder = path.dirname(builtInPath('dataModel', pack))
    const onDisk = fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => fs.statSync(path.join(folder, name)).isFile())
      .map((name) => [name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(folder, name), 'utf8')])
    expect(new Map(onDisk)).toEqual(packFiles(importPack(version)))
    const documents = onDisk.filter(([name]) => name !== 'specification/version')
    expect(documents.filter(([, text]) => !/from (@matter\/model|zigbee-herdsman), by/.test(text))).toEqual(
      [],
    )
  })

  test('loads with no diagnostic', async () => {
    const { stdout, stderr } = await new Sandbox().succeed(`selfCheck --zcl ${pack}`)
    expect([stdout, stderr]).toEqual([expect.stringContaining(`${clusterCount} clusters`), ''])
  })

  test('has everything that its device types ask for', () => {
    const { deviceTypes, clusters } = modelOf(pack)
    const requirements = deviceTypes.flatMap((it) => [
      ...it.requirements,
      ...it.children.flatMap((child) => child.requirements),
    ])
    const missing = requirements.flatMap(({ clusterName, attributes, commands, events, features }) => {
      const cluster = named(clusters, clusterName)
      if (!cluster) return clusterName
      const elements = [...cluster.attributes, ...cluster.commands, ...cluster.events]
      const known = [...elements.map(({ name }) => name), ...cluster.features.map(({ code }) => code)].map(
        looseName,
      )
      const wanted = [...attributes, ...commands, ...events, ...features.map(({ code }) => code)]
      return wanted.filter((name) => !known.includes(looseName(name))).map((name) => `${clusterName}/${name}`)
    })
    expect([...new Set(missing)]).toEqual([])
  })
})

test('Matter keeps conformance, access, limits and qualities', () => {
  const cluster = (name) => named(modelOf('matter').clusters, name)
  const onOff = cluster('On/Off')
  expect(onOff.features.map((it) => `${it.code} ${conformanceNotation(it.conformance)}`)).toEqual([
    'LT [!OFFONLY]',
    'DF [!OFFONLY]',
    'OFFONLY [!(LT | DF)]',
  ])
  expect(named(onOff.attributes, 'StartUpOnOff')).toMatchObject({
    conformance: { kind: 'mandatory', when: { kind: 'feature', name: 'LT' } },
    access: [{ operation: 'write', role: 'manage' }],
    isNullable: true,
    persistence: 'nonVolatile',
  })
  expect(named(cluster('Basic Information').attributes, 'NodeLabel')).toMatchObject({
    maxLength: 32,
    isWritable: true,
  })
  expect(named(cluster('Level Control').attributes, 'OnLevel').max).toBe('254')
  expect(named(cluster('Thermostat').attributes, 'MinHeatSetpointLimit').defaultValue).toBe('700')
  expect(named(cluster('Door Lock').commands, 'SetUser')).toMatchObject({
    mustUseTimedInvoke: true,
    access: [{ role: 'administer' }],
  })
  const tags = modelOf('matter').types.resolve('ModeTag', [cluster('RVC Run Mode').code]).constants
  expect(tags.map(({ name }) => name)).toEqual(expect.arrayContaining(['Auto', 'Cleaning']))
})

test("Zigbee has the specification's names", () => {
  const cluster = (code) => modelOf('zigbee').clustersByCode.get(code)[0]
  expect([1, 8, 0x300, 0x500].map((code) => cluster(code).name)).toEqual([
    'Power Configuration',
    'Level Control',
    'Color Control',
    'IAS Zone',
  ])
  const add = cluster(5).commands[0]
  expect([add.name, add.response.name, ...add.fields.map(({ name }) => name)]).toEqual([
    'AddScene',
    'AddSceneResponse',
    'GroupID',
    'SceneID',
    'TransitionTime',
    'SceneName',
    'ExtensionFieldSets',
  ])
})

describe('a file that uses a built-in pack', () => {
  async function olderLight() {
    const box = new Sandbox()
    await box.succeed('init app.zap --device OnOffLight')
    box.current = box.read('app.zap')
    box.replace('app.zap', /"version": "1\.[^"]+"/, '"version": "1.4"')
    return box
  }

  test('names it with no path, and with its version', async () => {
    const box = await olderLight()
    expect(JSON.parse(box.current).package).toMatchObject([
      { pathRelativity: 'builtIn', path: 'matter', version: modelOf('matter').packs[0].settings.version },
      { pathRelativity: 'builtIn', path: 'c-firmware' },
    ])
  })

  test('gets a note once the pack is at another version, until it is upgraded', async () => {
    const box = await olderLight()
    expect((await box.succeed('generate app.zap -o out')).stderr).toMatch(
      /^app.zap:9:5: note pack-version: .* 1\.4 of/,
    )
    await box.succeed('upgrade app.zap')
    expect(box.read('app.zap')).toBe(box.current)
  })

  test('records the version that an edit was made with', async () => {
    const box = await olderLight()
    const { stdout } = await box.succeed('edit app.zap set 1/OnOff/OnTime --default 5')
    expect(stdout).toContain('package matter 1.4 → ')
    expect(changedLines(box.current, box.read('app.zap')).added).toEqual([expect.stringContaining('"5"')])
  })

  test("keeps a device type that it has under an SDK's name", async () => {
    const box = await olderLight()
    box.replace('app.zap', /MA-rootnode/g, 'Acme root')
    expect((await box.succeed('validate app.zap --format text')).stdout).toContain('0 errors and 0 warnings')
  })
})

test('analyze gives an overview without the data model', async () => {
  const box = new Sandbox()
  await box.succeed('init app.zap --zcl zigbee --device OnOffSwitch')
  box.replace('app.zap', '"builtIn"', '"relativeToZap"')
  expect((await box.succeed('analyze app.zap')).stdout).toBe(
    'Endpoint 1\n  Device types: HA-onoffswitch\n  Servers: Basic, Identify\n  Clients: On/Off\n',
  )
  expect(await box.run('analyze app.zap --footprint')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('missing-package'),
  })
})
