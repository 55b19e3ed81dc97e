import fs from 'node:fs'
import { newLight, valuesIn } from '../support/pics'
import { diagnosticAt } from '../support/sandbox'

const [ROOT_TEXT, LIGHT_TEXT] = ['pics/endpoint0.txt', 'pics/endpoint1.txt']
const PICS = 'pics app.zap -o pics'

async function written() {
  const box = await newLight()
  await box.succeed(PICS)
  return box
}
const guessesIn = async (box, endpoint) =>
  JSON.parse((await box.succeed(`${PICS} --json`)).stdout).endpoints[endpoint].guesses.map(({ key }) => key)

test('each endpoint gets the keys of its clusters, spelled as the SDK does', async () => {
  const box = await newLight()
  await box.succeed('edit app.zap enable 1/OccupancySensing --side client')
  await box.succeed(PICS)
  const [root, light] = [valuesIn(box, ROOT_TEXT), valuesIn(box, LIGHT_TEXT)]
  expect(light).toMatchObject({
    'IDM.S': 1,
    'OO.S': 1,
    'OO.C': 0,
    'OO.S.F00': 1,
    'OO.S.F01': 0,
    'OO.S.A4003': 1,
    'OO.S.C42.Rsp': 1,
    'G.S.C00.Tx': 1,
    'OCC.S': 0,
    'OCC.C': 1,
  })
  expect(root).toMatchObject({ 'MCORE.ROLE.COMMISSIONEE': 1, 'BINFO.S.A000a': 1, 'BINFO.S.E00': 1 })
  expect(Object.keys(light).filter((key) => /MCORE|BINFO|Afff|OCC\.S\./.test(key))).toEqual([])
})

test('a response follows its request, and not its own entry', async () => {
  const box = await newLight()
  const zap = JSON.parse(box.read('app.zap'))
  const { commands } = zap.endpointTypes[1].clusters.find(({ code }) => code === 4)
  for (const it of commands) if (['AddGroupResponse', 'ViewGroup'].includes(it.name)) it.isEnabled = 0
  box.write('app.zap', zap)
  await box.succeed(PICS)
  expect(valuesIn(box, LIGHT_TEXT)).toMatchObject({ 'G.S.C00.Tx': 1, 'G.S.C01.Rsp': 0, 'G.S.C01.Tx': 0 })
})

test('features that code serves are a guess', async () => {
  const box = await newLight()
  await box.succeed('edit app.zap set 1/OnOff/FeatureMap --storage External')
  expect(await guessesIn(box, 1)).toEqual(expect.arrayContaining(['OO.S.F00', 'G.S.C00.Tx']))
  expect(await guessesIn(box, 1)).not.toContain('OO.S.A0000')
})

test('a .matter file gives the PICS of its configuration', async () => {
  const box = await written()
  await box.succeed('generate app.zap --gen matter-idl -o idl')
  expect((await box.succeed('pics idl/Clusters.matter --zcl matter -o other')).stderr).toBe('')
  for (const name of box.list('pics')) expect(box.read(`other/${name}`)).toBe(box.read(`pics/${name}`))
})

test('a second run and a dry run write nothing', async () => {
  const box = await newLight()
  expect((await box.succeed(`${PICS} --dry-run`)).stdout).toContain('Would write pics/endpoint1.txt')
  expect(box.exists('pics')).toBe(false)
  await box.succeed(PICS)
  const { ino } = fs.statSync(box.path(LIGHT_TEXT))
  expect((await box.succeed(PICS)).stdout).toContain('up to date')
  expect(fs.statSync(box.path(LIGHT_TEXT)).ino).toBe(ino)
})

test('a guess follows the configuration until it is corrected or confirmed', async () => {
  const box = await written()
  box.replace(ROOT_TEXT, 'BINFO.S.E03=0', 'BINFO.S.E03=1')
  box.replace(ROOT_TEXT, /(BINFO.S.E02=0).*/, '$1')
  const answered = box.read(ROOT_TEXT)
  expect((await guessesIn(box, 0)).filter((key) => key.startsWith('BINFO'))).toEqual([
    'BINFO.S.E00',
    'BINFO.S.E01',
  ])
  expect(box.read(ROOT_TEXT)).toBe(answered)

  for (const event of ['ShutDown', 'Leave'])
    await box.succeed(`edit app.zap enable 0/BasicInformation/${event}`)
  const { stderr } = await box.succeed(PICS)
  expect(box.read(ROOT_TEXT)).toBe(answered.replace('BINFO.S.E01=0 # guess 0', 'BINFO.S.E01=1 # guess 1'))
  expect(diagnosticAt(stderr, box.at(ROOT_TEXT, 'BINFO.S.E02'))).toContain('note undecided-pics')
})

