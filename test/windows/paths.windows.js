import fs from 'node:fs'
import path from 'node:path'
import { clusterXml, GENERATE, lampProject, packageEntry, zapFile } from '../support/lamp'
import { ROOT } from '../support/sandbox'
import { treeOf } from '../support/sdk-scripts'
import { onDriveZ, Windows } from '../support/windows'

const packagesOf = (box, file) =>
  JSON.parse(box.read(file)).package.map((it) => `${it.pathRelativity} ${it.path}`)

describe('drives and backslashes', () => {
  test.each([
    ['another drive', 'e:', 'E:\\', 'E:/'],
    ['a share', 'unc/builds/sdk', '\\\\builds\\sdk\\', '//builds/sdk/'],
  ])('an SDK on %s is named by an absolute path, which generates', async (_, device, given, stored) => {
    const windows = new Windows()
    windows.mount(device, lampProject())
    await windows.succeed(`convert ${given}lamp.zap -o app\\lamp.zap`)
    expect(packagesOf(windows.box, 'app/lamp.zap')).toEqual([
      `absolute ${stored}zcl/zcl.json`,
      `absolute ${stored}gen/gen.json`,
    ])
    await windows.succeed('generate app\\lamp.zap -o {dir}\\out')
    expect(windows.box.read('app/out/out.txt')).toBe('ok')
  })

  test("on one drive the path is relative and has slashes, whatever the drive letter's case", async () => {
    const windows = new Windows(lampProject())
    await windows.succeed('convert d:\\lamp.zap -o D:\\apps\\one\\lamp.zap')
    expect(packagesOf(windows.box, 'apps/one/lamp.zap')).toEqual([
      'relativeToZap ../../zcl/zcl.json',
      'relativeToZap ../../gen/gen.json',
    ])
  })

  test('backslashes and variables in a file are followed, and a depfile has slashes', async () => {
    const packages = [
      packageEntry('..\\zcl\\zcl.json', 'zcl-properties'),
      packageEntry('$SDK\\gen\\gen.json', 'gen-templates-json', { pathRelativity: 'resolveEnvVars' }),
    ]
    const files = { 'app/lamp.zap': zapFile(undefined, { package: packages }) }
    const windows = new Windows(lampProject({ files }))
    await windows.succeed('generate app\\lamp.zap -o build\\out --depfile deps.d', { Sdk: 'D:' })
    expect(windows.box.read('deps.d')).toMatch(/^build\/out\/out\.txt: \\\n[^]* D:\/gen\/main\.zapt/)
  })

  test('a path may be longer than 260 characters', async () => {
    const windows = new Windows(lampProject())
    const folders = Array(8).fill('f'.repeat(40))
    await windows.succeed(`generate lamp.zap -o ${folders.join('\\')}`)
    expect(windows.box.read(path.join(...folders, 'out.txt'))).toBe('ok')
  })

  test('a drive that does not exist gets a message', async () => {
    const { status, stderr } = await new Windows(lampProject()).run('generate lamp.zap -o Q:\\out')
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^Q:\\out\\out.txt: error unwritable-file: .*\n$/),
    ])
  })
})

describe('case', () => {
  const EXTRA = `<configurator>${clusterXml('Glow', '0xFFF1FC01')}</configurator>`

  test('a package is recorded as the disk spells it, and is found in any case', async () => {
    const windows = new Windows(lampProject({ files: { 'Vendor/Glow.xml': EXTRA } }))
    await windows.succeed('edit LAMP.ZAP add-package vendor\\GLOW.xml')
    expect(packagesOf(windows.box, 'lamp.zap').at(-1)).toBe('relativeToZap Vendor/Glow.xml')
    expect(windows.box.list('.').filter((name) => /\.zap$/i.test(name))).toEqual(['lamp.zap'])
    await windows.succeed('edit lamp.zap remove-package d:\\VENDOR\\glow.xml')
    expect(packagesOf(windows.box, 'lamp.zap')).toHaveLength(2)
  })

  test('a built-in pack is known by its path in any case', async () => {
    const windows = new Windows()
    const pack = onDriveZ(path.join(ROOT, 'zcl/matter/zcl.json')).replace('Z:', 'z:')
    await windows.succeed(['init', 'a.zap', '--device', 'Dimmable Light', '--zcl', pack])
    expect(packagesOf(windows.box, 'a.zap')).toEqual(['builtIn matter', 'builtIn c-firmware'])
  })

  test('two outputs that differ only in case are refused, since one would be lost', async () => {
    const templates = ['Lamp.h', 'lamp.h'].map((output) => ({ path: 'main.zapt', output }))
    const windows = new Windows(lampProject({ gen: { templates } }))
    const { status, stderr } = await windows.run(GENERATE)
    expect([status, windows.box.list('out')]).toEqual([1, []])
    expect(stderr).toMatch(/^gen\\gen.json:\d+:\d+: error unsafe-output-name: .*same file as "Lamp.h"/)
  })

  test('so are two devices whose output folders differ only in case', async () => {
    const files = { 'a/Lamp.zap': zapFile(), 'b/lamp.zap': zapFile([]) }
    const windows = new Windows(
      lampProject({ files, template: '{{#all_user_clusters}}x{{/all_user_clusters}}' }),
    )
    const packages = '--zcl zcl\\zcl.json --gen gen\\gen.json'
    const { status, stderr } = await windows.run(
      `generate a\\Lamp.zap b\\lamp.zap ${packages} -o D:\\out\\{basename}`,
    )
    expect([status, windows.box.list('out')]).toEqual([1, []])
    expect(stderr).toContain('error output-collision')
  })
})

describe('reserved names', () => {
  test.each([
    ['aux.h', 'reserves the name AUX'],
    ['Con/ids.h', 'reserves the name CON'],
    ['ids.h:stream', 'allows no :'],
    ['ids.', 'no dot or space at the end'],
  ])('the output %s is refused, and no other is written', async (output, reason) => {
    const templates = ['first.h', output].map((name) => ({ path: 'main.zapt', output: name }))
    const windows = new Windows(lampProject({ gen: { templates } }))
    const { status, stderr } = await windows.run(GENERATE)
    expect([status, windows.box.list('out')]).toEqual([1, []])
    expect(stderr).toMatch(new RegExp(`^out\\\\.*: error unwritable-file: .*${reason}`))
  })

  test('so is a configuration, and a name that only starts like one is not', async () => {
    const windows = new Windows(lampProject())
    const before = treeOf(windows.box.folder)
    expect((await windows.run('convert lamp.zap -o nul.zap')).stderr).toContain('reserves the name NUL')
    expect(treeOf(windows.box.folder)).toEqual(before)
    await windows.succeed('convert lamp.zap -o console.zap')
    expect(fs.existsSync(windows.box.path('console.zap'))).toBe(true)
  })
})
