import fs from 'node:fs'
import path from 'node:path'
import { BIN, ROOT, Sandbox } from '../support/sandbox'

/** Compares with a program that is Zapline, and then runs `after` with `out` as its output folder. */
function compare(after, ...options) {
  const box = new Sandbox({
    'other.js': `const fs = require('fs'), { argv } = process, out = argv[argv.indexOf('-o') + 1]
      process.exitCode = require('child_process').spawnSync(${JSON.stringify(BIN)}, argv.slice(2)).status
      const zap = fs.readFileSync(argv[argv.indexOf('-i') + 1], 'utf8')
      ${after}`,
  })
  const args = [
    path.join(ROOT, 'scripts/compare/run.mjs'),
    box.path('other.js'),
    '--keep',
    box.path('kept'),
    ...options,
  ]
  return {
    box,
    ...box.exec(process.execPath, args, {
      ZAPLINE_TOOLS: box.path('none'),
      MATTER_SDK: '',
      SIMPLICITY_SDK: '',
    }),
  }
}

test('a program that agrees passes', () => {
  const { status, stdout } = compare('', '--seed', '1', '--cases', '4')
  expect([status, stdout]).toEqual([0, expect.stringContaining('4 the same, 0 explained, 0 unexplained')])
})

test('a disagreement is shrunk to its cause, and its files are kept', () => {
  const after = `if (zap.includes('"Lamp"')) fs.appendFileSync(out + '/model.txt', 'more')`
  const { box, status, stdout } = compare(after, '--seed', '1', '--cases', '1')
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/UNEXPLAINED 1 \(\w+\): no oddity.*\n {2}- more/),
  ])
  const { endpointTypes } = JSON.parse(fs.readFileSync(box.path('kept/1/device.zap'), 'utf8'))
  expect(new Set(endpointTypes.flatMap(({ clusters }) => clusters.map(({ name }) => name)))).toEqual(
    new Set(['Lamp']),
  )
})

test('a program that refuses everything proves nothing', () => {
  expect(compare('process.exitCode = 1', '--seed', '1', '--cases', '1').status).toBe(1)
})
