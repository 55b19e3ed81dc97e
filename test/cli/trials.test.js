// No command changes any file under --dry-run or --check.
import fs from 'node:fs'
import path from 'node:path'
import { COMMANDS } from '#electron/cli/commands'
import { newDevice, PACKAGES } from '../support/dimmer'
import { BIN, Sandbox } from '../support/sandbox'
import { smallSdk } from '../support/sdk-scripts'
import { serve } from '../support/server'

const SIDE_FILES = '--depfile deps.d --genResultFile --generationLog log.json'
const SIDE_NAMES = ['deps.d', 'out/genResult.json', 'log.json']
const FROST = 'cluster new app.zap Frost --vendor 0xFFF1 --attribute Level:int8u'
const DISABLE = 'edit app.zap disable 1/OnOff/OnOff'

const after = (words) => (box) => box.succeed(words)
const withFiles = (files) => (box) => Object.entries(files).forEach(([name, it]) => box.write(name, it))
const withPostProcessing = (box) => {
  const generator = { postProcessMulti: 'touch processed' }
  box.write('gen/gen.json', { ...JSON.parse(box.read('gen/gen.json')), options: { generator } })
}
const withoutModel = (box) => fs.renameSync(box.path('zcl'), box.path('moved'))
const withBranches = async (box) => {
  for (const name of ['base.zap', 'theirs.zap']) box.write(name, box.read('app.zap'))
  await box.succeed('edit theirs.zap set 1/OnOff/OnOff --default 1')
}
const withSdk = withFiles(smallSdk('sdk'))
const SDK_LIST = {
  meta: { sdkRoot: '.' },
  templates: { main: 'gen/gen.json' },
  zapFiles: { all: 'app.zap' },
  generation: [{ zapFile: 'all', template: 'main', output: 'out' }],
}

