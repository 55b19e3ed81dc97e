// The vectors are those of the Matter SDK's src/setup_payload/tests.
import { qrSvg } from '#electron/live/qr'
import { Sandbox } from '../support/sandbox'

const box = new Sandbox()

async function onboarding(...words) {
  const { status, stdout } = await box.run(['onboarding', ...words.map(String), '--json'])
  const { diagnostics, ...result } = JSON.parse(stdout)
  expect(status).toBe(diagnostics.length)
  return { ...result, problem: diagnostics[0]?.message }
}

const FLOWS = ['standard', 'user-intent', 'custom']

test.each([
  // run_python_setup_payload_test.py
  ['MT:00000CQM00KA0648G00', '34970112332', 3840, 20202021, 4, 0, 0, 0],
  ['MT:A3L90ARR15G6N57Y900', '745492075300001000013', 3781, 12349876, 4, 1, 1, 1],
  ['MT:MZWA6G6026O2XP0II00', '619156140465523329207', 2310, 23005908, 4, 2, 65523, 32920],
  ['MT:KSNK4M5113-JPR4UY00', '702871264504387000187', 3091, 43338551, 2, 2, 4387, 18],
  ['MT:0A.T0P--00Y0OJ0.510', '402104334209029041311', 80, 54757432, 6, 2, 9029, 4131],
  ['MT:EPX0482F26DAVY09R10', '403732495800069000166', 174, 81235604, 7, 1, 69, 16],
  ['MT:U9VJ0OMV172PX813210', undefined, 3431, 49910688, 2, 0, 4891, 2],
  // TestHelpers.h
  ['MT:M5L90MP500K64J00000', '00204800002', 128, 2048, 1, 0, 12, 1],
])(
  '%s is made and decoded',
  async (qrCode, manualCode, discriminator, passcode, discovery, flow, vendorId, productId) => {
    const values = { discriminator, passcode, vendorId, productId, flow: FLOWS[flow] }
    const made = await onboarding(
      ...Object.entries({ ...values, discovery }).flatMap(([name, it]) => [`--${name}`, it]),
    )
    expect(made).toMatchObject({ qrCode, ...(manualCode && { manualCode }), ...values, problem: undefined })
    expect(await onboarding(qrCode)).toEqual(made)
    expect(await onboarding(made.manualCode)).toEqual({
      manualCode: made.manualCode,
      passcode,
      shortDiscriminator: discriminator >> 8,
      ...(flow > 0 && { vendorId, productId }),
    })
  },
)

// TestManualCode.cpp, whose vectors lack the check digit.
test.each([
  ['2412950753', 'standard', 45367, 14526],
  ['64129507530000000000', 'custom', 0, 0],
  ['64129507530000100001', 'custom', 1, 1],
  ['64129507534536714526', 'custom', 45367, 14526],
])('the manual code %s is made', async (digits, flow, vendorId, productId) => {
  const words = `--passcode 12345679 --discriminator 2560 --flow ${flow} --vendorId ${vendorId} --productId ${productId}`
  expect((await onboarding(...words.split(' '))).manualCode.slice(0, -1)).toBe(digits)
})

test.each([
  ['52927623630456200032', { passcode: 38728284, shortDiscriminator: 5, vendorId: 4562, productId: 32 }],
  ['40000100000000100001', { passcode: 1, shortDiscriminator: 0, vendorId: 1, productId: 1 }],
  ['0000010000', { passcode: 1, shortDiscriminator: 0 }],
  // This passcode is too large, so it is shown and refused.
  [
    '6361-0875-3545-3671-4526',
    { passcode: 123456780, shortDiscriminator: 10, vendorId: 45367, productId: 14526 },
  ],
  ['236-108753-5', { passcode: 123456780, problem: expect.stringContaining('invalid passcode') }],
])(
  'the manual code %s is decoded with one check digit, and refused with the nine others',
  async (digits, expected) => {
    const all = []
    for (let digit = 0; digit < 10; digit++) all.push(await onboarding(digits + digit))
    expect(all.filter(({ problem }) => !problem?.includes('check digit'))).toMatchObject([expected])
  },
)

test('a QR code can be for several devices, or have other data around it', async () => {
  const code = 'MT:M5L90MP500K64J00000*M5L90U.D010K4J00000*M5L900CM02IX4J00000*M5L908OU03-85J00000'
  const { passcode, otherDevices } = await onboarding(code)
  expect([passcode, ...otherDevices.map((it) => it.passcode)]).toEqual([2048, 2049, 2050, 2051])
  expect((await box.succeed(['onboarding', code, '--format', 'svg'])).stdout).toBe(qrSvg(code))
  expect(await onboarding('Z%MT:M5L90MP500K64J00000%DDD')).toMatchObject({ passcode: 2048 })
})

test.each([
  ['MT:M5L90MP500W-GT68D20', /invalid passcode/],
  ['MT:M5L90MP500K64J00000*M5L90MP500W-GT68D20', /invalid passcode/],
  ['MT:M5L90MP500K64J0000', /at least 19 characters/],
  ['MT:M5L90MP500K64J0000$', /character/],
  ['AT:M5L90MP500K64J00000', /neither a QR payload/],
  ['3497011233', /11 or 21 digits, and this has 10/],
])('%s is refused', async (code, problem) => {
  expect((await onboarding(code)).problem).toMatch(problem)
})

test.each([
  '--passcode 12345678',
  '--passcode 100000000',
  '--discriminator 4096',
  '--vendorId 0xFFFF',
  '--discovery smoke',
  '-o light.zap',
  '34970112332 --passcode 1',
  '34970112332 --format svg',
])('%s is wrong usage', async (words) => {
  expect(await box.run(`onboarding ${words}`)).toMatchObject({ status: 2, stdout: '' })
})

test('a serial number goes into the payload and comes out again', async () => {
  const { qrCode } = await onboarding('--serialNumber', 'SN 007')
  expect(await onboarding(qrCode)).toMatchObject({
    optionalData: { serialNumber: 'SN 007' },
    problem: undefined,
  })
})

test('a label is written with the values that were drawn for it, but not in a trial', async () => {
  await box.succeed('onboarding -o label.svg --dry-run')
  expect(box.exists('label.svg')).toBe(false)
  const { stdout } = await box.succeed('onboarding -o label.svg --flow custom')
  const [, qrCode] = /^QR payload: +(\S+)\nManual code: +\d{4}-\d{3}-\d{4}-\d{4}-\d{3}-\d\d-\d$/m.exec(stdout)
  expect(box.read('label.svg')).toBe(qrSvg(qrCode))
  await box.succeed(['onboarding', qrCode, '-o', 'label.svg', '--check'])
  expect((await onboarding()).passcode).not.toBe((await onboarding()).passcode)
})
