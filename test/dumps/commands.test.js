// A dump in the commands that take a device.
import { dumpText, withoutPrivateValues } from '#electron/formats/dump/write'
import { inMatterSdk, withMatterSdk } from '../support/checkouts'
import { ACCEPTED, FEATURES, REVISION, withDevice } from './support'

let box, newDump
beforeAll(async () => ({ box, newDump } = await withDevice('Dimmable Light')))

const json = async (words) => JSON.parse((await box.succeed(`${words} --json`)).stdout)
const differences = async (words) => (await box.succeed(`diff ${words}`)).stdout.split('\n').filter(Boolean)

describe('reading', () => {
  test.each([
    ["the SDK's", (it) => it.sdk],
    ['a bare node', (it) => it.homeAssistant],
    ['a download', (it) => ({ home_assistant: {}, data: { server_info: {}, node: it.homeAssistant } })],
    ["the integration's download", (it) => ({ data: { server: { nodes: [it.homeAssistant] } } })],
  ])('analyze shows %s as it shows the file', async (_, form) => {
    box.write('dump.json', form(newDump()))
    const { files } = await json('analyze app.zap dump.json')
    expect(files[1].endpoints).toEqual(files[0].endpoints)
  })

  test('a configuration that is named .json is still one, and a dump can have any name', async () => {
    box.write('app.json', box.read('app.zap'))
    box.write('download.txt', newDump().homeAssistant)
    const { results } = await json('query attributes OnOff app.json download.txt')
    expect(results.filter(({ name }) => name === 'OnOff').map((it) => 'storage' in it)).toEqual([true, false])
  })

  test('a part is below the nearest endpoint that lists it', async () => {
    box.write(
      'dump.json',
      newDump().copyEndpoint(1, 2).copyEndpoint(1, 3).set('1/29/3', [2, 3]).set('2/29/3', [3]).sdk,
    )
    expect((await json('query endpoints dump.json')).results.map(({ parent }) => parent)).toEqual([
      null,
      null,
      1,
      2,
    ])
  })

  test("query gives values exactly, also those that only Python's JSON has", async () => {
    const values =
      '"0:UINT": 18446744073709551615, "1:INT": "-5000000000", "2:FLOAT": NaN, "Name:3:ARRAY-STRING": ["a"], "4:ERROR": "x"'
    box.write('dump.json', `{"1": {"4294048769:STRUCT": {${values}}}}`)
    const { results } = await json('query attributes 0xFFF1FC01 dump.json')
    expect(results.map(({ value }) => value)).toEqual([
      '18446744073709551615',
      '-5000000000',
      'NaN',
      '["a"]',
      undefined,
    ])
  })

  test('early diagnostics name the fields of a struct', async () => {
    box.write('dump.json', { attributes: { '0/29/0': [{ deviceType: 22, revision: 1 }] } })
    expect((await json('query endpoints dump.json')).results).toMatchObject([{ deviceTypes: 'MA-rootnode' }])
  })
})

describe('a damaged dump', () => {
  const sdk = (members) => ({ 0: { '29:STRUCT': { '65533:UINT': 1, ...members } } })
  test.each([
    [sdk({ '1:UINT': 'many' }), '1:UINT', 'expected an integer of 0 or more, found "many"'],
    [sdk({ '1:ARRAY-UINT': [3, -77] }), '-77', 'expected an integer of 0 or more, found -77'],
    [sdk({ '1:UINT': 3 }), '1:UINT', 'expected a list of IDs'],
    [sdk({ '9:WORD': 3 }), 'WORD', 'there is no type WORD'],
    [sdk({ '9:constructor': 3 }), 'constructor', 'is not an ID and a type'],
    [sdk({ '65533:INT': 3 }), '65533:INT', 'is there twice'],
    [sdk({ '0:ARRAY-STRUCT': [{ '0:UINT': 22 }] }), '0:ARRAY', 'each with an ID and a revision'],
    [{ ...sdk({}), 70000: {} }, '70000', 'is not the ID of an endpoint'],
    [{ 0: { '29:UINT': 1 } }, '29:UINT', 'a cluster is a STRUCT'],
    [{ attributes: { '0/29/1': [], '0/29': 1 } }, '"0/29"', 'is not endpoint/cluster/attribute'],
    [{ attributes: { '0/6/65532': 1.5 } }, '65532', 'expected an integer'],
    [{ data: { node: { attributes: [] } } }, 'attributes', 'expected the "attributes" of a Matter device'],
    [{ data: { server: { nodes: [{}, {}] } } }, 'nodes', 'have 2 devices'],
    [{}, '{', 'it has no attribute'],
  ])('%#: is refused at its line', async (dump, text, problem) => {
    box.write('dump.json', dump)
    const { status, stderr } = await box.run('analyze dump.json')
    expect(status).toBe(1)
    expect(stderr.split('\n')[0]).toMatch(
      new RegExp(`^${box.at('dump.json', text)}\\d+: error invalid-dump: `),
    )
    expect(stderr).toContain(problem)
  })

  test.each([
    'analyze cut.json',
    'query endpoints cut.json',
    'validate cut.json',
    'pics cut.json -o none',
    'convert cut.json -o none',
    'diff app.zap cut.json',
  ])('that is cut short fails %s', async (words) => {
    box.write('cut.json', JSON.stringify(newDump().sdk, null, 2).slice(0, 500))
    expect(await box.run(words)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^cut.json:\d+:\d+: error truncated-file/),
    })
    expect(box.exists('none')).toBe(false)
  })
})

