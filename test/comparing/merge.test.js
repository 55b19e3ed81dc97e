import fs from 'node:fs'
import fc from 'fast-check'
import { mergeConfigurations } from '#shared/merge/configurations'
import { Merge } from '#shared/merge/three-way'
import { differencesBetween } from '#shared/outline/compare'
import { outlineOf } from '#shared/outline/of-configuration'
import { Report } from '#shared/diagnostics/report'
import { problemWithConfiguration } from '#electron/formats/zap/read'
import { edit, inspect, newDevice } from '../support/dimmer'
import { documentOpener } from '../support/documents'
import { Sandbox } from '../support/sandbox'

const MERGE = 'merge base.zap app.zap theirs.zap'

async function branched(ours, theirs) {
  const box = await newDevice('Light')
  await edit(box, 'add-endpoint --device Plug')
  for (const name of ['base', 'theirs', 'both']) box.write(`${name}.zap`, box.read('app.zap'))
  for (const words of ours) await edit(box, words)
  for (const words of theirs) await edit(box, words, 'theirs.zap')
  return box
}

const sideOf = (text, side) =>
  text.replace(/^<{7} ours\n(.*?)^={7}\n(.*?)^>{7} theirs\n/gms, side === 'ours' ? '$1' : '$2')

test.each([
  ['two attributes', ['set 1/OnOff/OnTime --default 5'], ['set 1/OnOff/Mode --default Cold']],
  ['two settings of one attribute', ['set 1/OnOff/OnTime --default 5'], ['set 1/OnOff/OnTime --storage NVM']],
  ['the same change twice', ['enable 1/Source'], ['enable 1/Source']],
  ['two device types', ['add-device 1 Power'], ['set-device 1 Light --deviceVersion 7']],
  ['a deletion and an addition', ['delete-endpoint 1'], ['add-endpoint 5 --device Switch --parent 2']],
  ['an edit and a new number', ['set 2/OnOff/Label --default a'], ['renumber-endpoint 2 7']],
  ['two options', ['set-option b 1'], ['set-option a 2']],
])('%s merge into the file that both edits give', async (_, ours, theirs) => {
  const box = await branched(ours, theirs)
  for (const words of [...ours, ...theirs]) await box.succeed(`edit both.zap ${words}`)
  await box.succeed(MERGE)
  const withoutIds = (name) => box.read(name).replace(/"id": \d+/g, '')
  expect(withoutIds('app.zap')).toBe(withoutIds('both.zap'))
})

test('features that two branches turn on are both on', async () => {
  const box = await branched(['set 2/OnOff/FeatureMap --default 1'], ['set 2/OnOff/FeatureMap --default 2'])
  // Without the model, which would ask for what the features need.
  fs.rmSync(box.path('zcl'), { recursive: true })
  await box.succeed(MERGE)
  expect(inspect(box).attribute(2, 'On/Off', 'FeatureMap').defaultValue).toBe('3')
})

test.each([
  [
    'set 1/OnOff/OnTime --default 5',
    'set 1/OnOff/OnTime --default 6',
    'endpoint 1, On/Off, OnTime, defaultValue: ours has "5", and theirs has "6"',
  ],
  ['delete-endpoint 2', 'enable 2/OnOff/Mode', 'endpoint 2: ours removes it, and theirs changes it'],
  [
    'add-endpoint --device Switch',
    'add-endpoint --device Plug',
    'endpoint 3: ours has a new MA-switch there, and theirs has a new MA-plug there',
  ],
  [
    'delete-endpoint 2',
    'add-endpoint 4 --device Plug --parent 2',
    'endpoint 2: ours removes it, and theirs has an endpoint below it',
  ],
  [
    'set 1 --parent 2',
    'set 2 --parent 1',
    'parent: ours has endpoint 1 below endpoint 2, and theirs has endpoint 2 below endpoint 1',
  ],
  [
    'renumber-endpoint 2 5',
    'add-endpoint 5 --device Switch',
    'endpoint 5: ours has the MA-plug that was endpoint 2 there, and theirs has a new MA-switch there',
  ],
])(
  '"%s" against "%s" is named, and each side of the markers is a whole file',
  async (ours, theirs, message) => {
    const box = await branched([ours, 'set-option a 1'], [theirs, 'set-option b 2'])
    expect(await box.run(`${MERGE} -o out.zap`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    })
    expect((await box.run('analyze out.zap')).stderr).toContain('merge-conflict')
    for (const side of ['ours', 'theirs']) {
      await box.succeed(`${MERGE} -o ${side}-wins.zap --prefer ${side}`)
      expect(sideOf(box.read('out.zap'), side)).toBe(box.read(`${side}-wins.zap`))
      expect(inspect(box, `${side}-wins.zap`).zap.keyValuePairs).toHaveLength(2)
    }
    expect(box.read('ours-wins.zap')).not.toBe(box.read('theirs-wins.zap'))
  },
)

