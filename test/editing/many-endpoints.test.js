import { Sandbox } from '../support/sandbox'

/** Lights on 1, 3 and 4, a sensor on 2, and a plug on 6. */
async function device() {
  const box = new Sandbox()
  await box.succeed('init app.zap --device 0x100 --device 0x302')
  await box.succeed('edit app.zap duplicate-endpoint 1 --count 2')
  await box.succeed('edit app.zap add-endpoint 6 --device 0x10A')
  return box
}

const changes = async (box, words) =>
  JSON.parse((await box.run(`edit app.zap ${words} --json`)).stdout).changes
const changed = async (box, words) => [
  ...new Set((await changes(box, words)).map(({ endpoint }) => endpoint)),
]

test.each([
  ['set */OnOff/OnTime --default 5', [1, 3, 4, 6]],
  ['set 3-9/On/Off/OnTime --default 5', [3, 4, 6]],
  ['set 6,1,3-3,1/OnOff/OnTime --default 5', [6, 1, 3]],
  ['enable 1-3/FixedLabel', [1, 2, 3]],
  ['disable */Groups', [1, 3, 4, 6]],
  ['set 3-4 --parent 1', [3, 4]],
  ['set-device * 0x100 --deviceVersion 1', [1, 3, 4]],
  ['delete-endpoint 2-4', [2, 3, 4]],
  ['duplicate-endpoint 2 20 --count 3', [20, 21, 22]],
])('%s changes endpoints %j', async (words, endpoints) => {
  expect(await changed(await device(), words)).toEqual(endpoints)
})

test('an address that cannot be met in full changes nothing, and says why', async () => {
  const box = await device()
  const before = box.read('app.zap')
  for (const [words, status, message] of [
    ['set 1-3/OnOff/OnTime --default 5', 1, 'On/Off is not enabled on endpoint 2'],
    ['set 1,5/OnOff/OnTime --default 5', 1, 'there is no endpoint 5'],
    ['delete-endpoint 7-9', 1, 'there is no endpoint from 7 to 9'],
    ['disable */DoorLock', 1, 'there is no endpoint that has the server of Door Lock'],
    ['enable */FixedLabel', 1, '* means the endpoints that have it already'],
    ['duplicate-endpoint 1 5 --count 2', 1, 'already has endpoint 6'],
    ['duplicate-endpoint 1 --count 0', 2, 'count is an integer from 1'],
    ...['4-1', '1-', '1,,2', '1-2-3', '1-70000'].map((it) => [`delete-endpoint ${it}`, 2, `not "${it}"`]),
  ])
    expect(await box.run(`edit app.zap ${words}`)).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    })
  expect(box.read('app.zap')).toBe(before)
})

test('a batch takes the same addresses and arrays, and * sees what came before it', async () => {
  const box = await device()
  const onTime = { op: 'setAttribute', cluster: 'OnOff', attribute: 'OnTime', default: 5 }
  box.write('batch.json', [
    { op: 'deleteEndpoint', endpoint: [3, 4] },
    { op: 'addEndpoint', endpoint: 9, deviceTypes: [0x100] },
    { ...onTime, endpoint: '*' },
  ])
  const set = (await changes(box, '--batch batch.json')).filter(({ text }) => text.startsWith('OnTime'))
  expect(set.map(({ endpoint }) => endpoint)).toEqual([1, 6, 9])

  box.write('batch.json', `[\n${JSON.stringify({ ...onTime, endpoint: '9-2' })}\n]`)
  expect((await box.run('edit app.zap --batch batch.json')).stderr).toMatch(/batch\.json:2:.*"2-12"/)
})

test("a cluster's settings are copied to similar endpoints, or to those that are named", async () => {
  const box = await device()
  await box.succeed('edit app.zap set 1/OnOff/OnTime --default 5')
  await box.succeed('edit app.zap set 4/OnOff/OnTime --default 0x05')
  expect(await changes(box, 'copy-cluster 1/On/Off')).toEqual([
    { endpoint: 3, cluster: 'On/Off', text: expect.stringMatching(/^OnTime default .* → 5$/) },
  ])
  expect(await changed(box, 'copy-cluster 1/OnOff *')).toEqual([6])
  expect(await changes(box, 'copy-cluster 1/OnOff 2')).toMatchObject([{ endpoint: 2, text: 'enabled' }])
  expect(await changed(box, 'set */OnOff/OnTime --default 5')).toEqual([4])
})

describe('list', () => {
  const listed = async (box, words) => JSON.parse((await box.run(`list ${words} --json`)).stdout)

  test('gives device types, clusters and elements, by names that edit takes', async () => {
    const box = await device()
    expect((await listed(box, 'device-types')).deviceTypes).toContainEqual({
      name: 'Dimmable Light',
      code: 0x101,
      domain: 'Lighting',
    })
    const { clusters } = await listed(box, 'clusters --device 0x103')
    expect(clusters.find(({ code }) => code === 6)).toMatchObject({ name: 'On/Off', required: ['client'] })
    expect(clusters.map(({ name }) => name)).not.toContain('Door Lock')
    expect((await box.run('list elements OnOff')).stdout).toMatch(/^attribute +0x4001 +OnTime +int16u +LT$/m)
    expect((await listed(box, 'clusters --zcl zigbee')).clusters.map(({ name }) => name)).toContain(
      'IAS Zone',
    )
  })

  test("takes a file's own clusters, and suggests a name", async () => {
    const box = await device()
    await box.succeed('cluster new app.zap Frost --vendor 0xFFF1 --attribute Level:int8u')
    expect((await listed(box, 'elements Frost app.zap')).elements[0]).toMatchObject({ name: 'Level' })
    expect(await box.run('list elements OnOf')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('On/Off'),
    })
    expect(await box.run('list cluster')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"clusters"'),
    })
  })
})
