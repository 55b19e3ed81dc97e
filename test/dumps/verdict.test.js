import { DUMP_RULES } from '#shared/validation/dump/rules'
import { ruleWithCode } from '#shared/validation/rules/index'
import { inMatterSdk, withMatterSdk } from '../support/checkouts'
import { ACCEPTED, ATTRIBUTES, brief, FEATURES, findingsOf, GENERATED, REVISION, withDevice } from './support'

let box, newDump
beforeAll(async () => ({ box, newDump } = await withDevice('Dimmable Light')))

const stating = (version) => newDump().set('0/40/21', version)

test('every code that a dump can get has its help', () => {
  expect(DUMP_RULES.filter(({ code }) => !ruleWithCode(code))).toEqual([])
})

test('a sound device has no finding in either form, and nothing is left undecided', async () => {
  expect(await findingsOf(box, newDump().sdk)).toEqual([])
  expect(await findingsOf(box, newDump().homeAssistant)).toEqual([])
  const { stdout } = await box.succeed('validate dump.json --json')
  expect(JSON.parse(stdout).summary).toMatchObject({ endpoints: 2, clusters: 15 })
})

test.each(['Thermostat', 'Extended Color Light', 'On/Off Light Switch', 'Refrigerator'])(
  'a new %s has no error',
  async (deviceType) => {
    const own = await withDevice(deviceType)
    expect(brief(await findingsOf(own.box, own.newDump().sdk))).toEqual([])
  },
)

const withTypes = (dump, endpoint, ...types) =>
  dump.set(`${endpoint}/29/0`, [
    ...dump.values[`${endpoint}/29/0`],
    ...types.map(([code, revision]) => ({ 0: code, 1: revision })),
  ])
const twins = (dump) => dump.copyEndpoint(1, 2).tag(1, [7, 1]).tag(2, [7, 2])

const FAULTS = [
  ['missing-element', /On\/Off: attribute OnTime is missing.*Lighting/, (it) => it.remove('1/6/16385')],
  ['missing-element', /command Toggle is missing/, (it) => it.unlist(`1/6/${ACCEPTED}`, 2)],
  ['missing-element', /response AddGroupResponse is missing/, (it) => it.unlist(`1/4/${GENERATED}`, 0)],
  ['missing-element', /TriggerEffect.*Dimmable Light requires/, (it) => it.unlist(`1/3/${ACCEPTED}`, 64)],
  ['missing-feature', /feature OnOff is off.*Dimmable Light requires/, (it) => it.set(`1/8/${FEATURES}`, 2)],
  [
    'disallowed-element',
    /Level Control: the device has attribute CurrentFrequency/,
    (it) => it.set('1/8/4', 0),
  ],
  ['unknown-feature', /bit 9 .* Matter 1.6/, (it) => it.set(`1/6/${FEATURES}`, 0x201)],
  ['not-in-specification', /attribute 0x0999 is not in Matter 1.6/, (it) => it.set('1/6/2457', 0)],
  ['not-in-specification', /0x0B04: the cluster is not in/, (it) => it.addServer('1/2820')],
  ['not-in-specification', /device type 0x0999/, (it) => withTypes(it, 1, [0x999, 1])],
  ['revision-drift', /ClusterRevision is 5, and Matter 1.6 has 6/, (it) => it.set(`1/6/${REVISION}`, 5)],
  ['revision-drift', /Dimmable Light is 1/, (it) => it.set('1/29/0', [{ 0: 257, 1: 1 }])],
  ['missing-cluster', /endpoint 1 lacks the server of Groups/, (it) => it.remove('1/4')],
  ['missing-cluster', /General Diagnostics, which every root node/, (it) => it.remove('0/51')],
  ['extra-cluster', /Boolean State: .* Dimmable Light/, (it) => it.addServer('1/69', 3).set('1/69/0', true)],
  ['no-device-type', /endpoint 1/, (it) => it.set('1/29/0', [])],
  ['test-device-type', /0xFFF10001/, (it) => withTypes(it, 1, [0xfff10001, 1])],
  ['invalid-id', /0x12340001 cannot be the ID of a cluster/, (it) => it.addServer(`1/${0x12340001}`)],
  ['invalid-id', /0x12340100 cannot be the ID of a command/, (it) => it.list(`1/6/${ACCEPTED}`, 0x12340100)],
  ['missing-global', /On\/Off: .* FeatureMap/, (it) => it.remove(`1/6/${FEATURES}`)],
  ['inconsistent-list', /AttributeList has attribute OnOff, but/, (it) => (delete it.values['1/6/0'], it)],
  ['inconsistent-list', /the cluster Groups, but ServerList lacks/, (it) => it.unlist('1/29/1', 4)],
  [
    'inconsistent-list',
    /AcceptedCommandList has 0x0000 twice/,
    (it) => (it.values[`1/6/${ACCEPTED}`].push(0), it),
  ],
  [
    'invalid-value',
    /SubjectsPerAccessControlEntry is 3, but it must be at least 4/,
    (it) => it.set('0/31/2', 3),
  ],
  ['invalid-parts-list', /endpoint 0 lacks endpoint 1/, (it) => it.set('0/29/3', [])],
  ['invalid-parts-list', /endpoint 7, which does not exist/, (it) => it.set('1/29/3', [7])],
  ['invalid-parts-list', /endpoint 1 has endpoint 1, which is not below/, (it) => it.set('1/29/3', [1])],
  ['missing-tag-list', /endpoint 2 .* has no tag/, (it) => it.copyEndpoint(1, 2).tag(1, [7, 1])],
]

