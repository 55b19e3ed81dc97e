// Runs a copy of the runner on small suites, with a program that writes the files which its arguments describe.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import { projectCopy } from '../support/project-copy'
import { ROOT, Sandbox } from '../support/sandbox'

const PROGRAM = `#!/usr/bin/env node
const fs = require('node:fs'), path = require('node:path')
const words = process.argv.slice(3), out = words[words.indexOf('-o') + 1]
for (const word of words.slice(0, words.indexOf('-o'))) {
  const [name, text] = word.split('=')
  if (name === 'fail') { console.error('a.xml:1:1: error bad-xml: no\\n  hint: mend it'); process.exit(3) }
  if (name === 'copy') fs.copyFileSync(text, path.join(out, text))
  else if (name === 'meet') {
    fs.writeFileSync('met-' + text, '')
    const end = Date.now() + 20000
    while (fs.readdirSync('.').filter((it) => it.startsWith('met-')).length < 2) if (Date.now() > end) process.exit(4)
  } else fs.writeFileSync(path.join(out, name), text)
}`

const digest = (text) => createHash('sha256').update(text).digest('hex').slice(0, 16)
const testCase = (name, args, texts) => ({
  name,
  args: args.split(' ').filter(Boolean),
  files: Object.fromEntries(Object.entries(texts).map(([file, text]) => [file, text && digest(text)])),
})
const GOOD = testCase('good', 'a=1', { a: '1' })
const SUITE = 'test/conformance/suites/lamps.json'
const difference = (suites, reason = 'ZAP is wrong') => ({ reason, suites })

function project(cases, differences = []) {
  const box = projectCopy({ LAMPS: { repository: 'acme/lamps', commit: 'ab'.repeat(20), paths: [] } })
  box.write(SUITE, { checkout: 'LAMPS', cases })
  box.write('test/conformance/expected-differences.yaml', differences)
  box.write('sdk/input', 'from the checkout')
  for (const program of ['bin/zap-cli', 'other/zap.js']) {
    box.write(program, PROGRAM)
    fs.chmodSync(box.path(program), 0o755)
  }
  box.conform = (args = '', env = { LAMPS: 'sdk' }) => {
    const { status, stdout, stderr } = box.node(`test/conformance/run.mjs ${args}`, env)
    return { status, stderr, lines: stdout.split('\n').filter((it) => it && !/ cases in [\d.]+ s$/.test(it)) }
  }
  return box
}

test('each kind of mismatch fails its case, and the last line counts them', () => {
  const box = project([
    testCase('same', 'copy=input ../../above=2', { input: 'from the checkout', '../../above': '2' }),
    testCase('varies', 'a=any', { a: null }),
    testCase('other', 'a=2', { a: '1' }),
    testCase('less', 'a=1', { a: '1', b: null }),
    testCase('more', 'a=1 constructor=1', { a: '1' }),
    testCase('broken', 'a=1 fail', { a: '1' }),
    testCase('idle', '', {}),
  ])
  expect(box.conform()).toEqual({
    status: 1,
    stderr: '',
    lines: [
      `FAIL lamps other: differs a (${digest('2')})`,
      'FAIL lamps less: missing b',
      'FAIL lamps more: unexpected constructor',
      'FAIL lamps broken: exit 3: a.xml:1:1: error bad-xml: no',
      'FAIL lamps idle: wrote nothing',
      '2 passed, 5 failed',
    ],
  })
})

test('Zapline has to write a listed difference, and another program may', () => {
  const names = ['ours', 'zaps', 'neither']
  const box = project(
    [...names, 'unlisted'].map((name) =>
      testCase(name, `a=${name.replace('unlisted', 'ours')}`, { a: 'zaps' }),
    ),
    [difference({ lamps: Object.fromEntries(names.map((name) => [name, { a: digest('ours') }])) })],
  )
  const always = [
    `FAIL lamps neither: differs a (${digest('neither')})`,
    `FAIL lamps unlisted: differs a (${digest('ours')})`,
  ]
  fs.symlinkSync(box.path('bin/zap-cli'), box.path('link'))
  for (const args of ['', '--cli link'])
    expect(box.conform(args).lines).toEqual([
      expect.stringMatching(/^FAIL lamps zaps: no longer differs a /),
      ...always,
      '1 passed, 3 failed',
    ])
  expect(box.conform('--cli other/zap.js').lines).toEqual([...always, '2 passed, 2 failed'])
})

const listed = (files, name = 'good') => difference({ lamps: { [name]: files } })

