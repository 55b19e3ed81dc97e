// Devices and controllers run only inside a network namespace.
import path from 'node:path'
import { withoutPrivateValues } from '#electron/formats/dump/write'
import { describeUnless } from '../support/needs'
import { lacksNetwork, makeNetwork } from '../support/network'
import { BIN, ROOT, Sandbox, until } from '../support/sandbox'

jest.setTimeout(120_000)

const CODE = '3497-011-2332'
/** Has its discriminator, and the passcode 20202022. */
const WRONG_CODE = 'MT:Y.K90AFN000O0648G00'

// Ends the process at any use of TCP or of DNS, which is how matter.js would reach the internet.
const TRIPWIRE = `
const trip = (what) => () => { console.error('tripped by ' + what); process.exit(9) }
globalThis.fetch = trip('fetch')
require('node:net').Socket.prototype.connect = trip('TCP')
const { Resolver } = require('node:dns')
for (const name of ['resolve', 'resolve4', 'resolve6']) Resolver.prototype[name] = trip('DNS')
`

const box = new Sandbox({ 'tripwire.js': TRIPWIRE })
const start = (network, words) =>
  network.spawn(process.execPath, ['--require', box.path('tripwire.js'), BIN, ...words.split(' ')], {
    cwd: box.folder,
    env: { ...process.env, ...box.env },
  })

test.each(['', CODE, `${CODE} -o app.zap`, `${CODE} -o dump.json --timeout never`])(
  '"inspect %s" is wrong usage',
  async (words) => {
    expect((await box.run(`inspect ${words} --dry-run`)).status).toBe(2)
  },
)

test('a dump that could not be written is refused before any device is contacted', async () => {
  const { status, stderr } = await box.run(`inspect ${CODE} -o tripwire.js/dump.json --dry-run`)
  expect([status, stderr]).toEqual([1, expect.stringMatching(/unwritable-file: .* is not a folder/)])
})

test("the owner's names for rooms and things are private", () => {
  const named = { type: 'ARRAY', value: [{ type: 'STRING', value: 'Bedroom' }] }
  const read = [0x25, 0x41, 0x150, 0x40].map((cluster) => ({
    endpoint: 1,
    cluster,
    attribute: 0,
    value: named,
  }))
  expect(withoutPrivateValues(read).map(({ value }) => value.value.length)).toEqual([0, 0, 0, 1])
})

describeUnless(lacksNetwork())('inspect', () => {
  let network, device
  const events = () => device.output.stdout.split('\n').slice(0, -1).map(JSON.parse)
  const countOf = (name) => events().filter(({ event, element }) => [event, element].includes(name)).length

  beforeAll(async () => {
    network = await makeNetwork()
    await box.succeed('init light.zap --device 0x101')
    await box.succeed('edit light.zap enable 0/BasicInformation/SerialNumber')
    await box.succeed('edit light.zap set 0/BasicInformation/SerialNumber --default SN-77')
    device = start(network, 'run light.zap --json --tempState --passcode 20202021 --discriminator 3840')
  })
  afterAll(() => network.close())

  test('reads the device, without what is private, and leaves no fabric and no file of its own', async () => {
    const { status, stdout, stderr } = await start(network, `inspect ${CODE} -o dump.json --timeout 90`).done
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
    expect(stdout).toMatch(/^Saved dump.json: 2 endpoints, 15 clusters/)
    const dump = JSON.parse(box.read('dump.json'))
    expect(dump[1]['29:STRUCT']['0:ARRAY-STRUCT']).toEqual([{ '0:UINT': 257, '1:UINT': 3 }])
    expect(dump[0]['62:STRUCT']).toMatchObject({ '0:ARRAY-?': [], '4:ARRAY-?': [], '3:UINT': 1 })
    expect(box.read('dump.json')).not.toContain('SN-77')
    await until(() => countOf('unpaired') === 1)
    expect(countOf('CommissioningComplete')).toBe(0)
    expect(box.list('home')).toEqual([])
    expect((await box.succeed('validate dump.json')).stderr).not.toMatch(/error|warning/)
  })

  test('removes its fabric when it is interrupted', async () => {
    const inspection = start(network, `inspect ${CODE} -o none.json --timeout 90`)
    // The device is held at the moment when it has the fabric, so that the signal cannot come too late.
    await new Promise((resolve) => device.stdout.on('data', () => countOf('AddNoc') === 2 && resolve()))
    device.kill('SIGSTOP')
    inspection.kill('SIGINT')
    device.kill('SIGCONT')
    expect(await inspection.done).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^zapline: error inspection-interrupted: .*\n$/),
    })
    await until(() => countOf('unpaired') === 2)
    expect(box.exists('none.json')).toBe(false)
  })

  test('tells a wrong passcode from a device that is not there', async () => {
    const [wrong, absent] = await Promise.all([
      start(network, `inspect ${WRONG_CODE} -o none.json --timeout 90`).done,
      start(network, 'inspect MT:M5L90MP500K64J00000 -o none.json --timeout 0.5').done,
    ])
    expect(wrong).toMatchObject({ status: 1, stderr: expect.stringContaining('error wrong-passcode') })
    expect(absent).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/device-not-found: .* 128 .* 0.5 s/),
    })
  })

  test('keeps what is private when asked, and finds only its own fabric after all that', async () => {
    const { status } = await start(
      network,
      'inspect MT:Y.K90AFN00KA0648G00 -o all.json --keep-private --timeout 90',
    ).done
    expect(status).toBe(0)
    const [root] = Object.values(JSON.parse(box.read('all.json')))
    expect(root['40:STRUCT']['15:STRING']).toBe('SN-77')
    expect(root['62:STRUCT']).toMatchObject({
      '3:UINT': 1,
      '4:ARRAY-BYTES': [expect.stringMatching(/^FTAB/)],
    })
  })

  // It has to wait until the controller gives up.
  const slowTest = process.env.ZAPLINE_TEST_ALL ? test : test.skip
  slowTest('says that its fabric is left, when the device goes away', async () => {
    const joined = countOf('AddNoc')
    const inspection = start(network, `inspect ${CODE} -o none.json --timeout 12`)
    await new Promise((resolve) => device.stdout.on('data', () => countOf('AddNoc') > joined && resolve()))
    device.kill('SIGKILL')
    const { status, stderr } = await inspection.done
    expect([status, ...stderr.match(/\w+ [\w-]+(?=: )/g)]).toEqual([
      1,
      'error device-unreachable',
      'warning fabric-left',
    ])
  })

  test('says that there is no IPv6, and before that what is wrong with the code', async () => {
    const bare = await makeNetwork({ hasLink: false })
    const results = await Promise.all(
      [CODE, '34970112333'].map((code) => start(bare, `inspect ${code} -o none.json`).done),
    )
    await bare.close()
    expect(results).toMatchObject([
      { status: 1, stderr: expect.stringContaining('error no-ipv6') },
      { status: 1, stderr: expect.stringContaining('check digit is wrong') },
    ])
  })
})

describeUnless(lacksNetwork())('the round trip', () => {
  test('of a composed device shows no difference that run has not announced', () => {
    const script = path.join(ROOT, 'scripts/round-trip/run.mjs')
    const { status, stdout } = box.exec(process.execPath, [script, '--only', '0x0070'])
    expect(stdout).toMatch(
      /^1 built-in device types: .*\(0 of them beyond endpoint 0\), 0 with others, 0 failed$/m,
    )
    expect(status).toBe(0)
  })
})
