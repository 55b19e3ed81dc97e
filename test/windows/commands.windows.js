import fs from 'node:fs'
import path from 'node:path'
import { GENERATE, lampProject } from '../support/lamp'
import { BIN, ROOT, Sandbox } from '../support/sandbox'
import { treeOf } from '../support/sdk-scripts'
import { NODE, onDriveZ, Windows } from '../support/windows'

const LIGHT = path.join(ROOT, 'examples/light/light.zap')
const withLight = (...names) =>
  new Windows(new Sandbox(Object.fromEntries(names.map((name) => [name, fs.readFileSync(LIGHT)]))))

test("this is Windows' Node, on a drive of its own", async () => {
  const { stdout } = await new Windows().exec(NODE, ['-p', '`${process.platform} ${process.cwd()}`'])
  expect(stdout).toBe('win32 D:\\\n')
})

test.each(['c-firmware', 'matter-idl'])('%s gives the bytes of Linux, cold and warm', async (templates) => {
  const windows = withLight('light.zap')
  const { box } = windows
  const generate = (folder) => `generate light.zap --gen ${templates} -o ${folder}`
  expect(box.exec(BIN, generate('linux')).status).toBe(0)
  for (const run of ['cold', 'warm']) {
    await windows.succeed(generate(run), { ZAPLINE_CACHE_DIR: '', LOCALAPPDATA: 'D:\\local' })
    expect(treeOf(box.path(run))).toEqual(treeOf(box.path('linux')))
  }
})

test('init and edit write the file of Linux, in a folder with spaces and accents', async () => {
  const windows = new Windows()
  const { box } = windows
  for (const [action, ...rest] of [
    ['init', '--device', 'Dimmable Light'],
    ['edit', 'set', '1/OnOff/OnTime', '--default', '7'],
  ]) {
    await windows.succeed([action, 'Mes Données\\灯 1.zap', ...rest])
    expect(box.exec(BIN, [action, 'linux.zap', ...rest]).status).toBe(0)
  }
  expect(box.read('Mes Données/灯 1.zap')).toBe(box.read('linux.zap'))
})

test('an edit keeps the CRLF of a Windows checkout', async () => {
  const windows = withLight('lf.zap')
  const { box } = windows
  box.write('crlf.zap', box.read('lf.zap').replaceAll('\n', '\r\n'))
  await windows.succeed('edit crlf.zap set 1/OnOff/OnTime --default 7')
  box.exec(BIN, 'edit lf.zap set 1/OnOff/OnTime --default 7')
  expect(box.read('lf.zap')).not.toBe(fs.readFileSync(LIGHT, 'utf8'))
  expect(box.read('crlf.zap')).toBe(box.read('lf.zap').replaceAll('\n', '\r\n'))
})

test('validate locates a finding, in text and in SARIF', async () => {
  const windows = withLight('my app/light.zap')
  await windows.succeed(['validate', 'my app\\light.zap'])
  windows.box.replace('my app/light.zap', '"endpointId": 1', '"endpointId": 0')
  const text = await windows.run(['validate', 'D:\\my app\\light.zap'])
  expect(text.status).toBe(1)
  expect(text.stdout + text.stderr).toMatch(/^my app\\light\.zap:\d+:\d+: error /m)
  const { stdout } = await windows.run(['validate', 'my app\\light.zap', '--format', 'sarif'])
  const [{ physicalLocation }] = JSON.parse(stdout).runs[0].results.find(
    (it) => it.level === 'error',
  ).locations
  expect(physicalLocation.artifactLocation.uri).toBe('my%20app/light.zap')
})

test('merge joins the changes of two branches', async () => {
  const windows = withLight('base.zap', 'ours.zap', 'theirs.zap', 'both.zap')
  const set = (file, name) => windows.box.exec(BIN, `edit ${file} set 1/OnOff/${name} --default 7`).status
  const edits = [set('ours.zap', 'OnTime'), set('theirs.zap', 'OffWaitTime')]
  expect([...edits, set('both.zap', 'OnTime'), set('both.zap', 'OffWaitTime')]).toEqual([0, 0, 0, 0])
  await windows.succeed('merge base.zap D:\\ours.zap .\\theirs.zap')
  expect(windows.box.read('ours.zap')).toBe(windows.box.read('both.zap'))
})

test('diff takes "nul" for the side of a new file', async () => {
  const windows = withLight('light.zap')
  const { stdout } = await windows.succeed('diff --git -- light.zap nul . . light.zap 0 100644')
  expect(stdout).toBe(
    windows.box.exec(BIN, 'diff --git -- light.zap /dev/null . . light.zap 0 100644').stdout,
  )
  expect(stdout).toContain('endpoint 1')
})

test("a package's post-processing command gets the file through cmd.exe", async () => {
  const command = `${NODE} ${onDriveZ(path.join(__dirname, 'append.js'))}`
  const windows = new Windows(lampProject({ gen: { options: { generator: { postProcessMulti: command } } } }))
  const { stderr } = await windows.succeed([...GENERATE.split(' ').slice(0, -1), 'out (1)'])
  expect([stderr, windows.box.read('out (1)/out.txt')]).toEqual(['', 'ok, processed'])
})
