import fs from 'node:fs'
import YAML from 'yaml'
import { edit, inspect, newDevice, PACKAGES } from '../support/dimmer'
import { changedLines } from '../support/documents'
import {
  attributeEntry,
  attributeXml,
  clusterEntry,
  clusterXml,
  commandEntry,
  lampProject,
  zapFile,
} from '../support/lamp'

const copySdk = (box) => {
  for (const folder of ['zcl', 'gen'])
    fs.cpSync(box.path(folder), box.path(`new/${folder}`), { recursive: true })
}
const NEW_SDK = '-z new/zcl/zcl.json -g new/gen/gen.json'

describe('convert', () => {
  test('leaves a current file as it is', async () => {
    const box = await newDevice()
    const before = box.read('app.zap')
    expect((await box.succeed(`convert ${PACKAGES} -o app.zap app.zap`)).stdout).toBe(
      'app.zap is up to date.\n',
    )
    expect(box.read('app.zap')).toBe(before)
  })

  test('changes what the pack forces, says so, and touches no other line', async () => {
    const box = await newDevice('Light')
    await edit(box, 'set 1/OnOff/OnTime --default 5')
    const before = box.read('app.zap')
    box.replace('zcl/zcl.json', '"Served"', '"OnTime"')
    box.replace('zcl/lamp.xml', 'name="Off"', 'name="TurnOff"')
    expect((await box.succeed('convert app.zap -o app.zap --dry-run')).stdout).toMatch(/^\+.*External/m)
    expect((await box.succeed('convert app.zap -o app.zap')).stdout.split('\n')).toEqual([
      'endpoint 1, On/Off: command Off is now called TurnOff',
      'endpoint 1, On/Off: OnTime storage RAM → External, without its default of 5, since the SDK serves it from code',
      'Saved app.zap',
      '',
    ])
    expect(changedLines(before, box.read('app.zap')).added).toHaveLength(3)
  })

  test('moves a file to another SDK, and reports and keeps what no longer resolves', async () => {
    const box = await newDevice('Light')
    copySdk(box)
    box.replace('new/zcl/lamp.xml', 'code="1" name="OnTime"', 'code="99" name="OnTime"')
    const { stderr } = await box.succeed(`convert app.zap -o ./moved/{name} ${NEW_SDK} --results r.yaml`)
    expect(stderr).toMatch(/^app.zap:\d+:\d+: warning unknown-element: attribute OnTime/)
    const moved = inspect(box, 'moved/app.zap')
    expect(moved.zap.package.map(({ path }) => path)).toEqual(['../new/zcl/zcl.json', '../new/gen/gen.json'])
    expect(moved.included(1, 'On/Off')).toContain('OnTime')
    expect(YAML.parse(box.read('r.yaml')).upgrade_results.map(({ status }) => status)).toEqual([
      'automatic',
      'automatic',
      'user_verification',
    ])
  })

  test.each([
    ['fuzzy', 'zcl/zcl.json'],
    ['ignore', 'new/zcl/zcl.json'],
  ])('with --packageMatch %s names %s', async (mode, wanted) => {
    const box = await newDevice()
    copySdk(box)
    await box.succeed(`convert app.zap -o b.zap ${NEW_SDK} --packageMatch ${mode}`)
    expect(inspect(box, 'b.zap').zap.package[0].path).toBe(wanted)
  })

  test('changes the format even when the SDK is absent', async () => {
    const box = lampProject({ zap: { ...zapFile(), fileFormat: 1 } })
    fs.rmSync(box.path('zcl'), { recursive: true })
    const { stdout, stderr } = await box.succeed('convert lamp.zap -o new.zap --saveFileFormat 1')
    expect(stdout).toContain('file format 1 → 2')
    expect(stderr.match(/warning [\w-]+/g)).toEqual([
      'warning unwritten-file-format',
      'warning missing-package',
    ])
    expect(JSON.parse(box.read('new.zap'))).toMatchObject({ fileFormat: 2, creatorHash: 'f00d' })
  })

  test.each([
    ['another protocol', 'app.zap -o out.zap -z new/zcl/zcl.json', 'protocol-mismatch'],
    ['two inputs for one output', 'app.zap b.zap -o out.zap', 'output-collision'],
    ['a broken file among good ones', 'app.zap broken.zap -o out.{name}', 'truncated-file'],
  ])('writes nothing for %s', async (_, words, code) => {
    const box = await newDevice()
    copySdk(box)
    box.replace('new/zcl/zcl.json', '"matter"', '"zigbee"')
    box.write('b.zap', box.read('app.zap'))
    box.write('broken.zap', '{')
    expect(await box.run(`convert ${words}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(code),
    })
    expect(box.list('.').filter((name) => name.startsWith('out'))).toEqual([])
  })

  test('with --noop only reports success', async () => {
    const box = lampProject()
    await box.succeed('convert --noop --results r.yaml')
    expect(YAML.parse(box.read('r.yaml')).upgrade_results).toEqual([
      { message: expect.any(String), status: 'automatic' },
    ])
  })
})

test('upgrade converts every file below a folder in place, and follows no link', async () => {
  const box = await newDevice()
  copySdk(box)
  await box.succeed('convert app.zap -o apps/deep/one.zap')
  fs.symlinkSync(box.folder, box.path('apps/root'))
  const { stdout } = await box.succeed(`upgrade -d apps ${NEW_SDK} --json`)
  expect(JSON.parse(stdout).files.map(({ to }) => to)).toEqual([box.path('apps/deep/one.zap')])
  expect(inspect(box, 'apps/deep/one.zap').zap.package[0].path).toBe('../../new/zcl/zcl.json')
  for (const words of ['upgrade', 'upgrade -d app.zap', 'convert app.zap', 'convert -o a'])
    expect((await box.run(words)).status).toBe(2)
})

test('generate --upgradeZapFile rewrites a file only when its own packages are gone', async () => {
  const box = await newDevice()
  copySdk(box)
  const pathAfterRun = async () => {
    await box.succeed(`generate app.zap -o out ${NEW_SDK} --upgradeZapFile`)
    return inspect(box).zap.package[0].path
  }
  expect(await pathAfterRun()).toBe('zcl/zcl.json')
  fs.rmSync(box.path('zcl'), { recursive: true })
  expect(await pathAfterRun()).toBe('new/zcl/zcl.json')
})

describe('an extension', () => {
  const project = (endpoints) =>
    lampProject({
      members: `${attributeXml(0, 'Power', 'int8u')}${attributeXml(1, 'Hue', 'int8u')}<command source="client" code="0" name="Off"/>`,
      beside: clusterXml('Fan', 7),
      cluster: { attributes: [attributeEntry(0, { defaultValue: '1' })] },
      files: { 'more.zapExtension': { endpoints } },
    })
  const lamp = clusterEntry({
    attributes: [attributeEntry(0, { defaultValue: '2' }), attributeEntry(1, { defaultValue: '3' })],
    commands: [commandEntry(0, 'client', 1)],
  })

  test('adds clusters and elements for one run, and overrules nothing', async () => {
    const box = project([{ id: 1, clusters: [lamp, clusterEntry({ name: 'Fan', code: 7 })] }])
    const before = box.read('lamp.zap')
    await box.succeed('generate lamp.zap --inE more.zapExtension -g matter-idl -o out --depfile deps')
    expect(box.read('out/Clusters.matter')).toMatch(
      /power default = 1;[^]*hue default = 3;[^]*handle command Off;[^]*server cluster Fan/,
    )
    expect(box.read('deps')).toContain('more.zapExtension')
    expect(box.read('lamp.zap')).toBe(before)
  })

  test('has its faults reported at its own lines', async () => {
    const box = project([
      { id: 1, clusters: [clusterEntry({ attributes: [attributeEntry(1, { defaultValue: '300' })] })] },
      { id: 77 },
    ])
    const { stderr } = await box.run('validate lamp.zap more.zapExtension')
    expect(stderr).toContain(`${box.at('more.zapExtension', '"300"')}15: error invalid-default`)
    expect(stderr).toContain(`${box.at('more.zapExtension', '77')}7: warning ignored-extension`)
  })
})

describe('selfCheck', () => {
  test('loads the built-in packages', async () => {
    expect((await lampProject().succeed('selfCheck')).stdout).toMatch(
      /matter-idl.*: 1 template\n[^]*Self-check done/,
    )
  })

  test('finds faults in packages that no configuration uses yet', async () => {
    const box = lampProject({ members: attributeXml(0, 'Power', 'int7u'), partials: { unused: '{{#if}' } })
    const { status, stderr } = await box.run(`selfCheck ${PACKAGES}`)
    expect([status, ...stderr.match(/error [\w-]+/g)]).toEqual([
      1,
      'error unknown-type',
      'error template-syntax',
    ])
  })
})
