// These run the built program.
import fs from 'node:fs'
import path from 'node:path'
import { FURNISHED } from '../support/furnished-lamp'
import { GENERATE, lampProject } from '../support/lamp'
import { BIN, ROOT } from '../support/sandbox'

const idlTo = (folder) => `generate lamp.zap --gen matter-idl -o ${folder}`

test.each(['zap', 'zap-cli', 'zapline'])('%s is executable, and has a version that SDKs accept', (name) => {
  const { status, stdout } = lampProject().exec(path.join(ROOT, 'bin', name), '--version')
  expect({ status, stdout }).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Version: 20\d\d\.\d+\.\d+\nFeature level: 110\n/),
  })
})

test('bad input gives exit 1 and one line, with no stack trace', () => {
  const { status, stderr } = lampProject({ files: { 'lamp.zap': '{,' } }).exec(BIN, GENERATE)
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringMatching(/^lamp.zap:1:2: error invalid-json: [^\n]*\n$/),
  })
})

test('ten runs, cold and warm, give the same bytes', () => {
  const box = lampProject(FURNISHED)
  const results = Array.from({ length: 10 }, (_, run) => {
    if (run % 3 === 0) fs.rmSync(box.path('cache'), { recursive: true, force: true })
    expect(box.exec(BIN, idlTo(`out${run}`)).status).toBe(0)
    return box.read(`out${run}/Clusters.matter`)
  })
  expect(new Set(results).size).toBe(1)
})

test('eight first runs at once, sharing one home folder, all succeed and agree', async () => {
  const box = lampProject(FURNISHED)
  const env = { ZAPLINE_CACHE_DIR: '', XDG_CACHE_HOME: '' }
  const runs = await Promise.all(
    Array.from({ length: 8 }, (_, run) => box.spawn(idlTo(`out${run}`), env).done),
  )
  const { stderr } = await box.succeed(`${idlTo('alone')} --noCache`)
  expect(runs).toEqual(Array(8).fill({ status: 0, signal: null, stderr }))
  expect(new Set(runs.map((_, run) => box.read(`out${run}/Clusters.matter`))).size).toBe(1)
  expect(box.list('home')).toHaveLength(1)
})

test('--noCache leaves the cache alone, and --tempState uses it', () => {
  const box = lampProject()
  expect([box.exec(BIN, `${GENERATE} --noCache`).status, box.list('cache')]).toEqual([0, []])
  box.exec(BIN, `${GENERATE} --tempState`)
  expect(box.list('cache').map((name) => path.extname(name))).toEqual(
    expect.arrayContaining(['.sqlite', '.template']),
  )
})

test('long output reaches a slow reader whole', () => {
  const box = lampProject({ template: 'a line of text\n'.repeat(20_000) })
  const { stdout } = box.exec('sh', [
    '-c',
    `"$0" ${GENERATE} --check 2>/dev/null | (sleep 0.5; grep -c '^+a line')`,
    BIN,
  ])
  expect(stdout).toBe('20000\n')
})