describe('diff', () => {
  const changed = () =>
    newDump()
      .remove('1/4')
      .remove('1/6/16385')
      .unlist(`1/6/${ACCEPTED}`, 2)
      .set(`1/6/${REVISION}`, 5)
      .set(`1/8/${FEATURES}`, 7)
      .set('1/29/2', [6])
      .addServer(`1/${0x1234fc01}`)
  const CHANGES = [
    'endpoint 1, Groups: cluster removed [breaking]',
    'endpoint 1, On/Off (client): cluster added',
    'endpoint 1, On/Off: attribute OnTime removed [breaking]',
    'endpoint 1, On/Off: ClusterRevision value 6 → 5 [breaking]',
    'endpoint 1, On/Off: command Toggle removed [breaking]',
    'endpoint 1, Level Control: FeatureMap value 3 → 7',
    'endpoint 1, 0x1234FC01: cluster added',
  ]

  test('shows where firmware differs, and not its current values', async () => {
    box.write('same.json', newDump().set('1/8/0', 77).set('0/40/5', 'Hall').homeAssistant)
    box.write('dump.json', changed().sdk)
    expect(await box.succeed('diff app.zap same.json --check')).toMatchObject({ stderr: 'No differences.\n' })
    expect(await differences('app.zap dump.json')).toEqual(CHANGES)
    expect(await differences('same.json dump.json')).toEqual(CHANGES)
    expect(await differences('dump.json app.zap')).toContain('endpoint 1, Groups: cluster added')
    expect((await box.run('diff app.zap dump.json --check')).status).toBe(1)
  })

  test('takes IDL, which has no parents', async () => {
    await box.succeed('generate app.zap -g matter-idl -o idl')
    box.write('dump.json', changed().sdk)
    const found = await differences(`idl/${box.list('idl').find((it) => it.endsWith('.matter'))} dump.json`)
    expect(found.map((it) => it.replace(/\W/g, '').toLowerCase())).toEqual(
      CHANGES.map((it) => it.replace(/\W/g, '').toLowerCase()),
    )
  })

  test('leaves out a FeatureMap that code serves, and a cluster that the dump did not read', async () => {
    box.write('served.zap', box.read('app.zap'))
    await box.succeed(['edit', 'served.zap', 'set', '1/Level Control/FeatureMap', '--storage', 'External'])
    const dump = newDump().set(`1/8/${FEATURES}`, 7).remove('1/4').list('1/29/1', 4)
    box.write('dump.json', dump.homeAssistant)
    expect(await differences('served.zap dump.json')).toEqual([])
  })

  withMatterSdk('with the SDK', () => {
    test("leaves out a code-driven server's lists", async () => {
      const own = await withDevice('0x101', '--zcl', inMatterSdk('.'))
      own.box.write('dump.json', own.newDump().set('0/51/3', 9).remove('1/6/16385').sdk)
      const { stdout } = await own.box.succeed('diff app.zap dump.json')
      expect(stdout).toBe('endpoint 1, On/Off: attribute OnTime removed [breaking]\n')
    })
  })
})