test.each(FAULTS)('%s: %s', async (code, message, damage) => {
  const findings = await findingsOf(box, damage(newDump()).sdk)
  expect(findings).toMatchObject([{ severity: 'error', code, message: expect.stringMatching(message) }])
})

test.each([
  ['missing-root', (it) => it.set('0/29/0', [{ 0: 17, 1: 1 }])],
  ['misplaced-root', (it) => withTypes(it, 1, [22, 4])],
  ['incompatible-device-types', (it) => withTypes(it, 1, [0x15, 2])],
  ['disallowed-feature', (it) => it.set(`0/31/${FEATURES}`, 2)],
  ['unmet-choice', (it) => it.set(`0/49/${FEATURES}`, 3)],
  ['unmet-choice', (it) => withTypes(it, 1, [0x510, 1])],
  ['provisional', (it) => it.set(`1/8/${FEATURES}`, 7)],
  ['root-only-cluster', (it) => it.addServer('1/31')],
  ['exclusive-clusters', (it) => it.addServer('1/258').addServer('1/260')],
  ['wrong-tags', (it) => withTypes(it, 1, [0x230, 1]).tag(1, [7, 1])],
  ['missing-tag-list', (it) => twins(it).tag(2, [7, 1])],
  ['invalid-parts-list', (it) => twins(it).set('1/29/3', [2]).set('2/29/3', [1])],
  ['invalid-parts-list', (it) => twins(it).copyEndpoint(1, 3).set('1/29/3', [3]).set('2/29/3', [3])],
])('%s is among the errors of a device with several', async (code, damage) => {
  expect(await findingsOf(box, damage(newDump()).sdk)).toContainEqual(
    expect.objectContaining({ severity: 'error', code }),
  )
})

test('a composed device lacks its part', async () => {
  const own = await withDevice('Refrigerator')
  const findings = await findingsOf(own.box, own.newDump().remove('2').set('1/29/3', []).sdk)
  expect(findings).toMatchObject([{ code: 'missing-child', endpoint: 1 }])
})

test("a superset, tagged twins, a bridge's twins and a vendor's cluster are sound", async () => {
  const bridge = newDump().copyEndpoint(1, 2).addServer('3/29', 3).list('0/29/3', 3)
  bridge
    .set('3/29/0', [{ 0: 14, 1: 2 }])
    .set('3/29/2', [])
    .set('3/29/3', [1, 2])
    .set('3/29/1', [29])
  const vendors = newDump().addServer(`1/${0x1234fc01}`).set(`1/6/${0x12340001}`, 1)
  for (const dump of [withTypes(newDump(), 1, [256, 3]), twins(newDump()), bridge, vendors])
    expect(brief(await findingsOf(box, dump.sdk))).toEqual([])
})

test('a fixed value out of its limits is an error; a state, and a test vendor, get warnings', async () => {
  const dump = newDump().set('1/8/3', 100).set('1/8/0', 200).addServer(`1/${0xfff1fc01}`)
  expect(brief(await findingsOf(box, dump.sdk))).toEqual([
    'warning invalid-value: endpoint 1, Level Control: CurrentLevel is 200, but it must be at most 100',
    'error invalid-value: endpoint 1, Level Control: MaxLevel is 100, but it must be at least 254',
    "warning invalid-id: endpoint 1, 0xFFF1FC01: the ID 0xFFF1FC01 of a cluster is a test vendor's",
  ])
})

test('a value of another type, or a null that is not allowed, is an error unless a store may have made it', async () => {
  const dump = newDump().set('1/6/0', 1).set('1/8/15', null).set('1/8/17', null).set('0/40/1', ['Eve'])
  expect(brief(await findingsOf(box, dump.sdk))).toEqual([
    'error wrong-type: endpoint 0, Basic Information: VendorName is a list, and must be a string',
    'error wrong-type: endpoint 1, On/Off: OnOff is a number, and must be a boolean',
    'error wrong-type: endpoint 1, Level Control: Options is null, and is not nullable',
  ])
  const stored = await findingsOf(box, dump.set('0/40/2', '**REDACTED**').homeAssistant)
  expect(stored.map(({ severity }) => severity)).toEqual(Array(3).fill('warning'))
})

