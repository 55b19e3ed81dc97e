import { create, load, ZaplineError } from '#electron/library/index'
import { Sandbox } from '../support/sandbox'

const ON_TIME = { op: 'setAttribute', endpoint: 1, cluster: 'On/Off', attribute: 'OnTime' }
const box = new Sandbox()
process.env.ZAPLINE_CACHE_DIR = box.env.ZAPLINE_CACHE_DIR

function light(name) {
  create(box.path(name), { deviceTypes: ['On/Off Light'] }).save()
  return load(box.path(name))
}

function thrownBy(step) {
  try {
    step()
  } catch (error) {
    expect(error).toBeInstanceOf(ZaplineError)
    return error.diagnostics.map(({ code }) => code)
  }
}

test('edits stay in memory until they are saved, and can be undone', () => {
  const device = light('edited.zap')
  const before = box.read('edited.zap')
  const { changes, undo } = device.edit([{ ...ON_TIME, default: 5 }])
  expect(changes).toEqual([{ endpoint: 1, cluster: 'On/Off', text: 'OnTime default unset → 5' }])
  expect(box.read('edited.zap')).toBe(before)
  device.save()
  expect(box.read('edited.zap')).toBe(device.text())
  device.edit(undo)
  expect(device.text()).toBe(before)
})

test('validation, generation and the footprint see unsaved edits', async () => {
  const device = light('unsaved.zap')
  const { ram } = device.footprint()
  device.edit([{ ...ON_TIME, included: false }])
  const [finding, ...others] = device.validate()
  expect([finding.code, others]).toEqual(['missing-element', []])
  expect(device.text().split('\n')[finding.line]).toContain('"name": "On/Off"')
  expect(device.footprint().ram).toBe(ram - 2)
  expect((await device.generate({ gen: 'matter-idl' })).files[0].content).not.toMatch(/ram +attribute onTime/)

  device.edit(finding.fix.operations)
  expect((await device.generate({ output: box.path('out') })).files.map(({ name }) => name).sort()).toEqual(
    box.list('out'),
  )
  expect(box.read('out/zapline_ids.h')).toContain('ZCL_ON_OFF_ATTRIBUTE_ON_TIME ')
})

test('bad input throws its diagnostics, and changes nothing', () => {
  const device = light('refused.zap')
  expect(thrownBy(() => load(box.path('absent.zap')))).toEqual(['unreadable-file'])
  expect(thrownBy(() => create(box.path('new.zap'), { deviceTypes: ['Teapot'] }))).toEqual(['unknown-name'])
  expect(thrownBy(() => light('refused.zap'))).toEqual(['file-exists'])
  expect(thrownBy(() => device.edit([{ op: 'paint' }]))).toEqual(['unexpected-value'])
  expect(
    thrownBy(() =>
      device.edit([
        { ...ON_TIME, default: 5 },
        { ...ON_TIME, default: 'x' },
      ]),
    ),
  ).toEqual(['invalid-default'])
  device.configuration.endpoints.pop()
  expect(device.text()).toBe(box.read('refused.zap'))
})
