import fs from 'node:fs'
import { GENERATE, lampProject, packageEntry, refusal, templateManifest, zapFile } from '../support/lamp'
import { until } from '../support/sandbox'

const OTHER = {
  'other/gen.json': templateManifest({ options: { generator: { appendDirectory: 'sub' } } }),
  'other/main.zapt': 'other',
}

describe('arguments', () => {
  test.each([
    'generate -z zcl/zcl.json -g other/gen.json -i lamp.zap -o out --tempState',
    'generate --zclProperties zcl/zcl.json --generationTemplate other/gen.json --zapFile lamp.zap --output out',
    'generate --zcl=zcl/zcl.json --gen=other/gen.json --in=lamp.zap --out=out --temp-state --no-emoji --no-tempState',
    '-o out --gen other/gen.json lamp.zap',
    '--noUi --noServer generate -o out -g lost.json -g other/gen.json --noLoadingFailure --in .',
    'generate -o out -z zcl/zcl.json -g other/gen.json',
  ])('%s', async (args) => {
    const box = lampProject({ files: OTHER })
    expect(await box.run(args)).toEqual({ status: 0, stdout: 'Generated 1 file in out/\n', stderr: '' })
    expect(box.read('out/out.txt')).toBe('other')
  })

  test.each([
    ['', 'no command is given'],
    ['generat lamp.zap', 'unknown command "generat"\n  hint: did you mean "generate"?'],
    ['generate lamp.zap', 'generate needs an output folder'],
    ['generate -o out', 'generate needs a .zap file'],
    ['generate lamp.zap -o', '--output needs a value'],
    ['generate lamp.zap -o out --chek', 'unknown option --chek\n  hint: did you mean "--check"?'],
    ['generate lamp.zap -o out --packageMatch loose', 'one of ignore, fuzzy, strict'],
    ['generate lamp.zap -o out --check --watch', 'cannot be combined'],
    ['generate zcl -o out', 'there is no .zap file in the folder zcl'],
  ])('"%s" is wrong usage', async (args, message) => {
    expect(await lampProject().run(args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  })

  test('help lists the commands, and a command its options', async () => {
    const box = lampProject()
    expect((await box.succeed('-?')).stdout).toMatch(/^ {2}generate +Run templates/m)
    expect((await box.succeed('generate --help')).stdout).toContain('-z, --zcl PACK')
  })

  test("the version has ZAP's lines", async () => {
    const box = lampProject()
    expect((await box.succeed('--version')).stdout).toBe(
      'Version: 2030.1.2\nFeature level: 110\nHash: f00d\nDate: 2030-01-02T00:00:00.000Z\n',
    )
    expect(JSON.parse((await box.succeed('--version --json')).stdout).featureLevel).toBe(110)
  })
})

describe("the file's own packages", () => {
  test.each([
    ['ignore', 'gen/gen.json', 'other'],
    ['fuzzy', 'gen/gen.json', 'ok'],
    ['fuzzy', 'lost/gen.json', 'other'],
    ['strict', 'gen/gen.json', 'ok'],
  ])('with --packageMatch %s and %s named give "%s"', async (match, named, expected) => {
    const box = lampProject({ files: OTHER })
    box.replace('lamp.zap', 'gen/gen.json', named)
    await box.succeed(`${GENERATE} -g other/gen.json --packageMatch ${match}`)
    expect(box.read('out/out.txt')).toBe(expected)
  })

  test('must exist with --packageMatch strict', async () => {
    const box = lampProject({ files: OTHER })
    box.replace('lamp.zap', 'gen/gen.json', 'lost/gen.json')
    expect(await refusal(box, `${GENERATE} -g other/gen.json --packageMatch strict`)).toContain(
      'missing-package',
    )
  })

  test('are needed when no others are given', async () => {
    expect(await refusal(lampProject({ zap: zapFile([], { package: [] }) }))).toMatch(
      /no data model is named\n.*--zcl[^]*no template package/,
    )
  })
})

describe('many files', () => {
  const second = zapFile([], {
    package: [
      packageEntry('../zcl/zcl.json', 'zcl-properties'),
      packageEntry('../other/gen.json', 'gen-templates-json'),
    ],
  })
  const twoFiles = () => lampProject({ files: { ...OTHER, 'b/fan.v2.zap': second } })

  test.each([
    ['./out/{index}', 'out/0', 'out/1'],
    ['out/{basename}', 'out/lamp', 'b/out/fan'],
    ['{dir}/{name}.d', 'lamp.zap.d', 'b/fan.v2.zap.d'],
  ])('each use their own packages, and fill in %s', async (pattern, first, other) => {
    const box = twoFiles()
    expect((await box.succeed(`generate lamp.zap b/fan.v2.zap -o ${pattern}`)).stdout).toBe(
      'Generated 2 files in 2 folders\n',
    )
    expect([box.read(`${first}/out.txt`), box.read(`${other}/out.txt`)]).toEqual(['ok', 'other'])
  })

  test('never overwrite each other', async () => {
    expect(await refusal(twoFiles(), 'generate lamp.zap b/fan.v2.zap -o out')).toContain('output-collision')
  })

  test('are all written or none is', async () => {
    expect(await refusal(twoFiles(), 'generate lamp.zap lost.zap -o ./out/{index}')).toContain('lost.zap')
  })

  test('show progress on a terminal, and clear it', async () => {
    const { stderr } = await twoFiles().succeed('generate lamp.zap b/fan.v2.zap -o ./{index}', {
      isTTY: true,
    })
    expect(stderr.split('\r\x1b[K')).toEqual(['', '[1/2] lamp.zap', '[2/2] b/fan.v2.zap', ''])
  })
})

describe('output', () => {
  test('that is unchanged is not written again', async () => {
    const box = lampProject({ files: { 'out/out.txt': 'ok' } })
    fs.utimesSync(box.path('out/out.txt'), 1000, 1000)
    expect((await box.succeed(GENERATE)).stdout).toBe('Generated 1 file in out/ (1 unchanged)\n')
    expect(fs.statSync(box.path('out/out.txt')).mtimeMs).toBe(1_000_000)
  })

  test('keeps the mode of a file, and writes through a link', async () => {
    const box = lampProject({ files: { 'out/real.txt': 'old' } })
    fs.chmodSync(box.path('out/real.txt'), 0o750)
    fs.symlinkSync('real.txt', box.path('out/out.txt'))
    await box.succeed(GENERATE)
    expect([box.read('out/real.txt'), fs.statSync(box.path('out/real.txt')).mode & 0o777]).toEqual([
      'ok',
      0o750,
    ])
  })

  test('that cannot all be written is not written at all', async () => {
    const templates = ['a.txt', 'taken/b.txt'].map((output) => ({ path: 'main.zapt', output }))
    const box = lampProject({ gen: { templates }, files: { 'out/taken': 'a file' } })
    expect(await box.run(GENERATE)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('out/taken/b.txt: error unwritable-file'),
    })
    expect(box.list('out')).toEqual(['taken'])
  })

  test('--check shows a diff, fails and writes nothing', async () => {
    const box = lampProject({ template: 'same\nnew\n', files: { 'out/out.txt': 'same\nold\n' } })
    const stale = await box.run(`${GENERATE} --check`)
    expect(stale).toMatchObject({
      status: 1,
      stdout: '--- out/out.txt\n+++ out/out.txt\n@@ -1,2 +1,2 @@\n same\n-old\n+new\n',
    })
    expect(box.read('out/out.txt')).toBe('same\nold\n')
    expect((await box.run('generate lamp.zap -o none --check')).stderr).toContain('the file is missing')
    expect(box.exists('none')).toBe(false)
    await box.succeed(GENERATE)
    expect((await box.succeed(`${GENERATE} --check`)).stdout).toContain('all up to date')
  })

  test('--json reports files and diagnostics', async () => {
    const box = lampProject()
    expect(JSON.parse((await box.succeed(`${GENERATE} --json`)).stdout)).toEqual({
      files: [{ path: box.path('out/out.txt'), state: 'new' }],
      diagnostics: [],
    })
    box.write('gen/main.zapt', '{{oops 1}}')
    expect(JSON.parse((await box.run(`${GENERATE} --json`)).stdout)).toMatchObject({
      files: [],
      diagnostics: [{ code: 'unknown-helper', line: 1 }],
    })
  })

  test("ZAP's subfolder, result list and log", async () => {
    const box = lampProject({ files: { ...OTHER, 'log.json': [{ earlier: true }] } })
    await box.succeed(`${GENERATE} -g other/gen.json --appendGenerationSubdirectory --genResultFile`, {
      env: { ZAP_GENERATION_LOG: 'log.json' },
    })
    expect(JSON.parse(box.read('out/sub/genResult.json')).content).toEqual(['out.txt'])
    expect(JSON.parse(box.read('log.json'))).toMatchObject([
      { earlier: true },
      { zapFile: box.path('lamp.zap'), output: box.path('out/sub') },
    ])
  })

  test('--depfile makes Make run again when any input changes', async () => {
    const box = lampProject({
      manifest: { xmlFile: ['types.xml', 'lamp.xml', 'odd $name #1.xml'] },
      files: {
        'zcl/odd $name #1.xml': '<configurator/>',
        Makefile: 'out/out.txt:\n\ttrue\n-include deps.d\n',
      },
    })
    await box.succeed(`${GENERATE} --depfile deps.d`)
    const isFresh = () => box.exec('make', '--question').status === 0
    expect(isFresh()).toBe(true)
    for (const input of [
      'lamp.zap',
      'zcl/zcl.json',
      'zcl/odd $name #1.xml',
      'gen/gen.json',
      'gen/main.zapt',
    ]) {
      fs.utimesSync(box.path(input), 4e9, 4e9)
      expect([input, isFresh()]).toEqual([input, false])
      fs.utimesSync(box.path(input), 1000, 1000)
    }
  })
})

test('--watch follows templates and XML, and outlives an error', async () => {
  const box = lampProject()
  const stop = new AbortController()
  const run = box.start(`${GENERATE} --watch`, { signal: stop.signal })
  try {
    await until(() => box.exists('out/out.txt'))
    box.write('gen/main.zapt', '{{oops 1}}')
    await until(() => run.stderr.includes('unknown-helper'))
    box.write('gen/main.zapt', '{{#zcl_clusters}}{{description}}{{/zcl_clusters}}')
    await until(() => box.read('out/out.txt') === 'About Lamp.')
    box.replace('zcl/lamp.xml', 'About', 'All about')
    await until(() => box.read('out/out.txt') === 'All about Lamp.')
  } finally {
    stop.abort()
  }
  expect((await run.done).status).toBe(0)
})
