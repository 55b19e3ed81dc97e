// These run the built program, since its launchers have to start it.
import fs from 'node:fs'
import { lampProject } from '../support/lamp'
import { BIN, ROOT } from '../support/sandbox'
import { EXECUTION_SCRIPT, smallSdk, treeOf } from '../support/sdk-scripts'

const ZAP = { 'sdk/.zap-install/zap-cli': 'ZAP', 'sdk/.zap-install/resources/app.asar': 'more of ZAP' }

function sdkWith(files) {
  const box = lampProject({ files: { ...smallSdk('sdk'), ...files } })
  const setUp = (flags = '', env = {}) => {
    const { status, stdout, stderr } = box.exec(BIN, `setup-sdk sdk --json ${flags}`, env)
    return { status, stderr, ...JSON.parse(stdout) }
  }
  return { box, setUp, tree: () => treeOf(box.path('sdk')) }
}

test.each([
  ['no ZAP', {}],
  ['an installed ZAP', ZAP],
  ['a file in the way', { 'sdk/.zap-install': 'a file' }],
])('with %s, it sets up once, and the undo gives back what was there', (_, files) => {
  const { box, setUp, tree } = sdkWith(files)
  const before = tree()
  const planned = setUp('--dry-run')
  expect(tree()).toEqual(before)
  expect(setUp()).toMatchObject({ status: 0, stderr: '', steps: planned.steps })
  expect(box.exec(box.path('sdk/.zap-install/zap-cli'), 'generate lamp.zap -o out').status).toBe(0)

  const after = tree()
  expect(setUp()).toMatchObject({ status: 0, steps: [], checks: Array(3).fill({ result: 'passed' }) })
  expect(setUp('--undo --dry-run').steps).not.toEqual([])
  expect(tree()).toEqual(after)
  expect([setUp('--undo').status, tree()]).toEqual([0, before])
  expect([setUp('--undo').steps, tree()]).toEqual([[], before])
})

test('links to Zapline are set aside, and nothing written over a launcher reaches Zapline', () => {
  const { box, setUp, tree } = sdkWith()
  fs.cpSync(`${ROOT}/bin`, box.path('bin'), { recursive: true })
  fs.symlinkSync('../bin', box.path('sdk/.zap-install'))
  const [before, bin] = [tree(), treeOf(box.path('bin'))]
  expect(setUp().status).toBe(0)
  for (const name of ['', '/zap', '/zap-cli']) {
    const stat = fs.lstatSync(box.path(`sdk/.zap-install${name}`))
    expect(name === '' ? stat.isDirectory() : stat.isFile() && stat.nlink === 1).toBe(true)
  }
  setUp('--undo')
  expect([tree(), treeOf(box.path('bin'))]).toEqual([before, bin])
})

test('a ZAP that was unpacked over the launchers is never removed', () => {
  const { box, setUp } = sdkWith(ZAP)
  setUp()
  box.write('sdk/.zap-install/zap-cli', 'a later ZAP')
  expect(setUp('--undo')).toMatchObject({ status: 0, steps: [], diagnostics: [{ code: 'zap-still-kept' }] })
  expect([setUp().status, setUp('--undo').status]).toEqual([0, 0])
  expect(box.read('sdk/.zap-install/zap-cli')).toBe('a later ZAP')
  expect(box.read('sdk/.zap-install-kept/1/zap-cli')).toBe('ZAP')
})

test("the undo stops at a file of the user's", () => {
  const { box, setUp, tree } = sdkWith(ZAP)
  setUp()
  box.write('sdk/.zap-install/notes.txt', 'mine')
  const before = tree()
  expect(setUp('--undo').stderr).toMatch(/^sdk\/.zap-install\/notes.txt: error foreign-file/)
  expect(tree()).toEqual(before)
})

test('a launcher that is missing or not executable is written again', () => {
  const { box, setUp } = sdkWith()
  setUp()
  fs.rmSync(box.path('sdk/.zap-install/zap-cli'))
  fs.chmodSync(box.path('sdk/.zap-install/zap'), 0o644)
  expect(setUp()).toMatchObject({ status: 0, steps: [{ action: 'write' }, { action: 'write' }] })
})

