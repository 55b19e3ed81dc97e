import fs from 'node:fs'
import { readSpecification } from '#electron/specification/read-specification'
import { inMatterSdk, withMatterSdk } from '../support/checkouts'
import { newLight, valuesIn } from '../support/pics'
import { Sandbox } from '../support/sandbox'

test('clusters that share a file have their own codes, and one with none is left out', async () => {
  const box = await newLight()
  const ids =
    '<clusterId id="0x0006" name="A"/><clusterId id="0x0003" name="B" picsCode="OWN"/><clusterId id="0x001C" name="C"/>'
  box.write(
    'spec/clusters/a.xml',
    `<cluster><clusterIds>${ids}</clusterIds><classification picsCode="ALL"/></cluster>`,
  )
  const specification = readSpecification(box.path('spec'), 'test')
  expect([6, 3, 0x1c].map((code) => specification.cluster(code).picsCode)).toEqual(['ALL', 'OWN', 'PWM'])
  expect((await box.succeed('pics app.zap -o pics --spec spec')).stderr).toMatch(/no-pics-code: .* 0x0004/)
  expect(valuesIn(box, 'pics/endpoint1.txt')).toMatchObject({ 'ALL.S.A4000': 1, 'OWN.S': 1 })
})

withMatterSdk('with the Matter SDK', () => {
  test("in every version, the clusters that share a file have the codes that the SDK's tests use", () => {
    const aliases = [
      [0x001c, 'PWM'],
      [0x0072, 'ACFREMON'],
      [0x0405, 'RH'],
      [0x042a, 'PMICONC'],
    ]
    const pairs = fs
      .readdirSync(inMatterSdk('data_model'))
      .flatMap((version) => readSpecification(inMatterSdk(`data_model/${version}`), version) ?? [])
      .flatMap((it) =>
        aliases
          .filter(([id]) => it.clusterCodes.has(id))
          .map(([id, code]) => [it.version, it.cluster(id).picsCode, code]),
      )
    expect(pairs.length).toBeGreaterThanOrEqual(3)
    expect(pairs.filter(([, ours, theirs]) => ours !== theirs)).toEqual([])
  })

  test("the robot vacuum's own XML is what filling it gives", async () => {
    const [box, app] = [new Sandbox(), inMatterSdk('examples/rvc-app/rvc-common')]
    await box.succeed(['pics', `${app}/rvc-app.zap`, '-o', 'pics', '--templates', `${app}/pics`])
    const copies = box.list('pics/endpoint1')
    expect(copies).toHaveLength(4)
    for (const name of copies)
      expect(box.read(`pics/endpoint1/${name}`)).toBe(box.read(`${app}/pics/${name}`))
  })

  test("what the SDK's code decides is a guess, and does not fail the check", async () => {
    const box = new Sandbox()
    await box.succeed(['init', 'app.zap', '--zcl', inMatterSdk('.'), '--device', '0x0100'])
    await box.succeed('pics app.zap -o pics')
    expect(box.read('pics/endpoint0.txt')).toContain('\nBINFO.S.A0012=1 # UniqueID\n')
    box.replace('pics/endpoint0.txt', 'BINFO.S.A0001=1 # guess 1', 'BINFO.S.A0001=0 #')
    expect((await box.succeed('pics app.zap -o pics --check')).stderr).toContain(
      'note undecided-pics: BINFO.S.A0001',
    )
  })
})
