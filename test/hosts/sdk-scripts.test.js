// The Matter SDK's own scripts, copied into a west workspace. macOS is faked for Node, Python and bash.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { inMatterSdk, withMatterSdk } from '../support/checkouts'
import { BIN, Sandbox, until } from '../support/sandbox'
import { handleOf } from '../support/server'

const SDK = 'ncs/modules/lib/matter'

const WEST = `import pathlib, sys, unittest.mock
sys.modules.update(wget=unittest.mock.MagicMock(), west=unittest.mock.MagicMock())
sys.path.append('${SDK}/scripts/west')
from zap_common import ZapInstaller, wget
installer = ZapInstaller(pathlib.Path('${SDK}'))
`

function workspaceOn(platform, system) {
  const box = new Sandbox({
    'ncs/.west/config': '',
    'fake/node.js': `Object.defineProperty(process, 'platform', { value: '${platform}' })`,
    'fake/sitecustomize.py': `import platform\nplatform.system = lambda: '${system}'`,
  })
  for (const part of ['scripts/tools/zap', 'scripts/west/zap_common.py', 'scripts/setup/zap.version'])
    fs.cpSync(inMatterSdk(part), box.path(`${SDK}/${part}`), { recursive: true })
  fs.symlinkSync(inMatterSdk('src'), box.path(`${SDK}/src`))
  Object.assign(box.env, { PYTHONPATH: box.path('fake'), OSTYPE: platform, DISPLAY: '', WAYLAND_DISPLAY: '' })
  const setUp = box.exec(process.execPath, ['-r', './fake/node.js', BIN, 'setup-sdk', 'ncs', '--json'])
  const { installPath, checks } = JSON.parse(setUp.stdout)
  box.env.ZAP_INSTALL_PATH = installPath
  return { box, checks }
}

withMatterSdk("the SDK's scripts", () => {
  describe.each([
    ['linux', 'Linux', 'zap'],
    ['darwin', 'Darwin', 'zap.app/Contents/MacOS/zap'],
  ])('on %s', (platform, system, editor) => {
    test("both version checks pass, and west's program for the editor is there", () => {
      const { box, checks } = workspaceOn(platform, system)
      const expected = [
        '.zap-install/zap-cli',
        `.zap-install/${editor}`,
        'scripts/tools/zap/zap_execution.py',
      ]
      expect(checks).toEqual(
        [...expected, 'scripts/west/zap_common.py'].map((it) => ({
          path: box.path(`${SDK}/${it}`),
          result: 'passed',
        })),
      )
      expect(box.exec('python3', ['-c', `${WEST}print(installer.get_zap_path())`]).stdout).toBe(
        `${SDK}/.zap-install/${editor}\n`,
      )
    })

    test('generate.py takes a file from plain init, after the command that init prints', () => {
      const { box } = workspaceOn(platform, system)
      const { stdout } = box.exec(BIN, ['init', 'my plug.zap', '--device', 'On/Off Plug-in Unit'])
      const advice = /^ {2}zapline (.*)/m.exec(stdout)[1]
      expect(box.exec('sh', ['-c', `"$0" ${advice}`, BIN]).status).toBe(0)
      const generated = box.exec('python3', [`${SDK}/scripts/tools/zap/generate.py`, box.path('my plug.zap')])
      expect(generated).toMatchObject({ status: 0, stderr: '' })
      expect(box.read('my plug.matter')).toMatch(
        /device type ma_rootdevice = 22[^]*device type ma_onoffpluginunit/,
      )
    })

    test('run_zaptool.sh opens the editor on its file', async () => {
      const { box } = workspaceOn(platform, system)
      box.exec(BIN, ['init', 'plug.zap', '--device', 'On/Off Plug-in Unit', '--zcl', 'ncs', '--gen', 'ncs'])
      const child = spawn('bash', [box.path(`${SDK}/scripts/tools/zap/run_zaptool.sh`), 'plug.zap'], {
        cwd: box.folder,
        env: { ...process.env, ...box.env },
      })
      const ended = once(child, 'exit')
      let said = ''
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (said += chunk))
      await until(() => /http:\S+\n/.test(said) || child.exitCode !== null)
      const { api, session } = handleOf(/http:\S+/.exec(said)[0])
      const { file } = await api.session({ session }).finally(api.stop)
      expect(said).toContain(`CMD: ${box.env.ZAP_INSTALL_PATH}/${editor}\n`)
      expect([file, await ended]).toEqual([box.path('plug.zap'), [0, null]])
    })
  })

  test('a download by west changes neither Zapline nor the ZAP that was set aside', () => {
    const { box } = workspaceOn('linux', 'Linux')
    box.exec(BIN, 'setup-sdk ncs --undo')
    box.write(`${SDK}/.zap-install/zap-cli`, 'the first ZAP')
    box.exec(BIN, 'setup-sdk ncs')
    const before = fs.readFileSync(BIN, 'utf8')
    const download = `${WEST}import zipfile
def download(url, out):
    with zipfile.ZipFile(out, 'w') as archive:
        for name in ('zap', 'zap-cli'): archive.writestr(name, 'downloaded')
wget.download = download
installer.install_zap('v2026.05.12')`
    expect(box.exec('python3', ['-c', download])).toMatchObject({ status: 0, stderr: '' })
    expect(box.read(`${SDK}/.zap-install/zap-cli`)).toBe('downloaded')
    expect(box.read(`${SDK}/.zap-install-kept/1/zap-cli`)).toBe('the first ZAP')
    expect(fs.readFileSync(BIN, 'utf8')).toBe(before)
  })
})