describe('convert', () => {
  test("makes a valid file with the product's values, and neither its state nor its serial number", async () => {
    const dump = newDump().set('0/40/1', 'Acme').set('0/40/15', 'SN-77').set('0/31/2', 10).set('1/8/0', 77)
    box.write('dump.json', dump.set('1/6/65530', []).sdk)
    const { stderr } = await box.succeed('convert dump.json -o copy.zap')
    expect(stderr).toMatch(/^dump.json: note lossy-dump: .*\n {2}hint: .*\n$/)
    await box.succeed('validate copy.zap')
    expect(await differences('copy.zap dump.json')).toEqual([])
    const defaultsOf = async (cluster, file = 'copy.zap') =>
      Object.fromEntries(
        (await json(`query attributes ${cluster} ${file}`)).results.map((it) => [it.name, it.default]),
      )
    expect(await defaultsOf('BasicInformation')).toMatchObject({ VendorName: 'Acme', SerialNumber: '' })
    const { CurrentLevel } = await defaultsOf('LevelControl', 'app.zap')
    expect(await defaultsOf('LevelControl')).toMatchObject({ CurrentLevel })
    expect(await defaultsOf('AccessControl')).toMatchObject({ SubjectsPerAccessControlEntry: '10' })
    expect((await json('query events BasicInformation copy.zap')).results).toMatchObject([
      { name: 'StartUp' },
    ])
  })

  test("keeps a vendor's cluster and the parents, and says where the cluster came from", async () => {
    const vendors = `2/${0x1234fc01}`
    const dump = newDump().copyEndpoint(1, 2).set('1/29/3', [2]).addServer(vendors, 4).set(`${vendors}/7`, 1)
    box.write('dump.json', dump.list(`${vendors}/${ACCEPTED}`, 3).sdk)
    const { stderr } = await box.succeed('convert dump.json -o copy.zap')
    expect(stderr).toMatch(
      new RegExp(`${box.at('dump.json', `${0x1234fc01}:STRUCT`)}\\d+: warning unknown-cluster`),
    )
    expect(await differences('copy.zap dump.json')).toEqual([])
    expect((await json('query commands 0x1234FC01 copy.zap')).results).toMatchObject([
      { endpoint: 2, code: 3 },
    ])
  })

  test.each(['upgrade dump.json', 'convert dump.json -o dump.json'])(
    '%s does not replace the dump',
    async (words) => {
      box.write('dump.json', newDump().sdk)
      expect(await box.run(words)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('dump-only-read'),
      })
      expect(JSON.parse(box.read('dump.json'))).toEqual(newDump().sdk)
    },
  )
})

test('pics are certain of all but the events', async () => {
  box.write('dump.json', newDump().unlist(`1/6/${ACCEPTED}`, 2).homeAssistant)
  const { stdout } = await box.succeed('pics dump.json -o pics')
  expect(box.read('pics/endpoint1.txt')).toMatch('OO.S.C01.Rsp=1 # On\nOO.S.C02.Rsp=0 # Toggle\n')
  expect(stdout.match(/since .*/g)).toEqual(['since code alone sends events:'])
  expect(await box.run('pics app.zap -o pics --check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('OO.S.C02.Rsp'),
  })
})

test("a written dump has the SDK's keys, and private values are emptied", () => {
  const uint = (value) => ({ type: 'UINT', value })
  const read = [
    [40, 15, { type: 'STRING', value: 'SN-77' }],
    [40, 1, { type: 'STRING', value: 'Acme' }],
    [62, 4, { type: 'ARRAY', value: [{ type: 'BYTES', value: 'AAEC' }] }],
    [51, 2, uint(2n ** 40n)],
    [51, 1, { type: 'ARRAY', value: [{ type: 'STRUCT', value: [[254, uint(1n)]] }] }],
    [51, 3, { type: 'FLOAT', value: -Infinity }],
  ].map(([cluster, attribute, value]) => ({ endpoint: 0, cluster, attribute, value }))
  expect(JSON.parse(dumpText(withoutPrivateValues(read)))).toEqual({
    0: {
      '40:STRUCT': { '1:STRING': 'Acme', '15:STRING': '' },
      '51:STRUCT': {
        '1:ARRAY-STRUCT': [{ '254:UINT': 1 }],
        '2:UINT': '1099511627776',
        '3:FLOAT': '-Infinity',
      },
      '62:STRUCT': { '4:ARRAY-?': [] },
    },
  })
})
