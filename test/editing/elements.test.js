import { edit, inspect, newDevice, refusedEdit } from '../support/dimmer'

let box
beforeEach(async () => {
  box = await newDevice()
})

const onOff = (name) => inspect(box).attribute(1, 'On/Off', name)

describe('features', () => {
  test('bring what they require, and keep FeatureMap in step', async () => {
    expect(await edit(box, 'enable 1/OnOff/Lighting')).toEqual([
      'endpoint 1, On/Off: feature Lighting on',
      expect.stringMatching(/attribute OnTime enabled, since .*Lighting/),
    ])
    expect(onOff('FeatureMap').defaultValue).toBe('1')
  })

  test('turn on the features that they depend on, and take their dependants with them', async () => {
    const before = box.read('app.zap')
    await edit(box, 'enable 1/OnOff/FD')
    expect(onOff('FeatureMap').defaultValue).toBe('3')
    expect(inspect(box).included(1, 'On/Off')).toEqual(['OnOff', 'OnTime', 'FadeTime'])
    await edit(box, 'disable 1/OnOff/LT')
    expect(box.read('app.zap')).toBe(before)
  })

  test('in a choice start with the first, and replace each other', async () => {
    expect(await edit(box, 'enable 1/Source')).toContainEqual(expect.stringContaining('feature Wired on'))
    expect(await edit(box, 'enable 1/Source/Battery')).toContainEqual(
      expect.stringContaining('feature Wired off'),
    )
    expect(inspect(box).attribute(1, 'Source', 'FeatureMap').defaultValue).toBe('2')
    expect(inspect(box).included(1, 'Source')).toEqual(['Charge'])
  })

  test('keep the spelling of FeatureMap', async () => {
    await edit(box, 'set 1/OnOff/FeatureMap --default 0x0000')
    await edit(box, 'enable 1/OnOff/Lighting')
    expect(onOff('FeatureMap').defaultValue).toBe('0x0001')
  })
})

describe('attributes', () => {
  test.each([
    ['OnTime --default 0x10', { defaultValue: '0x10', included: 1 }],
    ['FadeTime --null', { defaultValue: null }],
    ['Mode --default cold', { defaultValue: '2' }],
    ['Flags --default Slow|Quiet', { defaultValue: '0x09' }],
    ['Label --default null', { defaultValue: 'null' }],
    ['OnOff --storage nvm', { storageOption: 'NVM' }],
    ['OnOff --bounded --singleton', { bounded: 1, singleton: 1 }],
    [
      'OnOff --minInterval 2 --maxInterval 9 --reportableChange 3',
      { minInterval: 2, maxInterval: 9, reportableChange: 3 },
    ],
  ])('take the settings %s', async (words, expected) => {
    await edit(box, `set 1/OnOff/${words}`)
    expect(onOff(words.split(' ')[0])).toMatchObject(expected)
  })

  test('can have a setting switched off, and their default unset', async () => {
    await edit(box, 'set 1/OnOff/OnOff --bounded')
    expect(await edit(box, ['set', '1/OnOff/OnOff', '--no-bounded', '--default', ''])).toEqual([
      'endpoint 1, On/Off: OnOff default 0 → unset',
      'endpoint 1, On/Off: OnOff bounded on → off',
    ])
    expect(await refusedEdit(box, 'set 1/OnOff/OnOff --default', 2)).toContain('--default needs a value')
  })

  test('keep text as text', async () => {
    const text = '"\\é$&'
    await edit(box, ['set', '1/OnOff/Label', '--default', text])
    expect(onOff('Label').defaultValue).toBe(text)
  })

  test('keep their settings while they are disabled', async () => {
    await edit(box, 'set 1/OnOff/Mode --default Cold')
    await edit(box, 'disable 1/OnOff/Mode')
    expect(onOff('Mode')).toMatchObject({ included: 0, defaultValue: '2' })
    await edit(box, 'enable 1/OnOff/Mode')
    expect(onOff('Mode')).toMatchObject({ included: 1, defaultValue: '2' })
  })

  test('start as external where the pack says so', async () => {
    await edit(box, 'enable 1/OnOff/Served')
    await edit(box, 'enable 1/OnOff/Times')
    for (const name of ['Served', 'Times'])
      expect(onOff(name)).toMatchObject({ storageOption: 'External', defaultValue: null })
  })

  test.each([
    ['OnTime --default 1001', /invalid-default: the default of OnTime of On\/Off .*1000/],
    ['OnTime --default -1', /invalid-default/],
    ['OnTime --default soon', /invalid-default/],
    ['OnTime --null', /is not nullable/],
    ['Mode --default 1', /not an item of ModeEnum/],
    ['Mode --default Colt', /did you mean "Cold"/],
    ['Label --default 123456789', /invalid-default/],
    ['Served --storage RAM', /forced-storage/],
    ['Served --default 1', /forced-storage/],
    ['OnOff --no-reportable', /forced-reporting/],
  ])('refuse %s', async (words, expected) => {
    expect(await refusedEdit(box, `set 1/OnOff/${words}`)).toMatch(expected)
  })
})

