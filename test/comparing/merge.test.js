import fc from 'fast-check'
import { mergeConfigurations } from '../../src-shared/merge/configurations'
import { Merge } from '../../src-shared/merge/three-way'
import { differencesBetween } from '../../src-shared/outline/compare'
import { outlineOf } from '../../src-shared/outline/of-configuration'
import { Report } from '../../src-shared/diagnostics/report'
import { problemWithConfiguration } from '../../src-electron/formats/zap/read'
import { edit, inspect, newDevice } from '../support/dimmer'
import { documentOpener } from '../support/documents'
import { BIN } from '../support/sandbox'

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

test('an input that cannot be read leaves ours as it was', async () => {
  const box = await branched([], [])
  box.write('theirs.zap', '{ "endpointTypes": ')
  expect((await box.run(MERGE)).status).toBe(1)
  expect(box.read('app.zap')).toBe(box.read('base.zap'))
})

test('git merges two branches that each add an endpoint and change a default, in both formats', async () => {
  const box = await newDevice('Light')
  const git = (words) => {
    const { status, stdout, stderr } = box.exec('git', [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      ...words.split(' '),
    ])
    return { status, said: stdout + stderr }
  }
  const commit = async (...edits) => {
    for (const words of edits) await edit(box, words)
    await box.succeed('generate app.zap -g matter-idl -o .')
    git('add app.zap Clusters.matter .gitattributes')
    expect(git('commit -m change').status).toBe(0)
  }
  box.write('.gitattributes', '*.png binary')
  git('init -b main')
  for (const run of [1, 2]) expect([run, box.exec(BIN, 'setup-git').status]).toEqual([run, 0])
  expect(box.read('.gitattributes').split('\n')).toHaveLength(4)
  await commit()
  git('checkout -b other')
  await commit('add-endpoint 2 --device Plug', 'set 1/OnOff/OnTime --default 5')
  git('checkout main')
  await commit('add-endpoint 3 --device Switch', 'set 1/OnOff/OnOff --default 1')

  expect(git('merge other --no-edit')).toMatchObject({ status: 0 })
  const { attribute, type } = inspect(box)
  expect([type(2).name, type(3).name]).toEqual(['MA-plug', 'MA-switch'])
  expect(['OnTime', 'OnOff'].map((name) => attribute(1, 'On/Off', name).defaultValue)).toEqual(['5', '1'])
  await box.succeed('diff app.zap Clusters.matter --check')
  expect(git('diff HEAD~1 -- app.zap').said).toBe(
    'app.zap:\nendpoint 1, On/Off: OnTime default 0 → 5\nendpoint 2: MA-plug added\n',
  )

  await commit('set 1/OnOff/OnTime --default 6')
  git('checkout other')
  await commit('set 1/OnOff/OnTime --default 7')
  const { status, said } = git('merge main')
  expect(status).toBe(1)
  expect(said).toContain('app.zap: error conflicting-changes: endpoint 1, On/Off, OnTime')
  expect(said).toContain('Clusters.matter: error conflicting-changes: endpoint 1, OnOff, attribute onTime')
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