test("what Home Assistant's store drops or adds is not held against the device", async () => {
  const dump = newDump()
  for (const key of Object.keys(dump.values)) if (/^(0\/62\/|1\/6\/0$)/.test(key)) delete dump.values[key]
  dump.values['1/8/4'] = 0
  const findings = await findingsOf(box, dump.homeAssistant)
  expect(findings.map(({ severity, code }) => `${severity} ${code}`)).toEqual(
    Array(3).fill('warning inconsistent-list'),
  )
})

test('a finding points at the value, or at the list that lacks it', async () => {
  const dump = newDump().set(`1/6/${REVISION}`, 5).remove('1/6/16385')
  const [missing, drift] = await findingsOf(box, dump.homeAssistant)
  expect(`dump.json:${missing.line}:`).toBe(box.at('dump.json', `"1/6/${ATTRIBUTES}"`))
  expect(`dump.json:${drift.line}:`).toBe(box.at('dump.json', `"1/6/${REVISION}"`))
  expect(drift).toMatchObject({
    endpoint: 1,
    cluster: 'On/Off',
    clusterId: 6,
    predicts: ['TC-IDM-10.3', 'TC-IDM-10.6'],
  })
})

test('a finding can be ignored or be in a baseline, and --fix leaves the dump alone', async () => {
  box.write('old.json', newDump().remove('1/4').sdk)
  const before = box.read('old.json')
  expect(await box.run('validate old.json --fix')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('dump-only-read'),
  })
  await box.succeed('validate old.json --baseline known.json --updateBaseline')
  await box.succeed('validate old.json --baseline known.json')
  await box.succeed('validate old.json --ignore missing-cluster --reason shipped')
  await box.succeed('validate old.json')
  expect(box.read('old.json')).toBe(before)
})

describe('the version', () => {
  test('is the one that the dump states', async () => {
    const findings = brief(await findingsOf(box, stating(0x01060100).sdk))
    expect(findings).toContain(
      'error revision-drift: endpoint 0: the revision of Root Node is 4, and Matter 1.6.1 has 5',
    )
    expect(findings).toContainEqual(expect.stringMatching(/^error missing-groupcast: .*Listener/))
    expect(await findingsOf(box, stating(0x01060100).sdk, '--spec', '1.6')).toEqual([])
  })

  test('that is not at hand leaves errors only for what every version asks, and the rest is said', async () => {
    const dump = stating(0x01040100).set(`1/8/${REVISION}`, 5).remove('1/8/0').remove('1/6/0').remove('0/51')
    expect(brief(await findingsOf(box, dump.sdk))).toEqual([
      expect.stringMatching(/^error missing-cluster: .*General Diagnostics/),
      expect.stringMatching(/^warning missing-element: .*attribute OnOff/),
      expect.stringMatching(
        /^warning version-not-at-hand: the device follows Matter 1.4.1, .* Matter 1.6 stands in/,
      ),
      expect.stringMatching(/^note not-checked: .* Level Control,/),
    ])
  })

  test.each([
    [17, /follows Matter 1.2,/],
    [1, /follows Matter 1.0 or 1.1,/],
    [null, /follows a version of Matter, and does not say which/],
  ])('before 1.3 comes from DataModelRevision %s', async (revision, message) => {
    const findings = await findingsOf(box, newDump().remove('0/40/21').set('0/40/0', revision).sdk)
    expect(brief(findings)).toContainEqual(expect.stringMatching(message))
  })

  test('that is named and not there is an error', async () => {
    expect(await findingsOf(box, newDump().sdk, '--spec', '1.4')).toMatchObject([
      { code: 'unknown-specification' },
    ])
  })
})

withMatterSdk("with an SDK's data_model", () => {
  const about = async (dump, cluster, ...options) =>
    brief((await findingsOf(box, dump.sdk, ...options)).filter((it) => it.cluster === cluster))

  test.each([
    ['--spec', '.'],
    ['--spec', 'data_model'],
    ['--zcl', '.'],
  ])('%s %s finds the stated version', async (option, folder) => {
    expect(await about(stating(0x01030500), 'Identify', option, inMatterSdk(folder))).toEqual([
      'error revision-drift: endpoint 1, Identify: ClusterRevision is 6, and Matter 1.3 has 4',
    ])
  })

  test.each([
    ["a light's MinLevel", 'Level Control', /MinLevel/, (it) => it.set('0/40/21', 0x01040000)],
    ['no primaries', 'Color Control', /Primary\d/, (it) => it.set('0/40/21', 0x01030000).addServer('1/768')],
    [
      'no ProductID',
      'Bridged Device Basic Information',
      /ProductID/,
      (it) => it.set('0/40/21', 0x01040000).addServer('1/57'),
    ],
    ['ArmFailSafe', 'General Commissioning', /ArmFailSafe/, (it) => it.remove('0/40/21').set('0/40/0', 17)],
  ])('an older device may have %s, whatever the XML has lost', async (_, cluster, element, change) => {
    const findings = await about(change(newDump()), cluster, '--spec', inMatterSdk('.'))
    expect(findings).toContainEqual(expect.stringContaining('revision-drift'))
    expect(findings.filter((it) => element.test(it))).toEqual([])
  })
})