test("a person's file keeps its keys, comments, line ends and byte-order mark", async () => {
  const box = await newLight()
  const own = (digit, ci) =>
    `\uFEFF# Ours\r\nPICS_SDK_CI_ONLY=${ci}\r\nMY.KEY=0 # was 1\r\n  OO.S = ${digit}  #why\r\nOO.S.M.Knob=1`
  box.write(LIGHT_TEXT, own(0, 1))
  expect((await box.succeed(PICS)).stdout).toContain('OO.S becomes 1')
  expect(box.read(LIGHT_TEXT).startsWith(`${own(1, 0)}\r\nOO.C=0\r\n`)).toBe(true)
  expect(box.read(LIGHT_TEXT)).not.toMatch(/[^\r]\n/)
  await box.succeed(`${PICS} --check`)
})

test('answers come back with a cluster that was removed', async () => {
  const box = await newLight()
  const toggle = async (verb) => {
    await box.succeed(`edit app.zap ${verb} 1/Switch`)
    await box.succeed(PICS)
    await box.succeed(PICS)
    return valuesIn(box, LIGHT_TEXT)
  }
  await toggle('enable')
  box.replace(LIGHT_TEXT, 'SWTCH.S.E06=0', 'SWTCH.S.E06=1')
  box.replace(LIGHT_TEXT, /(SWTCH.S.E05=0).*/, '$1')
  const [values, guesses] = [valuesIn(box, LIGHT_TEXT), await guessesIn(box, 1)]
  expect(await toggle('disable')).toMatchObject({ 'SWTCH.S': 0, 'SWTCH.S.A0000': 0, 'SWTCH.S.E06': 0 })
  expect(await toggle('enable')).toEqual(values)
  expect(await guessesIn(box, 1)).toEqual(guesses)
})

test('the files of an endpoint that is gone stay', async () => {
  const box = await written()
  box.write('pics/endpoint7.txt', 'OO.S=1\n')
  expect((await box.succeed(PICS)).stderr).toContain('pics/endpoint7.txt: warning stray-pics')
  expect(box.read('pics/endpoint7.txt')).toBe('OO.S=1\n')
})

describe('--check', () => {
  test.each([
    [
      'OO.S.F00=1',
      'OO.S.F00=0',
      1,
      /endpoint1.txt:\d+:1: error wrong-pics: OO.S.F00 \(On\/Off, Lighting\) is 0/,
    ],
    ['OO.S.A0000=1', '', 1, /OO.S.A0000 .* is missing/],
    ['OO.C=0', 'DRLK.S.A0000=1', 1, /DRLK.S.A0000 .* is 1, and has to be 0/],
    ['OO.C=0', 'OO.S.A0123=1', 1, /OO.S.A0123/],
    ['OO.C=0', 'PICS_SDK_CI_ONLY=1', 1, /PICS_SDK_CI_ONLY/],
    ['G.S.C00.Tx=1', 'G.S.C00.Tx=0', 0, /note undecided-pics: G.S.C00.Tx/],
    ['OO.C=0', 'MCORE.DD.QR=1', 0, /warning no-manual-code/],
    ['OO.C=0', 'OO.S.M.Knob=1', 0, /^$/],
  ])('with %s made "%s" exits with %i', async (before, after, status, said) => {
    const box = await written()
    box.replace(LIGHT_TEXT, before, after)
    const text = box.read(LIGHT_TEXT)
    expect(await box.run(`${PICS} --check`)).toMatchObject({ status, stderr: expect.stringMatching(said) })
    expect(box.read(LIGHT_TEXT)).toBe(text)
  })

  test('wants every endpoint, or one under any name', async () => {
    const box = await written()
    fs.renameSync(box.path(LIGHT_TEXT), box.path('mine'))
    expect(await box.run(`${PICS} --check`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('missing-pics'),
    })
    await box.succeed('pics app.zap -o mine --check --endpoint 1')
    expect((await box.run('pics app.zap -o mine --check --endpoint 0')).status).toBe(1)
  })
})

test('a line that cannot be read stops every write', async () => {
  const box = await newLight()
  box.write(LIGHT_TEXT, '# Ours\nOO.S=yes\n')
  const { status, stderr } = await box.run(PICS)
  expect([status, box.list('pics')]).toEqual([1, ['endpoint1.txt']])
  expect(stderr).toContain('pics/endpoint1.txt:2:1: error invalid-pics')
})

test.each([
  ['pics app.zap', 2, 'needs a folder'],
  ['pics -o pics', 2, 'needs one'],
  [`${PICS} --endpoint one`, 2, '--endpoint'],
  [`${PICS} --endpoint 9`, 1, 'no endpoint 9'],
  [`${PICS} --spec 0.1`, 1, 'unknown-specification'],
  [`${PICS} --templates absent`, 1, 'unreadable-file'],
  [`${PICS} --templates .`, 1, 'no PICS XML'],
  ['pics app.zap -o app.zap', 1, 'unwritable-file'],
])('"%s" exits with %i', async (command, status, said) => {
  const box = await newLight()
  expect(await box.run(command)).toMatchObject({ status, stderr: expect.stringContaining(said) })
  expect(box.exists('pics')).toBe(false)
})

test('Zigbee is refused', async () => {
  const box = await newLight()
  await box.succeed('init zigbee.zap --zcl zigbee --device 0x0100')
  expect(await box.run('pics zigbee.zap -o pics')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^zigbee.zap.* error no-pics: .*not a Matter configuration/),
  })
})