test.each([
  ['a swap', ['renumber-endpoint 2 9', 'renumber-endpoint 1 2', 'renumber-endpoint 9 1'], 1],
  ['the reuse of its number', ['renumber-endpoint 2 3', 'add-endpoint 2 --device Light'], 3],
])('an edit follows its endpoint through %s, in both formats', async (_, ours, number) => {
  const box = await branched(ours, ['set 2/OnOff/OnOff --default 1'])
  for (const name of ['base', 'app', 'theirs'])
    await box.succeed(`generate ${name}.zap -g matter-idl -o ${name}`)
  await box.succeed(MERGE)
  const { zap, attribute } = inspect(box)
  const edited = zap.endpoints.filter(
    ({ endpointId: id }) => id > 0 && attribute(id, 'On/Off', 'OnOff').defaultValue === '1',
  )
  expect(edited.map(({ endpointId }) => endpointId)).toEqual([number])
  await box.succeed('merge base/Clusters.matter app/Clusters.matter theirs/Clusters.matter')
  await box.succeed('diff app.zap app/Clusters.matter --check')
})

test('two new endpoints of one type are one only if they are equal', async () => {
  const add = 'add-endpoint --device Light'
  await (await branched([add], [add])).succeed(MERGE)
  const box = await branched([add, 'enable 3/Source'], [add, 'enable 3/OnOff/Label'])
  expect(await box.run(MERGE)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('endpoint 3: ours has a new'),
  })
})

test('an endpoint that may have been replaced is a conflict with an edit of it, and no matter otherwise', async () => {
  const ours = ['renumber-endpoint 2 7', 'enable 7/OnOff/Label']
  await (await branched(ours, ['enable 1/OnOff/Mode'])).succeed(MERGE)
  expect((await (await branched(ours, ['enable 2/OnOff/Mode'])).run(MERGE)).stderr).toContain(
    'endpoint 2: ours replaces it, or makes endpoint 7 of it, and theirs changes it',
  )
})

test('an edit follows its endpoint though ZAP has counted the IDs of the types afresh', async () => {
  const box = await branched(
    ['delete-endpoint 1', 'renumber-endpoint 2 1'],
    ['set 2/OnOff/OnOff --default 1'],
  )
  box.replace('app.zap', '"id": 3', '"id": 2')
  await box.succeed(MERGE)
  expect(inspect(box).attribute(1, 'On/Off', 'OnOff').defaultValue).toBe('1')
})

test("an error that only the merge would have is a conflict, if the file's data model is at hand", async () => {
  const box = await branched(['disable 2/OnOff/LT'], ['enable 2/OnOff/Fading'])
  await edit(box, 'enable 2/OnOff/LT', 'base.zap')
  box.write('app.zap', box.read('base.zap'))
  await edit(box, 'disable 2/OnOff/LT')
  expect(await box.run(`${MERGE} -o out.zap`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('On/Off'),
  })
  for (const side of ['ours', 'theirs']) {
    box.write('side.zap', sideOf(box.read('out.zap'), side))
    await box.succeed('validate side.zap')
  }
  fs.rmSync(box.path('zcl'), { recursive: true })
  expect((await box.run(MERGE)).stderr).toContain('note merged-without-model')
})