test("when the SDK's check fails, what was there comes back", () => {
  const script = `${EXECUTION_SCRIPT}        raise SystemExit('too old')\n`
  const { setUp, tree } = sdkWith({ ...ZAP, 'sdk/scripts/tools/zap/zap_execution.py': script })
  const before = tree()
  const { status, stderr } = setUp()
  expect(stderr).toBe(
    'sdk/scripts/tools/zap/zap_execution.py: error sdk-check-failed: the version check fails: too old\n',
  )
  expect([status, tree()]).toEqual([1, before])
})

test('when the launchers cannot be written, the ZAP that was set aside comes back', () => {
  const { box } = sdkWith({ ...ZAP, 'sdk/.zap-install-kept/.gitignore': '*' })
  const { status, stderr } = box.exec('sh', ['-c', 'ulimit -f 0; exec "$0" setup-sdk sdk', BIN])
  expect([status, stderr]).toEqual([1, expect.stringContaining('error unwritable-file')])
  expect(box.read('sdk/.zap-install/zap-cli')).toBe('ZAP')
})

test('without Python, it checks the launchers and says what it skipped', () => {
  const { box } = sdkWith()
  const { status, stdout } = box.exec(process.execPath, [BIN, 'setup-sdk', 'sdk', '--json'], {
    PATH: box.folder,
  })
  expect({ status, ...JSON.parse(stdout) }).toMatchObject({
    status: 0,
    checks: [{ result: 'passed' }, { result: 'passed' }, { result: 'skipped' }],
    diagnostics: [{ code: 'sdk-check-skipped' }],
  })
})

test('it warns of ZAP_DEVELOPMENT_PATH, which the scripts prefer', () => {
  expect(sdkWith().setUp('', { ZAP_DEVELOPMENT_PATH: '/zap' }).stderr).toContain('warning development-path')
})

test('an older west gets the minimum of generate.py, which is what it compares', () => {
  const { box, setUp } = sdkWith({ 'sdk/scripts/west/zap_common.py': '# Reads MIN_ZAP_VERSION.' })
  setUp()
  expect(box.exec(box.path('sdk/.zap-install/zap'), '--version').stdout).toMatch(/^Version: 2024\.3\.14\n/)
})

test('git sees neither the launchers nor what was set aside', () => {
  const { box, setUp } = sdkWith(ZAP)
  box.exec('git', 'init sdk')
  setUp()
  expect(box.exec('git', '-C sdk status --short').stdout).toBe('?? scripts/\n')
})

describe('from a copy of Zapline', () => {
  const copyTo = (box, folder) => {
    for (const part of ['bin', 'dist/launch.js', 'dist/cli.js'])
      fs.cpSync(`${ROOT}/${part}`, box.path(`${folder}/${part}`), { recursive: true })
    return box.path(`${folder}/bin/zapline`)
  }

  test('any path stays text, and a launcher says when Zapline has moved', () => {
    const folder = "it's $(touch hit) `touch hit`"
    const { box, setUp } = sdkWith(smallSdk(`${folder}/sdk`))
    const zapline = copyTo(box, folder)
    const assignment = /export .*/.exec(box.exec(zapline, ['setup-sdk', `${folder}/sdk`]).stdout)[0]
    const { stdout } = box.exec('sh', ['-c', `${assignment}; "$ZAP_INSTALL_PATH/zap-cli" --version`])
    expect([stdout, box.exists('hit')]).toEqual([expect.stringMatching(/^Version: 2026\.5\.10\n/), false])

    box.exec(zapline, 'setup-sdk sdk')
    fs.rmSync(box.path(folder), { recursive: true })
    expect(box.exec(box.path('sdk/.zap-install/zap'), []).stderr).toContain('Run "zapline setup-sdk" again')
    expect([setUp().status, box.exists('sdk/.zap-install-kept')]).toEqual([0, false])
  })

  test('it does not set itself aside', () => {
    const { box, tree } = sdkWith()
    const zapline = copyTo(box, 'sdk/.zap-install')
    const before = tree()
    expect(box.exec(zapline, 'setup-sdk sdk').stderr).toContain('Zapline itself is in .zap-install')
    expect(tree()).toEqual(before)
  })
})

test.each([
  ['setup-sdk', 2, 'setup-sdk needs one folder'],
  ['setup-sdk zcl', 1, 'zcl: error not-an-sdk'],
  ['setup-sdk nowhere --undo', 1, 'nowhere: error not-an-sdk'],
])('"%s" is refused', async (line, status, text) => {
  expect(await lampProject().run(line)).toMatchObject({ status, stderr: expect.stringContaining(text) })
})
