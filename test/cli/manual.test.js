// Runs the manual's commands as a reader would, with a shell in an empty folder.
import { LIMITS } from '#shared/limits'
import { blocksOf, pageOf, PATH } from '../support/manual'
import { Sandbox } from '../support/sandbox'

function follow(box, script) {
  const { status, stderr } = box.exec('sh', ['-ec', script], { PATH })
  expect(status === 0 || stderr).toBe(true)
}

test.each([
  ['getting-started', 'out/Clusters.matter', 'server cluster TemperatureMeasurement'],
  ['editing', 'light.zap', '"CurrentHue"'],
  ['pics', 'pics/endpoint1.txt', 'OO.S.F00=1'],
  ['clusters', 'app.zap', '"Glow"'],
])(
  'the commands of %s work',
  (page, file, text) => {
    const box = new Sandbox()
    follow(
      box,
      blocksOf(page, 'sh')
        .filter((text) => !text.includes('$MATTER_SDK'))
        .join(''),
    )
    expect(box.read(file)).toContain(text)
  },
  60_000,
)

test('the recipes for CI work', () => {
  const box = new Sandbox({ Makefile: blocksOf('ci', 'make')[0] })
  follow(box, blocksOf('ci', 'sh').join(''))
  expect(JSON.parse(box.read('findings.sarif')).version).toBe('2.1.0')
  follow(box, 'zapline edit app.zap enable 1/LevelControl; make; make')
  expect(box.read('generated/zapline_ids.h')).toContain('ZCL_LEVEL_CONTROL_CLUSTER')
}, 60_000)

test('the manual states the limits that hold', () => {
  const stated = pageOf('formats').match(/[\d,]+(?=( MB)? \|$)/gm)
  expect(stated.map((it) => Number(it.replace(',', '')))).toEqual(Object.values(LIMITS))
})
