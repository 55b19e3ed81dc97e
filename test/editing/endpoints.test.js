import { edit, inspect, newDevice, PACKAGES, refusedEdit } from '../support/dimmer'

describe('a new device', () => {
  test('has the root endpoint, and what its device type requires', async () => {
    const { type, included, attribute, zap } = inspect(await newDevice('Light'))
    expect(type(0).clusters.map(({ name }) => name)).toEqual(['Basic'])
    expect(type(1)).toMatchObject({
      deviceTypeName: 'MA-light',
      deviceVersions: [2],
      deviceIdentifiers: [256],
    })
    expect(included(1, 'On/Off')).toEqual(['OnOff', 'OnTime'])
    expect(attribute(1, 'On/Off', 'ClusterRevision').defaultValue).toBe('4')
    expect(zap.package.map(({ path }) => path)).toEqual(['zcl/zcl.json', 'gen/gen.json'])
    expect(zap).toMatchObject({ fileFormat: 2, creatorHash: 'f00d', creatorDate: '2030-01-02T00:00:00.000Z' })
  })

  test('has the children that its device type requires', async () => {
    expect(inspect(await newDevice('Strip')).parents()).toEqual({ 0: null, 1: null, 2: 1, 3: 1 })
  })

  test('has a Binding server beside a client', async () => {
    expect(inspect(await newDevice('Switch')).cluster(1, 'Binding').enabled).toBe(1)
  })

  test('does not replace a file unless it is told to', async () => {
    const box = await newDevice()
    const before = box.read('app.zap')
    const init = `init app.zap --device Light ${PACKAGES}`
    expect(await box.run(init)).toMatchObject({ status: 1, stderr: expect.stringContaining('file-exists') })
    expect((await box.succeed(`${init} --dry-run`)).stdout).toContain('+++ app.zap')
    expect(box.read('app.zap')).toBe(before)
    await box.succeed(`${init} --force`)
    expect(inspect(box).type(1).deviceTypeName).toBe('MA-light')
  })

  test('of an unknown type is not written', async () => {
    const box = await newDevice()
    expect((await box.run(`init other.zap --device Plog ${PACKAGES}`)).stderr).toContain(
      'did you mean "Plug"?',
    )
    expect(box.exists('other.zap')).toBe(false)
  })

  test('names the built-in templates when it is given none', async () => {
    const box = await newDevice()
    await box.succeed('init sub/other.zap --device Plug --zcl zcl/zcl.json')
    await box.succeed('generate sub/other.zap -o out')
    expect(box.read('out/Clusters.matter')).toContain('server cluster OnOff')
  })
})

describe('endpoints', () => {
  let box
  beforeEach(async () => {
    box = await newDevice('Strip')
  })

  test('are added with the next number, or the one that is given', async () => {
    await edit(box, 'add-endpoint --device Light --device Power --parent 1')
    await edit(box, 'add-endpoint 9 --device Plug')
    expect(inspect(box).parents()).toMatchObject({ 4: 1, 9: null })
    expect(inspect(box).type(4).deviceIdentifiers).toEqual([0x100, 0x11])
  })

  test('take the lowest free number when the last one is in use', async () => {
    await edit(box, 'renumber-endpoint 2 65534')
    expect((await edit(box, 'add-endpoint --device Plug'))[0]).toBe('endpoint 2: added')
  })

  test('a copy has the same parent, and settings of its own', async () => {
    await edit(box, 'duplicate-endpoint 2')
    await edit(box, 'set 4/OnOff/OnOff --default 1')
    const { parents, attribute } = inspect(box)
    expect(parents()[4]).toBe(1)
    expect([2, 4].map((id) => attribute(id, 'On/Off', 'OnOff').defaultValue)).toEqual(['0', '1'])
  })

  test('that share a type are edited apart', async () => {
    box.replace('app.zap', '"endpointTypeIndex": 3', '"endpointTypeIndex": 2')
    await edit(box, 'set 3/OnOff/OnOff --default 1')
    expect([2, 3].map((id) => inspect(box).attribute(id, 'On/Off', 'OnOff').defaultValue)).toEqual(['0', '1'])
  })

  test('keep their children when they are renumbered', async () => {
    await edit(box, 'renumber-endpoint 1 7')
    expect(inspect(box).parents()).toEqual({ 0: null, 7: null, 2: 7, 3: 7 })
  })

  test('hand their children to their parent when they are deleted', async () => {
    await edit(box, 'set 1 --parent 0')
    await edit(box, 'delete-endpoint 1')
    const { parents, type, zap } = inspect(box)
    expect(parents()).toEqual({ 0: null, 2: 0, 3: 0 })
    expect(zap.endpointTypes).toHaveLength(3)
    expect(type(2).deviceTypeName).toBe('MA-plug')
  })

  test('take a parent, a profile and a network', async () => {
    expect(await edit(box, 'set 2 --parent none --profile 0x104 --network 1')).toEqual([
      'endpoint 2: parent 1 → none',
      'endpoint 2: profile 259 → 260',
      'endpoint 2: network 0 → 1',
    ])
  })

  test.each([
    ['set 1 --parent 2', 'it would be its own ancestor'],
    ['set 1 --parent 1', 'it would be its own ancestor'],
    ['set 1 --parent 8', 'there is no endpoint 8'],
    ['renumber-endpoint 1 2', 'the file already has endpoint 2'],
    ['duplicate-endpoint 1 0', 'the file already has endpoint 0'],
    ['add-endpoint --device Root_Node', 'the file already has endpoint 0'],
    ['add-device 2 Root_Node', 'it belongs on endpoint 0'],
    ['add-device 2 Plug', 'endpoint 2 already has the device type Plug'],
    ['remove-device 2 Light', 'it has MA-plug'],
  ])('refuse %s', async (words, expected) => {
    expect(await refusedEdit(box, words)).toContain(expected)
  })
})

describe('device types', () => {
  let box
  beforeEach(async () => {
    box = await newDevice()
  })

  test('bring what they require of a cluster that is there', async () => {
    expect(await edit(box, 'add-device 1 Light --primary --deviceVersion 5')).toEqual([
      'endpoint 1: device type Light added',
      'endpoint 1, On/Off: feature Lighting on, since the device type Light requires it',
      expect.stringContaining('attribute OnTime enabled'),
    ])
    expect(inspect(box).type(1)).toMatchObject({
      deviceTypeRef: { code: 256 },
      deviceTypeCode: 256,
      deviceVersions: [5, 2],
    })
  })

  test('change places and versions, and leave their clusters behind', async () => {
    await edit(box, 'add-device 1 Power')
    await edit(box, 'set-device 1 Power --primary --deviceVersion 3')
    expect(inspect(box).type(1)).toMatchObject({ deviceIdentifiers: [0x11, 0x10a], deviceVersions: [3, 2] })
    await edit(box, 'remove-device 1 Power')
    expect(inspect(box).type(1)).toMatchObject({ deviceTypeName: 'MA-plug', deviceIdentifiers: [0x10a] })
    expect(inspect(box).cluster(1, 'Source').enabled).toBe(1)
  })

  test('that cannot share an endpoint get a reason, and a layout that works', async () => {
    expect(await refusedEdit(box, 'add-device 1 Switch')).toMatch(
      /Plug and Switch cannot share an endpoint: both are application devices.*\n.*give Switch an endpoint of its own/,
    )
    await edit(box, 'add-endpoint --device Switch --parent 1')
    expect(inspect(box).type(2).deviceTypeName).toBe('MA-switch')
  })
})