test.each([
  ['lamps gone a: no suite has', [listed({ a: digest('2') }, 'gone')]],
  ['lamps good b: no suite has', [listed({ b: digest('2') })]],
  ['fans good a: no suite has', [difference({ fans: { good: { a: digest('2') } } })]],
  ["lamps good a: that is ZAP's own", [listed({ a: digest('1') })]],
  ['lamps good a: it is listed twice', [listed({ a: digest('2') }), listed({ a: digest('3') })]],
  ['0.suites.lamps.good.a: a digest is 16', [listed({ a: 'f00' })]],
  ['0.reason: a difference needs a reason', [difference({}, '')]],
])('a faulty list of differences is refused: %s', (message, differences) => {
  expect(project([GOOD], differences).conform()).toEqual({
    status: 2,
    stderr: expect.stringContaining(`expected-differences.yaml: ${message}`),
    lines: [],
  })
})

test('a suite without its checkout is skipped aloud, unless it was asked for', () => {
  const box = project([GOOD, testCase('too', 'a=1', { a: '1' })])
  box.write('test/conformance/suites/fans.json', { checkout: 'FANS', cases: [GOOD] })
  const remedy = 'run `npm run checkouts`, or set LAMPS to a checkout of acme/lamps at abababab'
  expect(box.conform('', { FANS: 'sdk' })).toMatchObject({
    status: 0,
    lines: [`SKIPPED lamps, 2 cases: ${remedy}`, '1 passed, 0 failed, 2 skipped'],
  })
  expect(box.conform('lamps', {})).toEqual({ status: 2, stderr: `lamps: ${remedy}\n`, lines: [] })
  expect(box.conform('', { LAMPS: 'nowhere' })).toMatchObject({
    status: 2,
    stderr: 'LAMPS is nowhere, which is not a folder\n',
  })
})

test('--only and --every choose cases, and --keep leaves just their latest files', () => {
  const box = project(['x/1', 'y/1', 'x/2', 'x/3'].map((name) => ({ ...GOOD, name })))
  box.write('kept/lamps/x/1/a/b/out/stale', '')
  expect(box.conform('--only x/ --every 2 --keep kept lamps').lines).toEqual(['2 passed, 0 failed'])
  expect([box.list('kept/lamps'), box.list('kept/lamps/x')]).toEqual([['x'], ['1', '3']])
  expect(box.read('kept/lamps/x/3/a/b/out/a')).toBe('1')
})

test('--record stores new digests, and keeps those of a case that fails and the mark of a file that varies', () => {
  const broken = testCase('broken', 'fail', { a: '1' })
  const box = project([])
  box.write('mine.json', {
    checkout: 'LAMPS',
    cases: [testCase('new', 'a=2 b=3', { b: null, c: '4' }), broken],
  })
  expect(box.conform('--record --cli other/zap.js mine.json').lines.at(-1)).toBe('1 passed, 1 failed')
  expect(JSON.parse(box.read('mine.json')).cases).toEqual([
    testCase('new', 'a=2 b=3', { a: '2', b: null }),
    broken,
  ])
})

test.each([
  ['--record', "--record needs --cli with ZAP's own"],
  ['--every 0', '--every is 0'],
  ['--cli none', '--cli is none'],
  ['--fast', 'usage: '],
  ['--only teapot', 'no case has "teapot"'],
  ['fans', 'there is no suite fans, only lamps'],
  ['--keep kept up.json', 'up.json: cases.0.name: a name must be a relative path'],
])('%s is refused', (args, message) => {
  const box = project([GOOD])
  box.write('up.json', { checkout: 'LAMPS', cases: [{ ...GOOD, name: '../../sdk' }] })
  expect(box.conform(args)).toEqual({ status: 2, stderr: expect.stringContaining(message), lines: [] })
})

const withTwoCores = os.availableParallelism() > 1 ? test : test.skip

withTwoCores('cases run side by side', () => {
  const box = project(['1', '2'].map((name) => testCase(name, `meet=${name} a=1`, { a: '1' })))
  expect(box.conform().lines).toEqual(['2 passed, 0 failed'])
})

test("the project's own suites and differences are well formed, and each suite has a pinned checkout", () => {
  const box = new Sandbox()
  const pins = JSON.parse(fs.readFileSync(`${ROOT}/scripts/checkouts/pins.json`))
  const unset = Object.fromEntries(Object.keys(pins).map((name) => [name, '']))
  const env = { ...unset, ZAPLINE_TOOLS: box.path('tools') }
  const { status, stdout } = box.exec(process.execPath, [`${ROOT}/test/conformance/run.mjs`], env)
  expect(status).toBe(0)
  expect(stdout).toMatch(/^(SKIPPED .*npm run checkouts.*\n)+0 passed, 0 failed, \d+ skipped\n$/)
})