/** The words, the files that a real run changes, and what makes the folder ready. */
const WRITING = [
  [`generate app.zap -o out ${SIDE_FILES}`, ['out/out.txt', ...SIDE_NAMES]],
  ['generate app.zap -o out', ['gen/processed'], withPostProcessing],
  ['generate app.zap -o out --zcl moved/zcl.json --upgradeZapFile', ['app.zap'], withoutModel],
  [`regenerateSdk --sdk sdk.json ${SIDE_FILES}`, SIDE_NAMES, withFiles({ 'sdk.json': SDK_LIST })],
  [`init new.zap --device Plug ${PACKAGES}`, ['new.zap']],
  [`init app.zap --force --device Light ${PACKAGES}`, ['app.zap']],
  [DISABLE, ['app.zap']],
  ['validate app.zap -o report.sarif', ['report.sarif']],
  ['validate app.zap --fix', ['app.zap'], after(DISABLE)],
  ['validate app.zap --ignore missing-element --reason later', [/ignore/], after(DISABLE)],
  ['validate app.zap --baseline known.json --updateBaseline', ['known.json']],
  ['pics light.zap -o pics', ['pics/endpoint1.txt'], after('init light.zap --device 0x100')],
  ['onboarding --passcode 20202021 --discriminator 3840 -o label.svg', ['label.svg']],
  ['merge base.zap app.zap theirs.zap', ['app.zap'], withBranches],
  ['merge base.zap app.zap theirs.zap -o merged.zap', ['merged.zap'], withBranches],
  ['setup-git', ['.gitattributes', '.git/config'], (box) => box.exec('git', 'init --quiet')],
  ['setup-sdk sdk', ['sdk/.zap-install/zap-cli'], withSdk],
  [
    'setup-sdk sdk --undo',
    ['sdk/.zap-install/zap-cli'],
    (box) => [withSdk(box), box.exec(BIN, 'setup-sdk sdk')],
  ],
  [`${FROST} --endpoint 1`, ['frost.xml', 'app.zap']],
  ['cluster new app.zap Frost --endpoint 1', ['app.zap'], after(FROST)],
  ['cluster scaffold Identify -o sources', ['sources/IdentifyCluster.h']],
  ['chef app.zap --generate-metadata --generate-hash-metadata', ['app_meta.yaml', 'app_hashmeta.yaml']],
  ['chef app.zap --rename-file', ['app.zap']],
  ['convert app.zap -o copy.zap --results results.yaml', ['copy.zap', 'results.yaml']],
  ['convert --noop --results results.yaml', ['results.yaml']],
  ['upgrade app.zap --zcl moved/zcl.json --results results.yaml', ['app.zap', 'results.yaml'], withoutModel],
  ['server app.zap --httpPort 0 --watchdogTimer 50', [/^state\//]],
  ['new --noUi --httpPort 0 --watchdogTimer 50', [/^state\//]],
  ['stop', [/^state\//], (box) => serve(box, 'app.zap')],
]

/** A second run of these changes something again, or cannot be made. */
const NEVER_SETTLED = /^(server|new|init new|chef app.zap --rename|upgrade)\b/

const READING = [
  'analyze app.zap --footprint',
  'list clusters app.zap',
  'query endpoints app.zap',
  'diff app.zap app.zap',
  'status',
  `selfCheck ${PACKAGES}`,
]

/** These need a network namespace, so their trials are tested in test/live and test/dumps. */
const ON_THE_NETWORK = ['run', 'inspect']

const commandOf = (words) => words.split(' ')[0]

/** A file that is written again with the same content has changed too. The cache is no part of it. */
function snapshot(box) {
  const names = fs.readdirSync(box.folder, { recursive: true }).filter((it) => !/^cache\b|-shm$/.test(it))
  return new Map(
    names.map((name) => {
      const stats = fs.lstatSync(box.path(name))
      const facts = stats.isFile() ? [stats.ino, stats.mode, stats.mtimeMs, box.read(name)] : ['folder']
      return [name.replaceAll(path.sep, '/'), facts.join()]
    }),
  )
}

async function outcomeOf(box, words) {
  const before = snapshot(box)
  // The launchers that setup-sdk writes have to start the built program.
  const result = commandOf(words) === 'setup-sdk' ? box.exec(BIN, words) : await box.run(words)
  const now = snapshot(box)
  const names = new Set([...before.keys(), ...now.keys()])
  const changed = [...names].filter((name) => before.get(name) !== now.get(name))
  return { status: result.status, said: result.stdout + result.stderr, changed }
}

test('every command has a case, and those that write declare both options', () => {
  const writers = new Set([...WRITING.map(([words]) => commandOf(words)), ...ON_THE_NETWORK])
  expect([...writers, ...READING.map(commandOf)].sort()).toEqual([...COMMANDS.keys()].sort())
  const declaring = [...COMMANDS].filter(([, { options }]) => options.dryRun && options.check)
  expect(declaring.map(([name]) => name).sort()).toEqual([...writers].sort())
})

test.each(WRITING.map(([words, files, prepare]) => [words, files, prepare]))(
  '%s writes only without them',
  async (words, files, prepare) => {
    const box = await newDevice()
    await prepare?.(box)
    const dry = await outcomeOf(box, `${words} --dry-run`)
    expect(dry).toMatchObject({ changed: [], said: expect.stringMatching(/would |^\+\+\+ /im) })
    // What `validate --fix` leaves unmended is still an error.
    expect(dry.status).toBe(words.endsWith('--fix') ? 1 : 0)
    for (const flags of ['--check', '--check --dry-run --json'])
      expect(await outcomeOf(box, `${words} ${flags}`)).toMatchObject({
        status: 1,
        changed: [],
        said: expect.stringMatching(/error (stale-output|pending-change|missing-pics)/),
      })

    const wanted = files.map((it) => (typeof it === 'string' ? it : expect.stringMatching(it)))
    expect(await outcomeOf(box, words)).toMatchObject({ status: 0, changed: expect.arrayContaining(wanted) })
    if (NEVER_SETTLED.test(words)) return
    expect(await outcomeOf(box, `${words} --check`)).toMatchObject({ status: 0, changed: [] })
  },
)

test.each(READING)('%s writes nothing, with them or without', async (words) => {
  const box = await newDevice()
  for (const flags of ['', '--dry-run', '--check'])
    expect(await outcomeOf(box, `${words} ${flags}`)).toMatchObject({ status: 0, changed: [] })
})

test('a dry run of generate names each file and command, and leaves out what is up to date', async () => {
  const box = await newDevice()
  await box.succeed('generate app.zap -o out --depfile deps.d')
  box.write('gen/main.zapt', 'new')
  withPostProcessing(box)
  const { stdout } = await box.succeed('generate app.zap -o out --depfile deps.d --genResultFile --dry-run')
  expect(stdout.split('\n')).toEqual([
    'Would update out/out.txt',
    'Would create out/genResult.json',
    'Would run touch processed',
    'Would generate 1 file in out/',
    '',
  ])
})

test('--check fails on an input that --upgradeZapFile would change, though the outputs are up to date', async () => {
  const box = await newDevice()
  withoutModel(box)
  await box.succeed('generate app.zap -o out --zcl moved/zcl.json')
  expect(
    await box.run('generate app.zap -o out --zcl moved/zcl.json --upgradeZapFile --check'),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('app.zap: error stale-output'),
  })
})

test('the records of a generation do not fail its check', async () => {
  const box = await newDevice()
  await box.succeed('generate app.zap -o out')
  expect(await outcomeOf(box, `generate app.zap -o out ${SIDE_FILES} --check`)).toMatchObject({
    status: 0,
    changed: [],
  })
})

test('a dry run of the editor starts nothing when no command is named', async () => {
  const box = new Sandbox()
  const { stdout } = box.exec(BIN, 'app.zap --watchdogTimer 50 --dry-run')
  expect([stdout, box.exists('state')]).toEqual(['Would start the editor on app.zap\n', false])
})