describe('commands and events', () => {
  const commands = (side) =>
    inspect(box)
      .cluster(1, 'On/Off', side)
      .commands.map(({ name, isIncoming }) => `${name} ${isIncoming ? 'in' : 'out'}`)

  test('a request brings its response, and takes it away again', async () => {
    await edit(box, 'enable 1/OnOff/command:Ask')
    expect(commands()).toEqual(['Off in', 'Ask in', 'Answer out'])
    await edit(box, 'disable 1/OnOff/command:Ask')
    expect(commands()).toEqual(['Off in'])
  })

  test('a direction tells a request from a response with the same code', async () => {
    await edit(box, 'enable 1/OnOff/1 --direction outgoing')
    expect(commands()).toEqual(['Off in', 'Answer out'])
  })

  test('a client sends what a server receives', async () => {
    await edit(box, 'enable 1/OnOff --side client')
    expect(commands('client')).toEqual(['Off out'])
  })

  test('an event is listed only while it is enabled', async () => {
    await edit(box, 'enable 1/OnOff/Burnt')
    expect(inspect(box).cluster(1, 'On/Off').events).toEqual([
      { name: 'Burnt', code: 0, mfgCode: null, side: 'server', included: 1 },
    ])
    await edit(box, 'disable 1/OnOff/Burnt')
    expect(inspect(box).cluster(1, 'On/Off')).not.toHaveProperty('events')
  })
})

describe('clusters', () => {
  test('go in the order of their codes', async () => {
    await edit(box, 'enable 1/Source')
    await edit(box, 'enable 1/Binding')
    expect(
      inspect(box)
        .type(1)
        .clusters.map(({ name }) => name),
    ).toEqual(['On/Off', 'Binding', 'Source'])
  })

  test('keep their settings while they are disabled', async () => {
    await edit(box, 'set 1/OnOff/OnOff --default 1')
    const before = box.read('app.zap')
    await edit(box, 'disable 1/On/Off')
    expect(inspect(box).cluster(1, 'On/Off').enabled).toBe(0)
    expect(await refusedEdit(box, 'set 1/OnOff/OnOff --default 0')).toContain('cluster-not-enabled')
    await edit(box, 'enable 1/On/Off')
    expect(box.read('app.zap')).toBe(before)
  })

  test('that the model has lost can be disabled', async () => {
    box.replace('app.zap', /"name": "On\/Off",\s+"code": 6,/, '"name": "Gone", "code": 99,')
    expect(await edit(box, 'disable 1/Gone')).toEqual(['endpoint 1, Gone: disabled'])
  })
})

describe('addresses', () => {
  test.each([
    '1/OnOff/OnTime',
    '1/On/Off/OnTime',
    '1/on_off/on-time',
    '0x1/0x0006/1',
    '1/ON_OFF_CLUSTER/attribute:OnTime',
  ])('%s is one attribute', async (address) => {
    await edit(box, `set ${address} --default 7`)
    expect(onOff('OnTime').defaultValue).toBe('7')
  })

  test.each([
    ['enable 1/OnOf', /has no cluster "OnOf"\n.*did you mean "On\/Off"/],
    [
      'enable 1/OnOff/OnTim',
      /On\/Off has no feature, attribute, command or event "OnTim"\n.*did you mean "OnTime"/,
    ],
    ['enable 1/OnOff/Ask', /could be attribute:Ask or command:Ask/],
    ['enable 7/OnOff', /there is no endpoint 7\n.*the file has 0 and 1/],
    ['add-device 1 Lihgt', /has no device type "Lihgt"\n.*did you mean "Light"/],
  ])('%s says what could be meant', async (words, expected) => {
    expect(await refusedEdit(box, words)).toMatch(expected)
  })
})
