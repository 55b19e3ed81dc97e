import fs from 'node:fs'
import path from 'node:path'
import { installed, TOOLS } from '../../scripts/hosts/tools'
import { windowsNodePath } from '../../scripts/hosts/wine'
import { GENERATE, lampProject } from '../support/lamp'
import { ROOT, Sandbox } from '../support/sandbox'
import { smallSdk, treeOf } from '../support/sdk-scripts'
import { handleOf } from '../support/server'
import { NODE, onDriveZ, Windows } from '../support/windows'

const MODULE = 'my ncs/modules/lib/matter'
const LAUNCHERS = 'D:\\my ncs\\modules\\lib\\matter\\.zap-install'
const SET_UP = ['setup-sdk', 'my ncs', '--json']

const workspaceWithZap = () =>
  new Windows(lampProject({ files: { ...smallSdk(MODULE), [`${MODULE}/.zap-install/zap-cli.exe`]: 'ZAP' } }))

/** As the SDKs' scripts do: with no shell, no extension, pipes, and their options for Node. */
async function startedBySdk(windows, name, args) {
  const script = `const { status, stdout, stderr } = child_process.spawnSync(process.argv[1], process.argv.slice(2), { encoding: 'utf8' })
    console.log(JSON.stringify({ status, stdout, stderr }))`
  const env = { NODE_OPTIONS: '--max-old-space-size=16384 --no-force-async-hooks-checks' }
  return JSON.parse((await windows.exec(NODE, ['-e', script, `${LAUNCHERS}\\${name}`, ...args], env)).stdout)
}

async function expectLaunchersToWork(windows) {
  for (const name of ['zap-cli', 'zap'])
    expect((await startedBySdk(windows, name, ['--version'])).stdout).toMatch(/^Version: 2026\.5\.10\n/)
  const folder = 'out & 100% (é)'
  const generated = await startedBySdk(windows, 'zap-cli', ['generate', '-i', 'lamp.zap', '-o', folder])
  expect([generated.status, windows.box.read(`${folder}/out.txt`)]).toEqual([0, 'ok'])
  expect(await startedBySdk(windows, 'zap-cli', ['--nonsense'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nonsense'),
  })
}

test('setup-sdk makes real programs from an npm install, once, and undoes that', async () => {
  const windows = workspaceWithZap()
  const before = treeOf(windows.box.path('my ncs'))
  const { checks } = JSON.parse((await windows.succeed(SET_UP)).stdout)
  expect(checks.filter(({ result }) => result === 'passed').map((it) => it.path)).toEqual([
    `${LAUNCHERS}\\zap-cli.exe`,
    `${LAUNCHERS}\\zap.exe`,
  ])
  await expectLaunchersToWork(windows)
  expect(JSON.parse((await windows.succeed(SET_UP)).stdout).steps).toEqual([])

  // As west zap-gui starts it. Without Electron, the editor goes to a browser.
  const editor = windows.start(`${LAUNCHERS}\\zap.exe`, 'lamp.zap --tempState --httpPort 0 --json', {
    ZAPLINE_ELECTRON: 'D:\\none.exe',
    BROWSER: 'none',
  })
  await handleOf(JSON.parse(await editor.firstLine()).url).api.stop()
  expect((await editor.done).status).toBe(0)

  await windows.succeed([...SET_UP, '--undo'])
  expect(treeOf(windows.box.path('my ncs'))).toEqual(before)
})

describe('the packaged zap-cli.exe', () => {
  const PROGRAM = 'P:\\zap-cli.exe'
  const stage = path.join(ROOT, 'out/windows-stage')
  afterAll(() => fs.rmSync(stage, { recursive: true, force: true }))

  beforeAll(async () => {
    // Packaging wants Node's licence beside Node, and npm's package of it has none. Nor is there an npm under Wine.
    const windows = new Windows(new Sandbox({ LICENSE: 'For a test.' }))
    fs.copyFileSync(windowsNodePath(), windows.box.path('node.exe'))
    installed('postject', '1.0.0-alpha.6')
    const script = "require(process.argv[1]).stageRuntime('windows-stage')"
    const runtime = onDriveZ(path.join(ROOT, 'scripts/package/runtime.js'))
    const packaging = windows.exec('D:\\node.exe', ['-e', script, runtime], {
      ZAPLINE_TOOLS: onDriveZ(TOOLS),
    })
    expect(await packaging).toMatchObject({ status: 0, stderr: '' })
    windows.mount('p:', { folder: stage })
  }, 300_000)

  test('checks itself and generates', async () => {
    const windows = new Windows(lampProject())
    expect((await windows.exec(PROGRAM, 'selfCheck')).status).toBe(0)
    expect(await windows.exec(PROGRAM, GENERATE)).toMatchObject({ status: 0, stderr: '' })
    expect(windows.box.read('out/out.txt')).toBe('ok')
  })

  test('sets up an SDK', async () => {
    const windows = workspaceWithZap()
    expect((await windows.exec(PROGRAM, SET_UP)).status).toBe(0)
    expect(JSON.parse(windows.box.read(`${MODULE}/.zap-install/zapline.json`)).command).toEqual([PROGRAM])
    await expectLaunchersToWork(windows)
  })
})
