import { setTimeout as sleep } from 'node:timers/promises'
import { GENERATE, lampProject } from '../support/lamp'
import { until } from '../support/sandbox'
import { treeOf } from '../support/sdk-scripts'
import { temporariesIn, Windows } from '../support/windows'

const EDIT = 'edit lamp.zap renumber-endpoint 1 5'

test('a save waits for a program that has the file open for a moment', async () => {
  const windows = new Windows(lampProject())
  const { box } = windows
  const holder = await windows.hold('lamp.zap')
  const edit = windows.run(EDIT)
  await until(() => temporariesIn(box).length > 0)
  await sleep(300)
  expect(box.read('lamp.zap')).toContain('"endpointId": 1')
  await holder.kill()
  expect(await edit).toMatchObject({ status: 0, stderr: '' })
  expect([box.read('lamp.zap'), temporariesIn(box)]).toEqual([expect.stringContaining('"endpointId": 5'), []])
})

test.each([
  ['replaced', false, 'unwritable-file'],
  ['read', true, 'unreadable-file'],
])('a file that stays open and cannot be %s is left whole', async (_, isExclusive, code) => {
  const windows = new Windows(lampProject())
  const before = treeOf(windows.box.folder)
  await windows.hold('lamp.zap', { isExclusive })
  const { status, stderr } = await windows.run(EDIT)
  expect(stderr).toMatch(new RegExp(`^lamp.zap: error ${code}: .*another program has it open.*\n$`))
  expect([status, treeOf(windows.box.folder)]).toEqual([1, before])
})

test('one output that is held open leaves all of them as they were', async () => {
  const templates = ['a.h', 'b.h', 'c.h'].map((output) => ({ path: 'main.zapt', output }))
  const windows = new Windows(
    lampProject({ gen: { templates }, files: { 'out/a.h': 'old', 'out/c.h': 'old' } }),
  )
  const holder = await windows.hold('out\\c.h')
  const { status, stderr } = await windows.run(GENERATE)
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^out\\c.h: error unwritable-file: [^\n]*\n$/)])
  expect(treeOf(windows.box.path('out'))).toEqual({ 'a.h': 'old', 'c.h': 'old' })
  await holder.kill()
  await windows.succeed(GENERATE)
  expect(treeOf(windows.box.path('out'))).toEqual({ 'a.h': 'ok', 'b.h': 'ok', 'c.h': 'ok' })
})

test('first runs at once share one cache', async () => {
  const windows = new Windows(lampProject())
  const runs = ['a', 'b', 'c', 'd'].map((folder) =>
    windows.run(`generate lamp.zap -o ${folder}`, { ZAPLINE_CACHE_DIR: 'D:\\cache' }),
  )
  expect(await Promise.all(runs)).toMatchObject(Array(4).fill({ status: 0, stderr: '' }))
  expect([windows.box.list('cache').length > 0, temporariesIn(windows.box, 'cache')]).toEqual([true, []])
})
