// One light and one switch, driven by the tests' own controller. The tests follow on from each other.
import path from 'node:path'
import { describeUnless } from '../support/needs'
import { ADDRESS, lacksNetwork, makeNetwork } from '../support/network'
import { GLOW, newGlowingLight } from './support/glow'
import { spawnController, spawnDevice } from './support/live'

const [ON_OFF, LEVEL, DESCRIPTOR, BINDING, ACCESS_CONTROL] = [0x06, 0x08, 0x1d, 0x1e, 0x1f]
const [ACCEPTED, GENERATED, ATTRIBUTES, REVISION] = [0xfff9, 0xfff8, 0xfffb, 0xfffd]
const [OPERATE, ADMINISTER, CASE] = [3, 5, 2]

/** The switch has these too, to save starting a third device. */
const OTHER_ENDPOINTS = [
  ['2', 'Color Temperature Light'],
  ['3', 'Door Lock'],
  ['5', 'Thermostat'],
  ['7', 'Aggregator'],
  ['8', 'Bridged Node', '7'],
  ['6', 'Contact Sensor', '8'],
]

describeUnless(lacksNetwork())('a light and a switch that run', () => {
  let network, box, controller, light, wallSwitch, started, ids

  const startLight = (...args) =>
    spawnDevice(network, box, ['light.zap', ...args], {
      NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, 'support/record-traffic.js'))}`,
      TRAFFIC_FILE: box.path('traffic'),
    })
  const read = (...at) => controller.read('light', 1, ...at)
  const write = (...at) => controller.write('light', 1, ...at)
  const grant = (privilege, subject, targets = null) => ({ 1: privilege, 2: CASE, 3: [subject], 4: targets })

  beforeAll(async () => {
    ;[network, box] = [await makeNetwork(), await newGlowingLight()]
    await box.succeed(['init', 'switch.zap', '--device', 'On/Off Light Switch'])
    await box.succeed('edit switch.zap enable 1/Binding')
    for (const [endpoint, device, parent = '0'] of OTHER_ENDPOINTS)
      await box.succeed([
        'edit',
        'switch.zap',
        'add-endpoint',
        endpoint,
        '--device',
        device,
        '--parent',
        parent,
      ])
    await box.succeed('edit switch.zap set 5/Thermostat/OccupiedHeatingSetpoint --default 2000')
    await box.succeed('edit switch.zap enable 6/BooleanState/ChangeEvent')
    await box.succeed('edit switch.zap disable 2/LevelControl/MinLevel')
    controller = spawnController(network, box)
    light = startLight()
    started = await light.event({ event: 'started' })
    wallSwitch = spawnDevice(network, box, [
      'switch.zap',
      '--passcode',
      '20202021',
      '--discriminator',
      '3840',
    ])
    ids = await controller.commission('light', started.manualCode)
  })
  afterAll(() => network?.close())

  test("the first line has the codes, and says what is not the file's", () => {
    expect(light.events()[0]).toMatchObject({
      qrCode: expect.stringMatching(/^MT:[\dA-Z.-]{19}$/),
      manualCode: expect.stringMatching(/^\d{11}$/),
      port: 5540,
      fabrics: 0,
      credentials: 'test',
    })
    expect(started.unrepresented).toContainEqual({
      kind: 'cluster',
      endpoint: 0,
      cluster: 'Operational Credentials',
      clusterId: 0x3e,
      element: null,
      elementId: null,
      reason: 'the host has its own',
    })
    expect(started.unrepresented.filter(({ endpoint }) => endpoint === 1)).toEqual([])
  })

  test("it has the file's clusters, elements and defaults, and no others", async () => {
    expect(await read(DESCRIPTOR, 0)).toMatchObject([{ deviceType: 0x0101 }])
    expect((await read(DESCRIPTOR, 1)).sort((a, b) => a - b)).toEqual([3, 4, 6, 8, 0x1d, 0x62, GLOW])
    expect((await read(GLOW, ATTRIBUTES)).filter((id) => id < 0xfff8)).toEqual([0, 1, 2, 3, 4, 5])
    expect([await read(GLOW, ACCEPTED), await read(GLOW, GENERATED)]).toEqual([[0], [1]])
    expect(await read(GLOW, 6)).toBe('UnsupportedAttribute')
    const values = []
    for (const id of [0, 1, 2, 3, 5, REVISION]) values.push(await read(GLOW, id))
    expect(values).toEqual([-7, 300, 5, 0xfffffffffffffff0n, 'dusk', 7])
    expect([await read(ON_OFF, 0x4001), await read(LEVEL, 0)]).toEqual([12, 100])
  })

  test('the light toggles and dims, and a subscription hears of it', async () => {
    await controller.subscribe('light', 1)
    expect(await controller.invoke('light', 1, ON_OFF, 2)).toBe('Success')
    await controller.report({ clusterId: ON_OFF, attributeId: 0, value: true })
    const fields = { 0: ['uint8', 33], 1: ['uint16', 2], 2: ['uint8', 0], 3: ['uint8', 0] }
    expect(await controller.invoke('light', 1, LEVEL, 0, fields)).toBe('Success')
    await controller.report({ clusterId: LEVEL, attributeId: 0, value: 33 })
    const told = light.events().filter(({ cluster }) => cluster === 'On/Off')
    expect(told.slice(0, 2)).toMatchObject([
      { event: 'invoked', element: 'Toggle', status: 'Success' },
      { event: 'changed', element: 'OnOff', value: true },
    ])
  })

  test("a vendor's command is logged with its arguments, and gets a valid response", async () => {
    const response = { id: 1, fields: { 0: 'uint8', 1: 'uint8' } }
    const invoke = (minutes) =>
      controller.invoke('light', 1, GLOW, 0, { 0: ['uint16', minutes], 1: ['string', 'tea'] }, response)
    expect(await invoke(45)).toEqual({ f0: 1, f1: 0 })
    await light.event({
      event: 'invoked',
      element: 'Initialize',
      value: { Minutes: 45, Label: 'tea' },
      status: 'Success',
    })
    expect(await invoke(601)).toBe('ConstraintError')
    expect(await controller.invoke('light', 1, GLOW, 9)).toBe('UnsupportedCommand')
  })

  test.each([
    ['above its range', GLOW, 0, { signed: 91 }, 'ConstraintError'],
    ['below its range', GLOW, 0, { signed: -41 }, 'ConstraintError'],
    ['at its maximum', GLOW, 0, { signed: 90 }, 'Success'],
    ['beyond its width', GLOW, 1, 65536, 'ConstraintError'],
    ['outside its enum', GLOW, 2, 2, 'ConstraintError'],
    ['of null, where that is allowed', GLOW, 2, null, 'Success'],
    ['to what is read-only', GLOW, 3, 1, 'UnsupportedWrite'],
    ['of a list', GLOW, 4, [{ 0: 1, 1: 'dawn' }], 'Success'],
    ['of a list that is too long', GLOW, 4, [{ 0: 1 }, { 0: 1 }, { 0: 1 }], 'ConstraintError'],
    ['of text that is too long', GLOW, 5, 'night', 'ConstraintError'],
    ['below the minimum that another attribute gives', LEVEL, 0x11, 0, 'ConstraintError'],
  ])('a write %s', async (_, cluster, attribute, value, status) => {
    const before = await read(cluster, attribute)
    expect(await write(cluster, attribute, value)).toBe(status)
    if (status === 'Success') expect(await read(cluster, attribute)).not.toEqual(before)
    else expect(await read(cluster, attribute)).toEqual(before)
    await light.event({ event: 'written', clusterId: cluster, elementId: attribute, status })
  })

  test('a write of the wrong type is refused', async () => {
    await expect(write(GLOW, 1, 'many')).rejects.toThrow(/Failure/)
    await light.event({ event: 'written', element: 'Kept', status: 'Failure' })
    expect(await read(GLOW, 1)).toBe(300)
  })

  test('typed lines set a value and fire an event, and a bad one is refused with its reason', async () => {
    light.type('set 1 glow mood Calm')
    await controller.report({ clusterId: GLOW, attributeId: 2, value: 1 })
    light.type('fire 1 Glow Flared {"height": 9}')
    await controller.report({ kind: 'event-value', clusterId: GLOW, value: { 0: 9 } })
    light.type('set 1 Glow Warmth 91')
    const { diagnostics } = await light.event({ event: 'refused' })
    expect(diagnostics[0].message).toBe('Warmth is 91, outside its range of -40 to 90')
  })

  test('a switch controls the light that it is bound to, once it is allowed to', async () => {
    const { manualCode, port } = await wallSwitch.event({ event: 'started' })
    expect([manualCode, port === started.port]).toEqual(['34970112332', false])
    const { node } = await controller.commission('switch', manualCode)
    expect(await controller.read('switch', 1, DESCRIPTOR, 2)).toContain(ON_OFF)
    wallSwitch.type('send 1 OnOff Off')
    expect((await wallSwitch.event({ event: 'refused' })).diagnostics[0].message).toMatch(
      /is bound to nothing/,
    )

    expect(await controller.write('switch', 1, BINDING, 0, [{ 1: ids.node, 3: 1, 4: ON_OFF }])).toBe(
      'Success',
    )
    await wallSwitch.event({ event: 'bound' })
    wallSwitch.type('send 1 OnOff Off')
    await wallSwitch.event({ event: 'sent', status: 'UnsupportedAccess' })
    expect(await read(ON_OFF, 0)).toBe(true)

    const entries = [grant(ADMINISTER, ids.controller), grant(OPERATE, node)]
    expect(await controller.write('light', 0, ACCESS_CONTROL, 0, entries)).toBe('Success')
    wallSwitch.type('send 1 OnOff Off')
    await light.event({ event: 'invoked', element: 'Off', node: `0x${node}`, status: 'Success' })
    expect(await read(ON_OFF, 0)).toBe(false)
  })

  test("endpoints have the file's parents, and an aggregator lists all that is below it", async () => {
    const parts = []
    for (const endpoint of [0, 7, 8, 6]) parts.push(await controller.read('switch', endpoint, DESCRIPTOR, 3))
    expect(parts).toEqual([[1, 2, 3, 5, 6, 7, 8], [6, 8], [6], []])
  })

  test('other common clusters behave, also without an attribute that their implementation uses', async () => {
    const [COLOR, LOCK, THERMOSTAT, BOOLEAN_STATE] = [0x300, 0x101, 0x201, 0x45]
    expect(wallSwitch.events()[0].unrepresented.filter(({ kind }) => kind === 'behavior')).toEqual([])
    const invoke = (...at) => controller.invoke('switch', ...at)
    const options = { 2: ['uint8', 0], 3: ['uint8', 0] }
    await controller.subscribe('switch', 6)

    expect(await controller.read('switch', 2, LEVEL, 2)).toBe('UnsupportedAttribute')
    await invoke(2, LEVEL, 4, { 0: ['uint8', 77], 1: ['uint16', 0], ...options })
    await wallSwitch.event({ event: 'changed', endpoint: 2, element: 'CurrentLevel', value: 77 })
    await invoke(2, COLOR, 0x0a, { 0: ['uint16', 300], 1: ['uint16', 0], ...options })
    await wallSwitch.event({ event: 'changed', element: 'ColorTemperatureMireds', value: 300 })

    expect(await invoke(3, LOCK, 1)).toBe('NeedsTimedInteraction')
    expect(await invoke(3, LOCK, 1, {}, undefined, 'T')).toBe('Success')
    await wallSwitch.event({ event: 'changed', element: 'LockState', value: 2 })

    await invoke(5, THERMOSTAT, 0, { 0: ['uint8', 0], 1: ['int8', 5] })
    expect(await controller.read('switch', 5, THERMOSTAT, 0x12)).toBe(2050)

    wallSwitch.type('set 6 BooleanState StateValue true')
    await controller.report({ kind: 'event-value', clusterId: BOOLEAN_STATE, value: { stateValue: true } })
  })

  test('a write needs the privilege that the file gives', async () => {
    expect(await write(GLOW, 5, 'noon')).toBe('Success')
    const entries = [
      grant(ADMINISTER, ids.controller, [{ 0: null, 1: 0, 2: null }]),
      grant(OPERATE, ids.controller),
    ]
    expect(await controller.write('light', 0, ACCESS_CONTROL, 0, entries)).toBe('Success')
    expect([await write(GLOW, 5, 'dark'), await write(GLOW, 1, 555)]).toEqual([
      'UnsupportedAccess',
      'Success',
    ])
  })

  test('the same device cannot run twice, nor be reset meanwhile', async () => {
    const { status, stderr } = await startLight('--reset').done
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('error device-running: this device is running already'),
    ])
  })

  test('the pairing and what is in NVM survive a loss of power, and what is in RAM does not', async () => {
    await light.stop('SIGKILL')
    wallSwitch.type('send 1 OnOff On')
    light = startLight()
    expect(await light.event({ event: 'started' })).toMatchObject({ fabrics: 1, qrCode: started.qrCode })
    await controller.reconnect('light')
    expect([await read(GLOW, 1), await read(LEVEL, 0), await read(GLOW, 0)]).toEqual([555, 33, -7])
  })

  test('a switch gives up on a light that has lost power, and then reaches it again', async () => {
    await wallSwitch.event({ event: 'sent', element: 'On', status: 'Timeout' })
    wallSwitch.type('send 1 OnOff Toggle')
    // The switch has lost its entry in the ACL by now.
    await light.event({ event: 'invoked', element: 'Toggle', status: 'UnsupportedAccess' })
    await wallSwitch.stop()
  })

  test('--reset forgets the pairing and the passcode', async () => {
    expect((await light.stop('SIGHUP')).status).toBe(0)
    expect(light.events().at(-1)).toEqual({ event: 'stopped' })
    light = startLight('--reset')
    const { fabrics, passcode, manualCode } = await light.event({ event: 'started' })
    expect([fabrics, passcode === started.passcode]).toEqual([0, false])
    await controller.commission('light', manualCode)
    expect(await read(GLOW, 1)).toBe(300)
  })

  test('with its last fabric removed, it can be paired again by the same code', async () => {
    await controller.remove('light')
    await light.event({ event: 'unpaired', fabrics: 0 })
    await light.event({ event: 'fired', element: 'StartUp' }, 2)
    await controller.commission('light', light.events()[0].manualCode)
    expect(await write(GLOW, 0, { signed: 91 })).toBe('ConstraintError')
  })

  test('it has sent only to its peers and to mDNS, and its log has no key', () => {
    const addresses = new Set(
      box
        .read('traffic')
        .trim()
        .split('\n')
        .map((it) => it.replace(/%.*/, '')),
    )
    expect(addresses).toContain(ADDRESS)
    // Binding a socket looks up the address that it binds to.
    const local = [ADDRESS, 'ff02::fb', '224.0.0.251', '::', '0.0.0.0']
    expect([...addresses].filter((it) => !local.includes(it))).toEqual([])
    const host = light.events().filter(({ event, endpoint }) => event === 'invoked' && endpoint === 0)
    expect(host.map(({ element }) => element)).toContain('AddNoc')
    expect(host.filter((it) => 'value' in it)).toEqual([])
  })
})
