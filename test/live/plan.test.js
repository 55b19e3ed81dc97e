// What `run` makes of a file. Nothing here starts a device.
import fs from 'node:fs'
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { readPlan } from '#electron/cli/live/read-plan'
import { emptyValue, textOfValue, valueOfText } from '#electron/live/plan/values'
import { askedInLine, resolveRequest } from '#electron/live/requests'
import { shownOf } from '#electron/server/running/view'
import { ROOT, Sandbox } from '../support/sandbox'
import { GLOW, newGlowingLight } from './support/glow'

function planOf(box, file) {
  const options = { zclProperties: [], zapExtensionFile: [] }
  const report = new Report()
  const plan = readPlan(
    { options, words: [], host: { cwd: box.folder, env: box.env } },
    box.path(file),
    report,
  )
  expect(report.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
  return plan
}

const glowIn = ({ endpoints }) => endpoints[1].servers.find(({ id }) => id === GLOW)

function edited(box, change) {
  const zap = JSON.parse(box.read('light.zap'))
  change(zap, zap.endpointTypes[1].clusters)
  box.write('edited.zap', zap)
  return 'edited.zap'
}

let box, plan
beforeAll(async () => {
  box = await newGlowingLight()
  plan = planOf(box, 'light.zap')
})

test("a .matter file gives a vendor's cluster without its XML, and the same device as its .zap file", async () => {
  await box.succeed('generate light.zap --gen matter-idl -o idl')
  const alone = new Sandbox({ 'light.matter': box.read(path.join('idl', box.list('idl')[0])) })
  const ofIdl = planOf(alone, 'light.matter')
  const essence = ({ endpoints }) =>
    endpoints.map(({ id, deviceTypes, servers }) => ({
      id,
      deviceTypes,
      servers: servers.map((it) => ({
        id: it.id,
        numbers: [it.revision, it.featureMap],
        attributes: it.attributes.map(({ id, type, storage, default: value }) => [
          id,
          type.kind,
          storage,
          value,
        ]),
        commands: it.commands.map(({ id, request, response }) => [id, request.fields.length, response?.id]),
        events: it.events.map(({ id, priority }) => [id, priority]),
      })),
    }))
  expect(essence(ofIdl)).toEqual(essence(plan))
  expect(glowIn(ofIdl).attributes[2].type.items).toEqual(glowIn(plan).attributes[2].type.items)
  expect(glowIn(ofIdl).attributes.map((it) => it.default)).toEqual([
    -7,
    300,
    5,
    '18446744073709551600',
    undefined,
    'dusk',
  ])
  expect(ofIdl.unrepresented).toEqual([])
})

test('what the data model lacks is announced, with its place', () => {
  const file = edited(box, (_, clusters) => {
    const { attributes } = clusters.find(({ code }) => code === 6)
    attributes.push({ ...attributes[0], name: 'Hum', code: 0x77 })
  })
  expect(planOf(box, file).unrepresented).toEqual([
    {
      kind: 'attribute',
      endpoint: 1,
      cluster: 'On/Off',
      clusterId: 6,
      element: 'Hum',
      elementId: 0x77,
      reason: 'the data model lacks it',
    },
  ])
})

test('a type that cannot be served costs only its element', () => {
  const idl = `cluster Loop = 4294048801 {
    struct Link { optional Link next = 0; }
    readonly attribute Link chain = 0;
    readonly attribute mystery odd = 1;
    readonly attribute nullable single level = 2;
  }
  endpoint 1 {
    device type ma_thing = 4293984257, version 1;
    server cluster Loop { callback attribute chain; ram attribute odd; ram attribute level default = "1.5"; }
  }`
  const { endpoints, unrepresented } = planOf(new Sandbox({ 'a.matter': idl }), 'a.matter')
  expect(endpoints[0].servers[0].attributes).toMatchObject([{ name: 'level', default: 1.5 }])
  expect(unrepresented.map(({ element, reason }) => [element, reason])).toEqual([
    ['chain', 'the struct Link contains itself'],
    ['odd', 'the type mystery is not known'],
  ])
})

test('an endpoint that is its own parent is put below the root', () => {
  const { endpoints, unrepresented } = planOf(
    box,
    edited(box, (zap) => (zap.endpoints[1].parentEndpointIdentifier = 1)),
  )
  expect([endpoints[1].parent, unrepresented]).toMatchObject([null, [{ kind: 'endpoint', endpoint: 1 }]])
})

describe('a request', () => {
  const ask = (line) => {
    const report = new Report()
    const asked = askedInLine(line, report)
    const request = asked && resolveRequest(plan, asked, report)
    return request
      ? request.value
      : report.diagnostics.map(({ message, hint }) => [message, hint].filter(Boolean).join('; '))[0]
  }

  test.each([
    ['set 1 "Level Control" CurrentLevel 0x10', 16],
    ['set 1 6 0 true', true],
    ['set 1 glow mood wild', 5],
    ['set 1 glow mood null', null],
    ['set 1 glow serial 18446744073709551615', '18446744073709551615'],
    ['set 1 glow state 12', '12'],
    ['set 1 glow state null', 'null'],
    ['set 1 glow steps [{"mood": "Calm"}, {}]', [{ Mood: 1 }, { Mood: 1 }]],
    ['fire 1 glow flared', { Height: 0 }],
    ['set 1 glow warmth 1.5', 'Warmth is "1.5", which is not an integer'],
    ['set 1 glow warmth null', 'Warmth cannot be null'],
    ['set 1 glow mood 2', 'Mood is "2", which is not Calm (1) or Wild (5)'],
    ['set 1 glow state ééé', 'State is 6 bytes long, and takes 0 to 4'],
    ['set 1 onoff onoff maybe', 'OnOff is "maybe", which is not true or false'],
    ['set 1 glow steps [{"Mod": 1}]', 'Steps[0] has no field "Mod"'],
    ['set 1 glow steps [{}, {}, {}]', 'Steps takes at most 2 entries'],
    ['fire 1 glow flared {"Height": 256}', 'Height of Flared is 256, outside its range of 0 to 255'],
    ['set 1 glow warmht 1', 'Glow has no attribute "warmht"; did you mean "Warmth"?'],
    ['send 1 onoff toggle', 'endpoint 1 has no client cluster "onoff"'],
    ['set 7 glow warmth 1', 'there is no endpoint 7'],
    ['toggle', expect.stringMatching(/^"toggle" is not a request; write "set ENDPOINT/)],
  ])('%s', (line, result) => {
    expect(ask(line)).toEqual(result)
  })
})

test("every attribute's empty value is valid, and is read back from its text", () => {
  const attributes = plan.endpoints.flatMap(({ servers }) => servers.flatMap((it) => it.attributes))
  expect(attributes.length).toBeGreaterThan(50)
  for (const { name, type } of attributes)
    expect([name, valueOfText(type, textOfValue(type, emptyValue(type)), name)]).toEqual([
      name,
      emptyValue(type),
    ])
  const text = { kind: 'text', isNullable: true, minLength: 0, maxLength: 9 }
  for (const value of ['null', '"a"', null])
    expect(valueOfText(text, textOfValue(text, value), '')).toBe(value)
})

test('the editor is shown what has a value, with its choices or its range', () => {
  const started = { qrCode: 'MT:A', manualCode: '34970112332', port: 1, fabrics: 0, unrepresented: [] }
  const values = new Map([
    [`1/${GLOW}/0`, -7],
    [`1/${GLOW}/2`, 5],
    ['1/29/1', []],
  ])
  const { pairing, clusters } = shownOf(plan, started, values, undefined)
  expect(pairing.manualCode).toBe('3497-011-2332')
  expect(clusters).toMatchObject([
    {
      name: 'Glow',
      attributes: [
        { value: '-7', takes: '-40 to 90' },
        { value: 'Wild', choices: ['Calm', 'Wild', 'null'] },
      ],
      actions: [{ name: 'Flared', fields: '{"Height":0}' }],
    },
  ])
})

// With --dry-run, so that no mistake here can start a device outside a network namespace.
describe('run refuses', () => {
  test.each([
    ['--passcode 12345678', 'Matter does not allow the passcode 12345678'],
    ['--passcode 0', '--passcode takes a number from 1 to 99999998, and not "0"'],
    ['--discriminator 4096', '--discriminator takes a number from 0 to 4095'],
    ['--port many', '--port takes a number from 0 to 65535'],
    ['other.zap', 'run needs one .zap or .matter file'],
  ])('%s', async (words, message) => {
    expect(await box.run(`run light.zap --dry-run ${words}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    })
  })

  test('a Zigbee file', async () => {
    box.write('switch.zap', fs.readFileSync(path.join(ROOT, 'examples/switch/switch.zap')))
    const { status, stdout } = await box.run('run switch.zap --dry-run --json')
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { event: 'failed', diagnostics: [{ code: 'cannot-run' }] },
    ])
  })

  test('two endpoints with one ID, at the line of the second', async () => {
    const file = edited(box, ({ endpoints }) => endpoints.push({ ...endpoints[1], networkId: 77 }))
    const { status, stderr } = await box.run(`run ${file} --dry-run`)
    expect([status, stderr]).toEqual([1, expect.stringMatching(/edited\.zap:\d+:\d+: error [^\n]*endpoint/)])
  })
})

test('a trial starts nothing and stores nothing', async () => {
  expect((await box.succeed('run light.zap --reset --dry-run')).stdout).toBe(
    'Would reset and start light.zap as a device\n',
  )
  expect((await box.run('run light.zap --check')).status).toBe(1)
  expect(box.exists('state')).toBe(false)
})