test('in IDL, so is the use of a definition that the other branch took away', async () => {
  const [lamp, fan] = ['cluster Lamp = 6 {\n  revision 1;\n}\n', 'cluster Fan = 7 {\n  revision 1;\n}\n']
  const endpoint = (more) =>
    `endpoint 1 {\n  device type lamp = 256, version 1;\n  binding cluster Lamp;\n${more}}\n`
  const box = new Sandbox({
    'base.matter': lamp + fan + endpoint(''),
    'ours.matter': lamp + endpoint(''),
    'theirs.matter': lamp + fan + endpoint('  binding cluster Fan;\n'),
  })
  expect(await box.run('merge base.matter ours.matter theirs.matter')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('incompatible-changes'),
  })
  expect(box.read('ours.matter')).toMatch(/^<{7} ours$/m)
})

test.each([
  ['is cut short', (text) => text.slice(0, -20)],
  ['has a stray comma', (text) => text.replace('"fileFormat": 2,', '"fileFormat": 2,,')],
  ['is no text', (text) => `\0\0\0${text}`],
])('a file that %s is merged as lines, and always has markers', async (_, spoil) => {
  const box = await branched(['set 1/OnOff/OnTime --default 5'], ['set 2/OnOff/Label --default theirs'])
  const before = box.read('app.zap')
  box.write('theirs.zap', spoil(box.read('theirs.zap')))
  expect(await box.run(MERGE)).toMatchObject({ status: 1, stderr: expect.stringContaining('merged-as-text') })
  expect(sideOf(box.read('app.zap'), 'ours').trimEnd()).toBe(before.trimEnd())
  expect(sideOf(box.read('app.zap'), 'theirs')).toContain('"theirs"')
})

test('any two independent sequences of operations merge, and give both', async () => {
  const box = await branched(['add-endpoint --device Plug'], [])
  box.replace('app.zap', '"endpointTypeIndex": 3', '"endpointTypeIndex": 2')
  const document = documentOpener()(box.path('app.zap'))
  const base = document.configuration
  const after = (operations) => {
    document.at(base)
    for (const operation of operations) document.apply([operation], new Report())
    return document.configuration
  }
  // Each has endpoints and options of its own, and attributes of its own on endpoint 1.
  const operationsOn = (endpoints, attributes, key) => {
    const [pick, of] = [fc.constantFrom, (op, fields) => fc.record({ op: fc.constant(op), ...fields })]
    const [endpoint, enabled, cluster] = [pick(...endpoints), fc.boolean(), pick('OnOff')]
    return fc.array(
      fc.oneof(
        of('addEndpoint', { endpoint, deviceTypes: pick(['Plug'], ['Switch'], ['Light', 'Power']) }),
        of('deleteEndpoint', { endpoint }),
        of('renumberEndpoint', { endpoint, to: endpoint }),
        of('duplicateEndpoint', { endpoint, to: endpoint }),
        of('setEndpoint', { endpoint, parent: pick(null, 1, ...endpoints) }),
        of('addDeviceType', { endpoint, deviceType: pick('Power'), primary: enabled }),
        of('setCluster', { endpoint, cluster: pick('Source', 'OnOff'), enabled }),
        of('setFeature', { endpoint, cluster, feature: fc.nat(1), enabled }),
        of('setAttribute', {
          endpoint: pick(1),
          cluster,
          attribute: pick(...attributes),
          included: enabled,
          storage: pick('RAM', 'NVM'),
        }),
        of('setOption', { key: pick(key), value: fc.option(fc.string()) }),
      ),
      { maxLength: 8 },
    )
  }
  fc.assert(
    fc.property(
      operationsOn([2, 4, 6], [0, 3, 6], 'a'),
      operationsOn([3, 5, 7], [1, 4, 8], 'b'),
      (ours, theirs) => {
        const merge = new Merge('ours')
        const merged = mergeConfigurations(merge, base, after(ours), after(theirs))
        expect([merge.conflicts, problemWithConfiguration(merged)]).toEqual([[], undefined])
        expect(differencesBetween(outlineOf(merged), outlineOf(after([...ours, ...theirs])))).toEqual([])
      },
    ),
    { seed: 9, numRuns: 300 },
  )
})
