import { edit, inspect, refusedEdit } from '../support/dimmer'
import { changedLines } from '../support/documents'
import { newRelay, twoProtocols } from '../support/zigbee'

const findings = async (box) => JSON.parse((await box.run('validate app.zap')).stdout).results[0].findings

describe('validation', () => {
  test.each([
    [['set 1/Relay/0 --minInterval 20 --maxInterval 10'], 'invalid-reporting'],
    [['set 1 --profile 0x0109'], 'profile-mismatch'],
    [
      ['set 1/Relay/hours --singleton', 'duplicate-endpoint 1', 'set 2/Relay/hours --default 4'],
      'singleton-mismatch',
    ],
  ])('%j is found, and can be fixed', async (edits, code) => {
    const box = await newRelay()
    for (const words of edits) await edit(box, words)
    expect((await findings(box)).map((it) => it.code)).toEqual([code])
    await box.succeed(`validate app.zap --fix --only ${code}`)
    expect(await findings(box)).toEqual([])
  })

  test.each([
    ['renumber-endpoint 1 242', ['reserved-endpoint']],
    ['set-option manufacturerCodes 0x12345', ['invalid-manufacturer']],
    ['set 1/Relay/0 --minInterval 20 --maxInterval 0', []],
  ])('%s gives %j', async (words, codes) => {
    const box = await newRelay()
    await edit(box, words)
    expect((await findings(box)).map((it) => it.code)).toEqual(codes)
  })
})

test.each([
  ['true', '7'],
  ['false', undefined],
])(
  'with shareClusterStatesAcrossEndpoints %s, a setting reaches other endpoints as %s',
  async (shares, value) => {
    const box = await newRelay('ok', {
      options: { generator: { shareClusterStatesAcrossEndpoints: shares } },
    })
    await edit(box, 'add-endpoint --device HA-relay')
    await edit(box, 'set 1/Relay/hours --default 7')
    await edit(box, 'add-endpoint --device HA-relay')
    expect([2, 3].map((id) => inspect(box).attribute(id, 'Relay', 'hours')?.defaultValue)).toEqual([
      value,
      value,
    ])
  },
)

describe('a multi-protocol file', () => {
  const profiles = (box) =>
    inspect(box)
      .zap.endpoints.map((it) => `${it.endpointId}/${it.profileId}`)
      .sort()

  test('an endpoint that both protocols have needs --protocol, and only that one changes', async () => {
    const box = await twoProtocols()
    expect(await refusedEdit(box, 'set 1/OnOff/OnTime --default 5')).toContain('with --protocol')
    const before = box.read('app.zap')
    await edit(box, 'set 1/OnOff/OnTime --default 5 --protocol matter')
    expect(changedLines(before, box.read('app.zap')).added.map((it) => it.trim())).toEqual([
      '"defaultValue": "5",',
    ])
    await edit(box, 'set 1 --network 1 --protocol zigbee')
    expect(inspect(box).zap.endpoints.filter((it) => it.networkId === 1)).toMatchObject([{ profileId: 260 }])
  })

  test("deleting one protocol's endpoint leaves the other's whole, and each validates by its own rules", async () => {
    const box = await twoProtocols()
    expect((await findings(box)).filter(({ severity }) => severity === 'error')).toEqual([])
    await edit(box, 'delete-endpoint 1 --protocol matter')
    expect(profiles(box)).toEqual(['0/259', '1/260'])
    await edit(box, 'disable 1/OnOff')
    expect(await findings(box)).toMatchObject([{ code: 'missing-cluster', protocol: 'zigbee' }])
    await box.succeed('validate app.zap --fix')
  })

  test('each template package sees its own protocol', async () => {
    const box = await twoProtocols()
    for (const category of ['matter', 'zigbee']) {
      box.write(`${category}.json`, { category, templates: [{ path: 'ids.zapt', output: category }] })
      box.write('ids.zapt', '{{#user_endpoints}}{{endpointId}}:{{profileId}} {{/user_endpoints}}')
      await edit(box, `add-package ${category}.json`)
    }
    await box.succeed('generate app.zap -o out')
    expect([box.read('out/matter'), box.read('out/zigbee')]).toEqual(['0:259 1:259 ', '1:260 '])
  })
})
